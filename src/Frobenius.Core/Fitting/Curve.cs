using System.Runtime.CompilerServices;
using Frobenius.Core.Algebra;
using Frobenius.Core.Continuation;
using Frobenius.Core.Evaluation;
using Frobenius.Core.Numbers;

namespace Frobenius.Core.Fitting;

/// <summary>The function to be fitted: a solution or its derivative, known on patches that cover the interval.</summary>
internal sealed class Curve(IEnumerable<Patch> cover, Point at, int order)
{
    private readonly Patch[] patches = [.. cover.OrderBy(patch => patch.Low.High).ThenBy(patch => patch.Low.Low)];
    private readonly DoubleDouble centre = at.Location.Round(128).Estimate.Re.ToDoubleDouble();

    /// <summary>The order of the equation.</summary>
    public int Order { get; } = order;

    public IEnumerable<SeriesPatch> Stations => patches.OfType<SeriesPatch>();

    public Sample SampleAt(DoubleDouble x) => patches[Index(x)].SampleAt(x);

    /// <summary>The ℓ of the error bound, or less.</summary>
    public double LengthAt(DoubleDouble x) => Math.Min(patches[Index(x)].LengthAt(x), Math.Abs(DoubleDouble.Difference(x, centre).High));

    /// <summary>A length on which the function has no detail, unless it vanishes to a high order.</summary>
    public double GrainAt(double x) => Math.Min(LengthAt(x), patches[Index(x)].Width);

    /// <summary>The ranges in which the patches meet [low, high].</summary>
    public IEnumerable<(double Low, double High)> Parts(double low, double high) =>
        Enumerable.Range(Index(low), Index(high) - Index(low) + 1).Select(i => (Math.Max(low, patches[i].Low.High), Math.Min(high, patches[i].High.High)));

    [MethodImpl(Jit.Hot)]
    private int Index(DoubleDouble x)
    {
        int first = 0, last = patches.Length - 1;
        while (first < last)
        {
            int middle = (first + last + 1) / 2;
            (first, last) = x.IsBelow(patches[middle].Low) ? (first, middle - 1) : (middle, last);
        }

        return first;
    }
}
