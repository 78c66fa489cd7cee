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

    /// <summary>
    /// Whether it has one term, which is a polynomial times its leading factor, and that holds at x. With whole powers alone
    /// it holds on the far side of the origin too.
    /// </summary>
    public bool IsClosedFormAt(double x)
    {
        if (count != 1 || terms[0].LogPower > 0)
        {
            return false;
        }

        var solution = terms[0].Solution;
        foreach (var variant in solution.Variants)
        {
            if (MayStandFor(variant, terms[0]) && series.Terminates(variant))
            {
                terms[0] = terms[0] with { Solution = variant };
                return true;
            }
        }

        bool isOnItsSide = point.Centre is not null || point.Side * x > 0;
        bool hasWholePowers = solution.HasWholePowers && values[solution.Exponent].IsWhole == true;
        return (isOnItsSide || (hasWholePowers && x != 0)) && series.Terminates(solution);
    }

    /// <summary>x itself if the series are good there, or else the nearest such place.</summary>
    public double NearestWithinReach(double x)
    {
        for (int i = 0; i < count && !double.IsNaN(x); i++)
        {
            var (plain, preferred) = (terms[i].Solution, WithOneSign(terms[i]));
            double nearest = series.NearestWithinReach(point, preferred, x, LocalSeries<T>.UsualLimit);
            bool hasChoice = nearest != x && !ReferenceEquals(plain, preferred);
            double ofPlain = hasChoice
                ? series.NearestWithinReach(point, plain, x, LocalSeries<T>.UsualLimit)
                : nearest;
            bool isPreferred = point.Side * (nearest - ofPlain) >= 0;
            terms[i] = terms[i] with { Solution = isPreferred ? preferred : plain };
            x = isPreferred ? nearest : ofPlain;
        }

        return x;
    }

    /// <summary>A variant whose terms end up with one sign, if the solution needs one and has one, or else the solution.</summary>
    private LocalSolution WithOneSign(in WeightedSolution<T> term)
    {
        foreach (var variant in term.Solution.Variants)
        {
            if (series.Alternates(term.Solution) && !series.Alternates(variant) && MayStandFor(variant, term))
            {
                return variant;
            }
        }

        return term.Solution;
    }

    /// <summary>Where a series meets another exponent it has a free term, which a variant would choose differently.</summary>
    private bool MayStandFor(LocalSolution variant, in WeightedSolution<T> term) =>
        term.LogPower == 0 && !series.MayMeetAnExponent(term.Solution) && !series.MayMeetAnExponent(variant);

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
