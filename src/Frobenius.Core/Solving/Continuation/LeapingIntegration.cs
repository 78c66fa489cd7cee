using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// Takes a coarse and a fine integration across a section by leaps: first the Frobenius series, then long Taylor
/// series. Each leap that meets the interval is handed to a <see cref="LeapCover{T}"/>.
/// </summary>
internal sealed class LeapingIntegration<T>(
    PathSection section,
    Integration<T> coarse,
    Integration<T> fine,
    Agreement agreement,
    LeapCover<T> cover
)
    where T : struct, IReal<T>
{
    /// <summary>A Taylor leap has up to this many e-foldings or radians, or one for every three bits.</summary>
    private const int LeastGrowth = 400;

    /// <summary>With irrational constants each product is of two long numbers, so extra bits cost more.</summary>
    private const int LeastInexactGrowth = 128;

    /// <summary>A series cancels by no more than this many bits for each e-folding.</summary>
    private const int MostBitsPerFolding = 3;

    private readonly int direction = (section.Target - section.Start.Node).Sign;

    /// <summary>What the last Taylor leap cancelled, which is the guess for the next.</summary>
    private int extraBits;

    /// <summary>How far the two agree.</summary>
    public BigFloat Reached { get; private set; } = section.Start.Node;

    private Equation Equation => section.Start.Basis.Exact.Equation;

    private double Growth =>
        Math.Max(Equation is RationalEquation { IsExact: true } ? LeastGrowth : LeastInexactGrowth, fine.Precision / 3);

    /// <summary>Whether the two agree all the way. Their states are then those at the target.</summary>
    public bool Run()
    {
        if (!LeapFromStart())
        {
            return false;
        }

        var steps = TaylorLeaps();
        var forecast = new WorkForecast(Equation.Budget, batch: 4);
        for (int i = 0; i < steps.Count; i++)
        {
            if (!Take(steps[i]))
            {
                return false;
            }

            forecast.Step(remaining: steps.Count - i - 1);
        }

        return true;
    }

    private bool IsBeforeTarget(BigFloat x) => (section.Target - x).Sign == direction;

    private bool LeapFromStart()
    {
        // From infinity, the series ends well before x = 0.
        const int MostBinadesFromInfinity = 16;
        var point = section.Start;
        var s =
            point.Point.IsInfinite && section.Target.Sign != point.Side ? default : point.Distance(section.Target, 64);
        double log2Target = s.IsZero ? point.Log2Radius + MostBinadesFromInfinity : s.Log2;
        double log2Reach = FrobeniusLeap<T>.Reach(point, fine.Weights, fine.Precision, log2Target);
        var end = !s.IsZero && log2Reach == log2Target ? section.Target : point.NodeWithin(log2Reach);
        if ((end - Reached).Sign != direction)
        {
            return true;
        }

        var fineLeap = new FrobeniusLeap<T>(point, fine.Weights, fine.Precision, log2Reach);
        var coarseLeap = new FrobeniusLeap<T>(point, coarse.Weights, coarse.Precision, log2Reach);
        return Land(new(section, coarseLeap, fineLeap, agreement), end, fineLeap.DerivativesAt(end));
    }

    private List<TaylorStep> TaylorLeaps()
    {
        var steps = new List<TaylorStep>();
        for (var x = Reached; IsBeforeTarget(x); x = steps[^1].End)
        {
            steps.Add(TaylorStep.Leap(Equation, x, section.Target, Growth));
        }

        return steps;
    }

    private bool Take(TaylorStep step)
    {
        var end = IsBeforeTarget(step.End) ? step.End : section.Target;
        coarse.Perturb();
        fine.Perturb();
        while (true)
        {
            var fineLeap = new TaylorLeap<T>(Equation, step, fine.State, fine.Precision, extraBits);
            var derivatives = fineLeap.SeriesDerivativesAt(end);
            int needed = Math.Min(fineLeap.ExtraBitsFor(derivatives, Growth), (int)(MostBitsPerFolding * Growth));
            int used = extraBits;
            extraBits = needed * 5 / 4;
            if (needed <= used)
            {
                var coarseLeap = new TaylorLeap<T>(Equation, step, coarse.State, coarse.Precision, used);
                return Land(
                    new(section, coarseLeap, fineLeap, agreement),
                    end,
                    fineLeap.WithSharedFactor(derivatives, end)
                );
            }
        }
    }

    private bool Land(CheckedLeap<T> leap, BigFloat end, T[] fineDerivatives)
    {
        if (leap.Checked(end, fineDerivatives) is not { } landing || !cover.Add(leap, Reached, landing))
        {
            return false;
        }

        coarse.State = [.. landing.Coarse.Take(Equation.Order)];
        fine.State = [.. landing.Fine.Take(Equation.Order)];
        Reached = end;
        return true;
    }
}
