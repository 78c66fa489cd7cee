using Frobenius.Evaluation;

namespace Frobenius.Runtime.Vectors;

/// <summary>Several doubles side by side, laid out as they are in a span.</summary>
internal interface IPackedVector<T> : IPacked<T>
    where T : unmanaged, IPackedVector<T>
{
    /// <summary>A bit for each that lies in a closed range.</summary>
    uint Within(double low, double high);
}
