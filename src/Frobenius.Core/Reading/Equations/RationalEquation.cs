using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// An equation whose coefficients are rational functions, so that its left side is Σ cᵢ(x) y⁽ⁱ⁾ with polynomials.
/// </summary>
internal sealed class RationalEquation : Equation
{
    /// <summary>The coefficients of c₀ … cₙ as binary numbers, which a Taylor shift does not round.</summary>
    private readonly BigFloat[][] dyadic;

    private List<ClassifiedPoint>? singularPoints;

    public RationalEquation(NormalForm normalForm, Names names, WorkingPrecision precision, WorkBudget budget)
        : base(normalForm, names, precision, budget)
    {
        var polynomials = ClearDenominators([.. Monic.Select(p => p.AsRational!)], budget);
        IsExact = polynomials.All(c => c.IsRational);
        Number denominator = IsExact ? new Polynomial(polynomials.SelectMany(c => c.Coefficients)).Denominator : 1;
        Polynomials = [.. polynomials.Select(c => c * denominator)];
        dyadic = [.. Polynomials.Select(c => c.Coefficients.Select(ToDyadic).ToArray())];
    }

    /// <summary>c₀ … cₙ, without a common factor, and with integer coefficients if they are rational.</summary>
    public IReadOnlyList<Polynomial> Polynomials { get; }

    /// <summary>Whether all the constants are rational.</summary>
    public bool IsExact { get; }

    private List<ClassifiedPoint> AllSingularPoints => singularPoints ??= FindSingularPoints();

    public override IReadOnlyList<Expression> WrittenCoefficients() =>
        [.. Polynomials.Select(c => Expression.Of(new RationalFunction(c)))];

    public override ClassifiedPoint? SingularPointRoundingTo(double x) =>
        AllSingularPoints.Find(singular => singular.Point.Location.IsReal && singular.Point.Location.ToDouble() == x);

    public override IReadOnlyList<ClassifiedPoint> SingularPoints(Point centre) => AllSingularPoints;

    public override IEnumerable<ClassifiedPoint> Waypoints(
        Point start,
        int direction,
        double limit,
        Func<BigFloat, BigFloat, bool>? mayGoOn = null
    )
    {
        bool IsAhead(Number x) => x.IsReal && (start.IsInfinite || (x - start.Location).Sign == direction);
        var alongPath = Comparer<Number>.Create((a, b) => direction * (a - b).Sign);
        var ahead = AllSingularPoints.Where(singular => IsAhead(singular.Point.Location));
        return ahead.OrderBy(singular => singular.Point.Location, alongPath);
    }

    public override ThetaForm ThetaFormAt(Point point, int? bits = null)
    {
        // Aᵢ = t^(n − i) cᵢ, divided by the lowest term of Aₙ.
        Polynomial[] local =
        [
            .. Polynomials.Select(c => point.IsInfinite ? c.Reversed() : c.Shifted(point.Location, Budget)),
        ];
        var leading = local[Order];
        var scale = 1 / leading[leading.Valuation];
        var a = new Polynomial[Order + 1];
        for (int i = 0; i <= Order; i++)
        {
            // At infinity the factor is x^(n − i), and each reversed polynomial has lost its own power of x.
            int degreeGap = Polynomials[Order].Degree - Polynomials[i].Degree;
            int shift = point.IsInfinite ? degreeGap - (Order - i) : Order - i - leading.Valuation;
            a[i] = TimesPowerOfT(local[i], shift, scale);
        }

        int depth = a.Max(c => c.Degree);
        return new(point, Order, _ => a) { Depth = depth, Window = Math.Max(depth, 1) };
    }

    public override TaylorForm TaylorFormAt(BigFloat origin)
    {
        BigFloat[][] shifted = [.. dyadic.Select(c => Shifted(c, origin))];
        return new(shifted, double.PositiveInfinity, (bits, _) => RequireGoodBits(shifted, bits));
    }

    /// <summary>c₀ … cₙ, where cₙ is the least common multiple of the denominators of the pᵢ.</summary>
    private static Polynomial[] ClearDenominators(RationalFunction[] monic, WorkBudget budget)
    {
        var leading = Polynomial.One;
        foreach (var p in monic)
        {
            var common = Polynomial.Gcd(leading, p.Denominator, budget);
            leading = leading.Times(p.Denominator.Over(common, budget), budget);
        }

        RationalFunction.RequireSize(leading.Degree, bits: 0);
        var lower = monic.Select(p => p.Numerator.Times(leading.Over(p.Denominator, budget), budget));
        return [.. lower, leading];
    }

    /// <summary>scale · t^power · c, without the terms that a negative power leaves below t⁰.</summary>
    private static Polynomial TimesPowerOfT(Polynomial c, int power, Number scale)
    {
        int count = Math.Max(0, c.Degree + power + 1);
        return new(Enumerable.Range(0, count).Select(m => c[m - power] * scale));
    }

    private BigFloat ToDyadic(Number coefficient)
    {
        if (IsExact)
        {
            return new(coefficient.RationalPart.Numerator);
        }

        return coefficient.Round(Precision.Bits).Estimate.Re.Round(precision: 0);
    }

    /// <summary>c(origin + t). The shift is exact, so nothing is lost next to a root.</summary>
    private BigFloat[] Shifted(BigFloat[] c, BigFloat origin)
    {
        int averageLength = c.Length == 0 ? 0 : c[^1].Length + (c.Length * origin.Length / 2);
        Budget.Spend((double)c.Length * c.Length, averageLength, origin.Length);
        return DenseAlgorithms.TaylorShift(c, origin, c.Length);
    }

    private BigFloat[][] RequireGoodBits(BigFloat[][] coefficients, int bits)
    {
        if (!IsExact && bits > Precision.Trusted)
        {
            throw new PrecisionException(bits, 0);
        }

        return coefficients;
    }

    /// <summary>
    /// Splits the denominators into factors whose roots all have the same poles, then finds those roots.
    /// </summary>
    private List<ClassifiedPoint> FindSingularPoints()
    {
        var groups = new List<RootGroup>();
        for (int i = 0; i < Order; i++)
        {
            foreach (var (factor, multiplicity) in Monic[i].AsRational!.Denominator.SquareFreeFactors(Budget))
            {
                groups = Refine(groups, factor, i, multiplicity);
            }
        }

        var points = new List<ClassifiedPoint>();
        foreach (var (factor, poles) in groups)
        {
            var roots = Roots.Simple(factor, Precision.Bits, Budget);
            points.AddRange(roots.Select(root => new ClassifiedPoint(new Point(root), poles)));
        }

        return points;
    }

    /// <summary>The groups once it is known that pᵢ has a pole of this order at each root of the factor.</summary>
    private List<RootGroup> Refine(List<RootGroup> groups, Polynomial factor, int i, int poleOrder)
    {
        int[] WithPole(int[] poles) => [.. poles.Select((order, k) => k == i ? poleOrder : order)];

        var refined = new List<RootGroup>();
        var rest = factor;
        foreach (var (known, poles) in groups)
        {
            var common = Polynomial.Gcd(known, rest, Budget);
            refined.Add(new(common, WithPole(poles)));
            refined.Add(new(known.Over(common, Budget), poles));
            rest = rest.Over(common, Budget);
        }

        refined.Add(new(rest, WithPole(new int[Order])));
        return refined.FindAll(group => group.Factor.Degree > 0);
    }

    /// <summary>The roots of a factor, at all of which the pᵢ have poles of the same orders.</summary>
    private sealed record RootGroup(Polynomial Factor, int[] Poles);
}
