namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>An expression has a branch point or an essential singularity at the centre of an expansion.</summary>
internal sealed class NotAnalyticException(bool essential) : Exception
{
    public bool IsEssential { get; } = essential;
}
