using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>The value and the derivatives of a <see cref="LocalSolution"/> at a point within its reach.</summary>
internal sealed class LocalSeries<T>
    where T : struct, IMidpoint<T>
{
    /// <summary>A series that ends later than this is not looked for.</summary>
    private const int LongestPolynomial = 400;

    private readonly TapeValues<T> values;
    private readonly SeriesBounds bounds = new();
    private readonly SeriesSum<Ball<T>, T> real;
    private readonly SeriesSum<Disc<T>, T> complex;
    private readonly SeriesSum<LogBall<T>, T> logarithmic;

    // With θ = u d/du, and F the factor in front of the series S: θʲ ln F, θʲF / F and θʲS.
    private readonly Quantity<T>[] ofLogarithm = new Quantity<T>[Room.Derivatives];
    private readonly Quantity<T>[] ofFactor = new Quantity<T>[Room.Derivatives];
    private readonly Quantity<T>[] ofSeries = new Quantity<T>[Room.Derivatives];
    private readonly Quantity<T>[] part = new Quantity<T>[Room.Derivatives];

    public LocalSeries(TapeValues<T> values)
    {
        this.values = values;
        real = new(values, bounds);
        complex = new(values, bounds);
        logarithmic = new(values, bounds);
    }

    /// <summary>The share of a sum that may be left out.</summary>
    public double Tolerance { get; set; }

    /// <summary>Terms may grow by a seventh of the bits. If they cancel, twice that may be lost.</summary>
    public static double UsualPeak => Doubles.PowerOfTwo((default(T).Bits / 7) + 1);

    /// <summary>x itself if the series is good there and no term passes a peak, or else the nearest such place. NaN if there is none.</summary>
    public double NearestWithinReach(LocalPoint point, LocalSolution solution, double x, double peak)
    {
        double centre = point.Centre is { } slot ? values[slot].Rounded : 0;
        double u = point.Side * (x - centre);
        double step = solution.Step.Rounded;
        double tau = u > 0 ? Math.Pow(u, step) : double.PositiveInfinity;
        bounds.Load(solution, values);
        double reach = bounds.Reach(Math.Max(tau, Ball<T>.Tiny), peak, Tolerance);
        return reach >= tau ? x : centre + (point.Side * Math.Pow(reach, 1 / step));
    }

    /// <summary>
    /// Whether a series plainly ends, and so is good at any distance: after its first term, or where the one row of its
    /// recurrence vanishes.
    /// </summary>
    public bool Terminates(LocalSolution solution)
    {
        double beforeLogarithm = solution.IsAnalytic ? double.PositiveInfinity : FirstResonance(solution) - 1;
        bool hasOneTerm = solution.Rows.Length <= beforeLogarithm;
        for (int m = 1; m <= solution.Rows.Length; m++)
        {
            hasOneTerm = hasOneTerm && values.Polynomial(solution.Rows[m - 1], m).IsZero;
        }

        for (int k = 2; solution.Rows is [var row] && k <= Math.Min(LongestPolynomial, beforeLogarithm); k++)
        {
            if (values.Polynomial(row, k).IsZero)
            {
                return true;
            }
        }

        return hasOneTerm;
    }

    /// <summary>Whether another exponent lies a whole number of steps above, so that a logarithm may come in.</summary>
    public bool MeetsAnExponent(LocalSolution solution) => !double.IsInfinity(FirstResonance(solution));

    /// <summary>How many earlier solutions have the same exponent, which is the power of its leading logarithm.</summary>
    public int Repeats(LocalSolution solution)
    {
        int repeats = 0;
        for (int i = 0; i < solution.Earlier; i++)
        {
            repeats += values[solution.Gaps[i]].IsZero ? 1 : 0;
        }

        return repeats;
    }

    /// <summary>Writes y, y′, … at x, for the real part of a sum.</summary>
    public void Evaluate(
        LocalPoint point,
        ArraySegment<WeightedSolution<T>> terms,
        double x,
        int count,
        Quantity<T>[] result
    )
    {
        for (int i = 0; i < terms.Count; i++)
        {
            ref readonly var term = ref terms.Array![terms.Offset + i];
            Evaluate(point, term.Solution, term.LogPower, x, count, part);
            for (int j = 0; j < count; j++)
            {
                var weighted = (term.Weight * part[j]).Re;
                result[j] = i == 0 ? weighted : result[j] + weighted;
            }
        }
    }

    /// <summary>Writes y, y′, … at x. They are unknown if the series cannot be summed.</summary>
    public void Evaluate(
        LocalPoint point,
        LocalSolution solution,
        int logPower,
        double x,
        int count,
        Quantity<T>[] result
    )
    {
        var offset = point.Centre is { } centre ? x - values[centre] : x;
        var u = point.Side > 0 ? offset : -offset;
        if (u.Sign != 1 || !Sum(solution, logPower, Power(u, solution.Step), count))
        {
            for (int j = 0; j < count; j++)
            {
                result[j] = Quantity<T>.Unknown;
            }

            return;
        }

        var factor = Factor(solution, u, count);
        for (int j = 0; j < count; j++)
        {
            result[j] = Leibniz(ofFactor, ofSeries, j);
        }

        // uʲ (d/du)ʲ is θ (θ − 1) … (θ − j + 1).
        for (int root = 1; root < count - 1; root++)
        {
            for (int j = count - 1; j > root; j--)
            {
                result[j] -= result[j - 1] * root;
            }
        }

        for (int j = 0; j < count; j++)
        {
            factor = j == 0 ? factor : factor / offset;
            result[j] *= factor;
        }
    }

    /// <summary>The terms cₖ τᵏ at a distance u, each as its multiple of ln τ and the rest. Null if the series cannot be summed.</summary>
    public List<(Quantity<T> OfLogarithm, Quantity<T> Plain)>? Terms(LocalSolution solution, int logPower, double u)
    {
        List<(Quantity<T>, Quantity<T>)> kept = [];
        real.Kept = complex.Kept = logarithmic.Kept = kept;
        bool isSummed = Sum(solution, logPower, Power(u, solution.Step), count: 2);
        real.Kept = complex.Kept = logarithmic.Kept = null;
        return isSummed ? kept : null;
    }

    private double FirstResonance(LocalSolution solution)
    {
        double first = double.PositiveInfinity;
        foreach (var gap in solution.Gaps)
        {
            bool isResonant = values[gap].Sign < 0 && values[gap].IsWhole == true;
            first = isResonant ? Math.Min(first, -values[gap].Rounded) : first;
        }

        return first;
    }

    /// <summary>Derivative j of a product.</summary>
    private static Quantity<T> Leibniz(Quantity<T>[] f, Quantity<T>[] g, int j)
    {
        var sum = j == 0 ? g[0] : g[j] + (f[j] * g[0]);
        for (int i = 1, binomial = j; i < j; binomial = binomial * (j - i) / (i + 1), i++)
        {
            sum += f[i] * g[j - i] * binomial;
        }

        return sum;
    }

    private Quantity<T> Power(in Quantity<T> u, RationalPower power) =>
        power.Denominator switch
        {
            1 => Functions<T>.WholePower(u, power.Numerator),
            2 => Functions<T>.WholePower(Functions<T>.Sqrt(u), power.Numerator),
            _ => Functions<T>.Power(u, values[power.Value]),
        };

    /// <summary>F = exp(Σ eᵢ u^pᵢ) uʳ. Its derivatives, over F, go to <see cref="ofFactor"/>.</summary>
    private Quantity<T> Factor(LocalSolution solution, in Quantity<T> u, int count)
    {
        ref readonly var exponent = ref values[solution.Exponent];
        for (int j = 0; j + 1 < count; j++)
        {
            ofLogarithm[j] = j == 0 ? exponent : default;
        }

        Quantity<T> exponential = default;
        foreach (var (coefficient, power) in solution.Exponential)
        {
            var term = values[coefficient] * Power(u, power);
            exponential += term;
            for (int j = 0; j + 1 < count; j++)
            {
                term *= values[power.Value];
                ofLogarithm[j] += term;
            }
        }

        // θF = F · θ ln F.
        ofFactor[0] = 1;
        for (int j = 0; j + 1 < count; j++)
        {
            ofFactor[j + 1] = Leibniz(ofFactor, ofLogarithm, j);
        }

        return solution.Exponential.Length == 0
            ? Functions<T>.Power(u, exponent)
            : Functions<T>.Exp(exponential + (exponent * Functions<T>.Log(u)));
    }

    /// <summary>Fills <see cref="ofSeries"/>, with the kind of ball that these values need.</summary>
    private bool Sum(LocalSolution solution, int logPower, in Quantity<T> tau, int count)
    {
        bool hasLogarithm = logPower > 0 || (!solution.IsAnalytic && MeetsAnExponent(solution));
        bounds.Load(solution, values);
        if (!IsReal(solution))
        {
            return !hasLogarithm && Sum(complex, solution, default(Disc<T>).Index(1), tau, default, count);
        }

        if (!hasLogarithm)
        {
            return Sum(real, solution, Ball<T>.Exactly(1), tau, default, count);
        }

        // A series that starts with ln t starts with ln τ over the size of the step.
        var inverseStep = (1 / Functions<T>.Abs(values[solution.Step.Value])).RealIn(0);
        var first = logPower == 0 ? LogBall<T>.One : LogBall<T>.Logarithm.TimesReal(inverseStep);
        return logPower <= 1 && Sum(logarithmic, solution, first, tau, Functions<T>.Log(tau), count);
    }

    private bool Sum<TBall>(
        SeriesSum<TBall, T> sums,
        LocalSolution solution,
        TBall first,
        in Quantity<T> tau,
        in Quantity<T> logarithm,
        int count
    )
        where TBall : struct, IBall<TBall, T>
    {
        if (!sums.Run(solution, first, tau.RealIn(0), count, Tolerance))
        {
            return false;
        }

        for (int j = 0; j < count; j++)
        {
            ofSeries[j] = sums[j].Value(logarithm);
            for (int i = 0; i < j; i++)
            {
                ofSeries[j] *= values[solution.Step.Value];
            }
        }

        return true;
    }

    private bool IsReal(LocalSolution solution)
    {
        bool isReal = AreReal(solution.Gaps);
        foreach (var row in solution.Rows)
        {
            isReal = isReal && AreReal(row);
        }

        return isReal;
    }

    private bool AreReal(Slot[] slots)
    {
        foreach (var slot in slots)
        {
            if (!values[slot].IsReal)
            {
                return false;
            }
        }

        return true;
    }
}
