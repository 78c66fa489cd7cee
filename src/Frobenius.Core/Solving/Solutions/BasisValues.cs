using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>The basis solutions and their derivatives at single points, in high precision. Solution n is the particular one.</summary>
/// <param name="bases">The basis.</param>
/// <param name="startSide">The side of At that the interval has, or else the right.</param>
/// <param name="trusted">The good bits that results computed from the values must have.</param>
internal sealed class BasisValues(LocalBases bases, int startSide, int trusted)
{
    /// <summary>How far the values are right beyond the bits that <see cref="Number"/> tells from zero.</summary>
    private const int Slack = 32;

    private readonly List<KnownDerivatives> known = [];
    private readonly List<KnownPath> paths = [];
    private readonly List<LocalModes> modes = [];

    /// <summary>The equation with any right side.</summary>
    public Equation Equation => bases.Whole.Exact.Equation;

    public FrobeniusBasis Basis => bases.Homogeneous.Exact;

    public bool IsForced => bases.Forced is not null;

    /// <summary>The number of basis solutions, with any particular one.</summary>
    public int Count => IsForced ? Order + 1 : Order;

    /// <summary>The precision that the values have.</summary>
    public WorkingPrecision PrecisionOfValues => Precision with { Trusted = trusted };

    /// <summary>The side from which a limit at At is taken.</summary>
    public Approach Start => new(Basis.Point, startSide);

    private WorkingPrecision Precision => Equation.Precision;

    private int Order => Equation.Order;

    private int Bits => trusted + Precision.Guard;

    /// <summary>The weights that pick one basis solution.</summary>
    public static Number[] Unit(int solution, int order)
    {
        var weights = new Number[order];
        weights[solution] = 1;
        return weights;
    }

    /// <summary>
    /// y, y′ … y⁽ⁿ⁾ of a basis solution, or else <see cref="Blocked"/> or <see cref="StoppedAt"/>. At a singular point
    /// an entry is null where there is no finite limit.
    /// </summary>
    public Outcome<Number?[]> At(Number point, int solution)
    {
        var entry = known.Find(other => other.Solution == solution && other.Point.IsEqualTo(point));
        if (entry is null)
        {
            entry = new(point, solution, Derivatives(point, solution));
            known.Add(entry);
        }

        return entry.Derivatives;
    }

    /// <summary>The side of a finite point that faces At.</summary>
    public Approach ApproachTo(Number point)
    {
        int side = SideOf(point);
        return side == 0 ? Start : new(new(point), Basis.Point.IsInfinite ? side : -side);
    }

    /// <summary>The modes on one side of a point, or else <see cref="NoFormalSolutions"/>.</summary>
    public Outcome<LocalModes> ModesAt(Approach approach)
    {
        if (modes.Find(other => other.Approach.IsSameAs(approach)) is { } earlier)
        {
            return earlier;
        }

        var found = FindModes(approach);
        if (!found.FellShort)
        {
            modes.Add(found.Value);
        }

        return found;
    }

    /// <summary>The side on which the path to a finite point leaves At, or 0 if it is At.</summary>
    private int SideOf(Number point) => Basis.Point.IsInfinite ? startSide : (point - Basis.Point.Location).Sign;

    private Outcome<LocalModes> FindModes(Approach approach)
    {
        // From an infinite At, the other infinity is the far end of the line.
        var point = approach.Point;
        if (approach.IsAt(Basis.Point) && (!point.IsInfinite || approach.Side == startSide))
        {
            var identity = new Connection([.. Enumerable.Range(0, Order).Select(i => Unit(i, Count))]);
            return SeriesModes(bases.Whole, approach, () => identity);
        }

        if (!point.IsInfinite && !Equation.Classify(point).IsSingular)
        {
            return SeriesModes(ForcedBasis.At(Equation, point), approach, () => TaylorCoefficients(point.Location));
        }

        int side = point.IsInfinite && !Basis.Point.IsInfinite ? approach.Side : SideOf(point.Location);
        Outcome<LocalModes> Connected(FormalBasis end) =>
            new LocalModes(Equation, approach, LocalMode.Of(end), () => Connection.Of(bases, side, end, trusted))
            {
                AreFormal = true,
                Particular = LocalMode.Of(end.Particular?.Parts ?? [], end.Variable),
            };

        return FormalBasis.At(Equation, point, approach.Side).Then(Connected);
    }

    /// <summary>The modes at an ordinary point or at At, which are the series there.</summary>
    private Outcome<LocalModes> SeriesModes(NumericBasis basis, Approach approach, Func<Outcome<Connection>> connect)
    {
        LocalModes With(List<LocalMode> particular) =>
            new(Equation, approach, LocalMode.Of(basis.Exact, approach.Side), connect) { Particular = particular };

        return basis is ForcedBasis forced
            ? forced.On(approach.Side).Then<LocalModes>(series => With(LocalMode.Of(series.Parts, series.Variable)))
            : With([]);
    }

    /// <summary>At an ordinary point, the weight of the mode that starts with tᵏ is y⁽ᵏ⁾/k!.</summary>
    private Outcome<Connection> TaylorCoefficients(Number point)
    {
        var columns = Enumerable.Range(0, Count).Select(i => At(point, i)).ToList();
        if (columns.Select(column => column.Shortfall).FirstOrDefault(cause => cause is not null) is { } shortfall)
        {
            return shortfall;
        }

        Number[] Row(int k) => [.. columns.Select(column => column.Value![k]!.Value / Integers.Factorial(k))];
        return new Connection([.. Enumerable.Range(0, Order).Select(Row)]);
    }

    private Outcome<Number?[]> Derivatives(Number point, int solution)
    {
        int side = SideOf(point);
        var basis = solution < Order ? bases.Homogeneous : bases.Forced!;
        if (side != 0)
        {
            return PathTo(basis, point, side).Then(path => AtEndOf(path, solution));
        }

        if (basis is ForcedBasis forced)
        {
            return forced.On(startSide).Then<Number?[]>(series => LimitsOfParticular(series, forced.IsAnalytic));
        }

        if (basis.Exact.IsOrdinary)
        {
            return InitialValues(solution);
        }

        int terms = Order + 2 + (int)basis.Exact.Size;
        return LimitsOf(basis.In<BigFloat>(Bits + Slack).PartialSums(1, terms)[solution]);
    }

    private Number?[] LimitsOfParticular(ParticularSeries series, bool isAnalytic)
    {
        if (!isAnalytic)
        {
            return LimitsOf(series.PartialSum<BigFloat>(Bits, Order + 2 + (int)series.Size));
        }

        Number? Derivative(int d) => series.TaylorCoefficient(d) * Integers.Factorial(d) * (d % 2 == 0 ? 1 : startSide);
        return [.. Enumerable.Range(0, Order + 1).Select(Derivative)];
    }

    /// <summary>The d-th derivative is d! times the coefficient of tᵈ, so initial values give exact weights.</summary>
    private Number?[] InitialValues(int solution)
    {
        var series = Basis.Solutions[solution];
        var derivatives = new Number?[Order + 1];
        for (int d = 0; d <= Order; d++)
        {
            derivatives[d] = d < solution ? 0 : series.Coefficient(d - solution, 0) * Integers.Factorial(d);
        }

        return derivatives;
    }

    private Outcome<ContinuationPath> PathTo(NumericBasis basis, Number point, int side)
    {
        var entry = paths.Find(other => other.Basis == basis && other.Point.IsEqualTo(point));
        if (entry is null)
        {
            // Steps from infinity are no longer than |x|, so only a series gets them past 0.
            var request = new PathRequest(basis, side, new(point), CostEstimate.WithoutTables)
            {
                StepsBeyond = true,
                ExtraPoints = Basis.Point.IsInfinite ? [0] : [],
            };
            entry = new(basis, point, ContinuationPath.Of(request));
            paths.Add(entry);
        }

        return entry.Path;
    }

    private Outcome<Number?[]> AtEndOf(ContinuationPath path, int solution)
    {
        var agreement = new Agreement(Bits + Slack - Agreement.Margin, Floor: BigFloat.ZeroMagnitude / 2);
        var integration = new PrecisionSearch(path, agreement).Integrate(_ => [.. Unit(solution, Count).Take(Order)]);
        if (integration.FellShort)
        {
            return integration.Shortfall;
        }

        var last = path.Sections[^1];
        if (last.End is not null)
        {
            return LimitsOf(integration.Value.LastExpansion!);
        }

        return DerivativesFrom(integration.Value.LastTerms, last.StepBeyond!.Length.Round(2 * Bits));
    }

    /// <summary>y⁽ᵏ⁾ = k! a[k] / hᵏ, from the Taylor series on a step of length h.</summary>
    private Number?[] DerivativesFrom(IReadOnlyList<BigFloat> terms, BigFloat length)
    {
        var derivatives = new BigFloat[Order + 1];
        for (int k = 0; k <= Order; k++)
        {
            // A term far below the next ones is what rounding left of a zero.
            int scale = terms.Skip(Math.Min(k, 1)).Take(Math.Max(Order, 2)).Max(term => term.Magnitude);
            if (terms[k].Magnitude < scale - Bits)
            {
                continue;
            }

            var derivative = terms[k];
            for (int i = 1; i <= k; i++)
            {
                derivative = derivative * i / length;
            }

            derivatives[k] = derivative;
        }

        // Large values are as accurate as any. One that is small, or small beside the others, has cancelled. A zero may
        // have, and hide behind the size of the others.
        var magnitudes = derivatives
            .Where(value => !value.IsZero)
            .Select(value => value.Magnitude)
            .DefaultIfEmpty()
            .ToList();
        int least = derivatives.Any(value => value.IsZero) ? Math.Min(magnitudes.Min(), 0) : magnitudes.Min();
        Precision.Accommodate(Math.Max(-least, Math.Min(magnitudes.Max() - least, Math.Abs(magnitudes.Max()))));
        return [.. derivatives.Select(value => (Number?)Number.Of(value, 2 * Bits))];
    }

    private Number?[] LimitsOf(Expansion<BigFloat> solution)
    {
        Number? Limit(Expansion<BigFloat> y) => y.Limit().Finite is { } limit ? AsNumber(limit) : null;
        return [.. solution.Derivatives(Order + 1).Select(Limit)];
    }

    private Number AsNumber(BigFloat value)
    {
        Precision.Accommodate(value.IsZero ? 0 : value.Magnitude);
        return Number.Of(value, 2 * Bits);
    }

    private sealed record KnownDerivatives(Number Point, int Solution, Outcome<Number?[]> Derivatives);

    private sealed record KnownPath(NumericBasis Basis, Number Point, Outcome<ContinuationPath> Path);
}
