using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;

namespace Frobenius.Core.Direct.Running;

/// <summary>A weight times a local solution, which starts with a power of the logarithm if its exponent is a repeated one.</summary>
internal readonly record struct WeightedSolution<T>(LocalSolution Solution, int LogPower, Quantity<T> Weight)
    where T : struct, IMidpoint<T>;

/// <summary>A solution next to its anchor, for the values of one call: which local solutions it has, with what weights.</summary>
internal sealed class StartingSeries<T>(TapeValues<T> values, LocalSeries<T> series)
    where T : struct, IMidpoint<T>
{
    private WeightedSolution<T>[] terms = [];
    private LocalPoint point = null!;
    private int count;

    public ArraySegment<WeightedSolution<T>> Terms => new(terms, 0, count);

    /// <summary>Whether every weight is exactly zero.</summary>
    public bool IsZero => count == 0;

    /// <summary>Whether it has one term, and that is a polynomial times its leading factor.</summary>
    public bool Terminates => count == 1 && terms[0].LogPower == 0 && series.Terminates(terms[0].Solution);

    /// <summary>Whether the balls can tell which solutions are meant.</summary>
    public bool Resolve(Start start)
    {
        (point, count) = (start.Point, 0);
        Scratch.Reserve(ref terms, start.Terms.Length);
        foreach (var term in start.Terms)
        {
            if ((term.Solution ?? OfRank(start, term.Rank)) is not { } solution)
            {
                return false;
            }

            var weight = values[term.Weight];
            ref readonly var exponent = ref values[solution.Exponent];
            if (term.Solution is null && (exponent.Im.Sign * solution.Step.Numerator) < 0)
            {
                // The imaginary part of a solution is the real part of i times its conjugate.
                weight *= Quantity<T>.ImaginaryUnit;
            }

            if (term.IsMirrored && exponent.IsWhole is var isWhole and not false)
            {
                weight *= isWhole is null ? Quantity<T>.Unknown : (exponent.Rounded % 2 == 0 ? 1 : -1);
            }

            if (!weight.IsZero)
            {
                terms[count++] = new(solution, term.Solution is null ? series.Repeats(solution) : 0, weight);
            }
        }

        return true;
    }

    /// <inheritdoc cref="LocalSeries{T}.NearestWithinReach"/>
    public double NearestWithinReach(double x)
    {
        for (int i = 0; i < count; i++)
        {
            x = double.IsNaN(x) ? x : series.NearestWithinReach(point, terms[i].Solution, x, LocalSeries<T>.UsualPeak);
        }

        return x;
    }

    /// <summary>y or y′ at the anchor itself. It is unknown unless that is finite, and plain to see.</summary>
    public Quantity<T> Limit(int derivative)
    {
        Quantity<T> sum = default;
        for (int i = 0; i < count; i++)
        {
            var (solution, logPower, weight) = terms[i];
            var limit = solution.Exponential.Length > 0 ? Quantity<T>.Unknown : Limit(solution, logPower, derivative);
            sum += (weight * limit).Re;
        }

        return derivative == 1 && point.Side < 0 ? -sum : sum;
    }

    private Quantity<T> Limit(LocalSolution solution, int logPower, int derivative)
    {
        ref readonly var exponent = ref values[solution.Exponent];
        var excess = exponent - derivative;
        if (excess.Sign > 0)
        {
            return default;
        }

        if (logPower > 0 || !(excess.IsZero || exponent.IsZero))
        {
            return Quantity<T>.Unknown;
        }

        if (excess.IsZero)
        {
            return 1;
        }

        // The slope of 1 + c₁ τ + … is c₁ if τ is u.
        if (solution.Step.Rounded > 1 || solution.Rows.Length == 0)
        {
            return default;
        }

        var slope = values.Polynomial(solution.Rows[0], 1);
        foreach (var gap in solution.Gaps)
        {
            var divisor = values[gap] + 1;
            slope = divisor.IsZero && solution.IsAnalytic ? default : slope / divisor;
        }

        return solution.Step.Rounded == 1 ? slope : Quantity<T>.Unknown;
    }

    /// <summary>The solution that is y1, y2, … for these values, or null if the balls cannot tell.</summary>
    private LocalSolution? OfRank(Start start, int rank)
    {
        if (values.AreAllZero(start.Singularity) is not { } isOrdinary)
        {
            return null;
        }

        foreach (var solution in point.Solutions)
        {
            int? before = 0;
            for (int i = 0; i < solution.Gaps.Length; i++)
            {
                before += Follows(solution, i, isOrdinary) switch
                {
                    true => 1,
                    false => 0,
                    null => null,
                };
            }

            if (before is null || before == rank)
            {
                return before is null ? null : solution;
            }
        }

        return null;
    }

    /// <summary>Whether a solution comes after the one from which it has this gap.</summary>
    private bool? Follows(LocalSolution solution, int other, bool isOrdinary)
    {
        ref readonly var gap = ref values[solution.Gaps[other]];
        if (gap.IsZero)
        {
            return other < solution.Earlier;
        }

        if (gap.Sign is 1 or -1)
        {
            return gap.Sign > 0 == isOrdinary;
        }

        // Only of a second order are exponents with one real part certain to be a pair.
        bool isPair = gap.Sign == 0 && solution.Gaps.Length == 1 && gap.Im.Sign is not null;
        return isPair ? gap.Im.Sign < 0 : null;
    }
}
