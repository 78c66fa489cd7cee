using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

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
    public double LengthAt(DoubleDouble x) =>
        Math.Min(patches[Index(x)].LengthAt(x), Math.Abs(DoubleDouble.Difference(x, centre).High));

    /// <summary>A length on which the function has no detail, unless it vanishes to a high order.</summary>
    public double GrainAt(double x) => Math.Min(LengthAt(x), patches[Index(x)].Width);

    /// <summary>Points spread evenly over each part in which a patch meets [low, high].</summary>
    public void AddProbes(double low, double high, int perPart, List<double> probes)
    {
        for (int index = Index(low), last = Index(high); index <= last; index++)
        {
            double from = Math.Max(low, patches[index].Low.High),
                to = Math.Min(high, patches[index].High.High);
            for (int i = 0; i < perPart; i++)
            {
                probes.Add(from + ((to - from) * (i + 0.5) / perPart));
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private int Index(DoubleDouble x)
    {
        int first = 0,
            last = patches.Length - 1;
        while (first < last)
        {
            int middle = (first + last + 1) / 2;
            (first, last) = x.IsBelow(patches[middle].Low) ? (first, middle - 1) : (middle, last);
        }

        return first;
    }
}
