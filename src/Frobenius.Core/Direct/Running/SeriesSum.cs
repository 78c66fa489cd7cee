using System.Runtime.CompilerServices;
using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>Sums Σ kʲ cₖ τᵏ for the first few j, with the recurrence of a <see cref="LocalSolution"/>.</summary>
internal sealed class SeriesSum<TBall, T>(TapeValues<T> values, RoughRecurrence recurrence, SeriesBounds bounds)
    where TBall : struct, IBall<TBall, T>
    where T : struct, IMidpoint<T>
{
    private const int Width = Room.Order + 1;
    private const int Mask = Room.Depth - 1;

    /// <summary>A geometric series with the largest ratio sums to this many times its first term.</summary>
    private const double TailLength = 1 / (1 - SeriesBounds.LargestRatio);

    /// <summary>A divergent series cannot reach a tolerance before its terms are within this factor of it.</summary>
    private const double Near = 1 << 20;

    /// <summary>Terms that pass 2 to this power are scaled down by as much.</summary>
    private const int Log2Large = 300;
    private const double Large = 2.037035976334486e90;

    /// <summary>Terms within this factor of the tolerance lose nothing as plain doubles.</summary>
    private const double RoughRange = 1L << 40;

    private readonly RoughTerms rough = new(recurrence);
    private readonly TBall[] rows = new TBall[Room.Depth * Width];
    private readonly TBall[] gaps = new TBall[Room.Order];
    private readonly Ball<T>[] powers = new Ball<T>[Room.Depth];
    private readonly TBall[] terms = new TBall[Room.Depth];
    private readonly TBall[] sums = new TBall[Room.Derivatives];

    /// <summary>If this is set, a run adds to it each term: its multiple of the logarithm, and the rest.</summary>
    public List<(Quantity<T> OfLogarithm, Quantity<T> Plain)>? Kept { get; set; }

    /// <summary>Whether a term is a plain number, real or complex.</summary>
    public bool MayBeRough { get; init; } = true;

    /// <summary>The sums are in units of 2 to this power.</summary>
    public int Exponent { get; private set; }

    /// <summary>The sum for one j.</summary>
    public ref readonly TBall this[int j] => ref sums[j];

    /// <summary>Whether the series was summed. The radii of the sums cover the terms that are left out.</summary>
    /// <param name="solution">The solution, which the recurrence is loaded with.</param>
    /// <param name="first">c₀.</param>
    /// <param name="tau">τ.</param>
    /// <param name="count">The number of sums.</param>
    /// <param name="tolerance">The share of each sum that may be left out.</param>
    [MethodImpl(Jit.Hot)]
    public bool Run(LocalSolution solution, TBall first, Ball<T> tau, int count, double tolerance)
    {
        Load(solution, tau);
        Exponent = 0;
        for (int j = 0; j < count; j++)
        {
            sums[j] = default;
        }

        Add(first, k: 0, count);
        double threshold = tolerance * (solution.Diverges ? Near : 1);

        // The last terms of multiprecision would leave the range of a double.
        bool endsRoughly =
            MayBeRough
            && Kept is null
            && recurrence.IsSharp
            && typeof(T) == typeof(Pair)
            && tau.Radius <= tolerance * tau.Size;
        double roughShare = endsRoughly ? tolerance * RoughRange : 0;
        for (int k = 1; k < Room.Terms; k++)
        {
            var term = Term(solution, k);
            Add(term, k, count);
            double size = term.Size;
            if (!(size + term.Radius <= Large))
            {
                if (!(size + term.Radius <= double.MaxValue) || Kept is not null)
                {
                    return false;
                }

                ScaleDown(count);
                continue;
            }

            bool mayStop = size <= (threshold * (sums[0].Size + 1)) + sums[0].Radius;
            if (mayStop && Stops(k, LastTerms(k), tau.Bound, count, tolerance))
            {
                return true;
            }

            if (size < roughShare * sums[0].Size && MayGoOnRoughly(k, roughShare, tau.Bound, count))
            {
                return GoOnRoughly(k, tau.Mid.Rounded, count, tolerance);
            }
        }

        return false;
    }

    private void Load(LocalSolution solution, Ball<T> tau)
    {
        for (int i = 0; i < solution.Gaps.Length; i++)
        {
            gaps[i] = gaps[i].Of(values[solution.Gaps[i]]);
        }

        for (int m = 0; m < solution.Rows.Length; m++)
        {
            powers[m] = m == 0 ? tau : powers[m - 1] * tau;
            terms[-(m + 1) & Mask] = default;
            for (int i = 0; i < solution.Rows[m].Length; i++)
            {
                rows[(m * Width) + i] = default(TBall).Of(values[solution.Rows[m][i]]);
            }
        }
    }

    private void ScaleDown(int count)
    {
        var factor = Ball<T>.Exactly(1 / Large);
        Exponent += Log2Large;
        for (int m = 0; m < terms.Length; m++)
        {
            terms[m] = terms[m].TimesReal(factor);
        }

        for (int j = 0; j < count; j++)
        {
            sums[j] = sums[j].TimesReal(factor);
        }
    }

    /// <summary>cₖ τᵏ. The rows are worked out before τ comes in, so that a series that ends has terms of exactly 0.</summary>
    [MethodImpl(Jit.Hot)]
    private TBall Term(LocalSolution solution, int k)
    {
        TBall sum = default;
        for (int m = 0; m < solution.Rows.Length; m++)
        {
            int degree = solution.Rows[m].Length - 1;
            if (degree < 0)
            {
                continue;
            }

            var row = rows[(m * Width) + degree];
            for (int i = degree - 1; i >= 0; i--)
            {
                row = row.TimesIndex(k).Plus(rows[(m * Width) + i]);
            }

            var part = row.TimesReal(powers[m]).Times(terms[(k - 1 - m) & Mask]);
            sum = m == 0 ? part : sum.Plus(part);
        }

        if (solution.Gaps.Length == 0)
        {
            return sum.OverIndex(k);
        }

        var divisor = gaps[0].Plus(sum.Index(k)).TimesIndex(k);
        for (int i = 1; i < solution.Gaps.Length; i++)
        {
            divisor = divisor.Times(gaps[i].Plus(sum.Index(k)));
        }

        return solution.IsAnalytic && divisor.IsZero ? default : sum.Over(divisor);
    }

    [MethodImpl(Jit.Hot)]
    private void Add(TBall term, int k, int count)
    {
        terms[k & Mask] = term;
        Kept?.Add((term.OfLogarithm, term.Value(default)));
        sums[0] = sums[0].Plus(term);
        for (int j = 1; j < count; j++)
        {
            term = term.TimesIndex(k);
            sums[j] = sums[j].Plus(term);
        }
    }

    /// <summary>A bound on term k and those before it that the recurrence still needs.</summary>
    private double LastTerms(int k)
    {
        double last = 0;
        for (int m = 0; m < recurrence.Depth; m++)
        {
            last += terms[(k - m) & Mask].Size + terms[(k - m) & Mask].Radius;
        }

        return last;
    }

    /// <summary>Whether the terms are small in every sum, and any error in them dies away.</summary>
    private bool MayGoOnRoughly(int k, double share, double tau, int count)
    {
        double last = LastTerms(k);
        bool isSmall = last > 0 && last <= share * sums[0].Size && last <= share * sums[count - 1].Size;
        return isSmall && k >= 2 * recurrence.LastGap && bounds.SettlesAfter(k, tau);
    }

    /// <summary>Adds the terms after term k in plain doubles.</summary>
    private bool GoOnRoughly(int k, double tau, int count, double tolerance)
    {
        // A divergent series is looked at again after so many terms, in case they have turned.
        const int Run = 8;
        double radii = 0;
        rough.Start();
        for (int m = 0; m < recurrence.Depth; m++)
        {
            var term = terms[(k - m) & Mask].Value(default);
            rough.Give(k - m, term.Rounded, term.IsReal ? 0 : term.Im.Rounded);
            radii += terms[(k - m) & Mask].Radius;
        }

        double given = rough.Last(k);
        double small = ((tolerance * sums[0].Size) + sums[0].Radius) / TailLength / (count > 1 ? k : 1);
        do
        {
            k = rough.AddUntil(small, k, recurrence.Diverges ? k + Run : Room.Terms, tau, count);
            if (k >= Room.Terms || (recurrence.Diverges && !(bounds.Ratio(k, Math.Abs(tau)) <= 2)))
            {
                return false;
            }
        } while (!Stops(k, rough.Last(k), Math.Abs(tau), count, tolerance));

        // An error in a term comes back in the later ones, as a geometric series.
        double error =
            TailLength * recurrence.Depth * (radii + (recurrence.Rounding * (given + rough.Total)) + Ball<T>.Tiny);
        for (int j = 0; j < count; j++, error *= k)
        {
            var (re, im) = rough.Sums[j];
            var added = im == 0 ? re : Quantity<T>.Of(Ball<T>.Exactly(re), Ball<T>.Exactly(im));
            sums[j] = sums[j].Plus(sums[j].Of(added)).Widened(error);
        }

        return true;
    }

    /// <summary>Whether to stop after term k, with the bound on the last terms. If so, the sums are widened by what follows.</summary>
    private bool Stops(int k, double last, double tau, int count, double tolerance)
    {
        if (last == 0)
        {
            return true;
        }

        // What a divergent series leaves out is like its next term, by a factor that grows more slowly than k.
        double length = recurrence.Diverges ? TailLength + k : TailLength * recurrence.Depth;
        double tail = last * length;
        bool isSmall = true;
        for (int j = 0; j < count; j++, tail *= k + length)
        {
            isSmall &= tail <= (tolerance * sums[j].Size) + sums[j].Radius + (Near * Near * Ball<T>.Tiny);
        }

        bool mustStop = !isSmall && recurrence.Diverges && bounds.Ratio(k + 2, tau) > SeriesBounds.LargestRatio;
        if (!(isSmall || mustStop) || !bounds.SettlesAfter(k, tau))
        {
            return false;
        }

        tail = last * length;
        for (int j = 0; j < count; j++, tail *= k + length)
        {
            sums[j] = sums[j].Widened(tail);
        }

        return true;
    }
}
