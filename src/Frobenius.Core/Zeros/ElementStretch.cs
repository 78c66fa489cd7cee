using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>A Taylor step, or a part of a leap that one element serves.</summary>
internal sealed class ElementStretch(FunctionElement element, SampledFunction function, Equation equation) : IStretch
{
    /// <summary>An element of more doubles than this also holds at the next double beyond it.</summary>
    private const int ManyDoubles = 1 << 16;

    /// <summary>They do not depend on the range, and a multiple one is costly.</summary>
    private double[]? known;

    public double Low => element.Low.High;

    public double High => element.High.High;

    public void AddZeros(ZeroList zeros)
    {
        foreach (double zero in known ??= Search())
        {
            zeros.Add(zero);
        }
    }

    private double[] Search()
    {
        // Of a function that underflows by far, the continuation may have kept nothing but that fact.
        if (element is ConstantElement)
        {
            return element.SampleAt(Low) == Sample.Zero && MayOscillate() ? throw ZeroList.Underflows(Low) : [];
        }

        // A zero just beyond the end of the interval may round to that end.
        double ulp = WindowSearch.Ulp(Low, High);
        double margin = High - Low > ManyDoubles * ulp ? ulp : 0;
        var zeros = new ZeroList(Low - margin, High + margin);
        var checkedPart = function with { Floor = ConstantElement.Underflow, ErrorsGrow = ErrorsGrow };
        var search = new WindowSearch(checkedPart, zeros);
        search.Search(zeros.From, zeros.To);
        search.Finish();
        return zeros.ToArray();
    }

    private bool MayOscillate() =>
        Low < High && RootsAt(Low, High).Concat(RootsAt(High, Low)).Any(root => !IsReal(root));

    /// <summary>Whether the characteristic roots are real and well apart.</summary>
    private bool ErrorsGrow()
    {
        const double Apart = 0.125;
        var roots = RootsAt(Low, High);
        double spread = roots.Max(root => root.Real) - roots.Min(root => root.Real);
        return roots.TrueForAll(IsReal) && spread > Apart * roots.Max(root => root.Magnitude);
    }

    /// <summary>The root finder splits a double root, and may leave it slightly complex.</summary>
    private static bool IsReal(Complex root) => Math.Abs(root.Imaginary) <= Math.Abs(root.Real) / (1 << 20);

    private List<Complex> RootsAt(double x, double towards)
    {
        var step = new TaylorStep(equation, BigFloat.Of(x), BigFloat.Of(towards), double.PositiveInfinity);
        return step.CharacteristicRoots(equation.Budget);
    }
}
