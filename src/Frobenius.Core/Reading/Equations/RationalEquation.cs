using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>An equation whose coefficients are rational functions, so that it is Σ cᵢ(x) y⁽ⁱ⁾ = 0 with polynomials.</summary>
internal sealed class RationalEquation : Equation
{
    private readonly BigFloat[][] dyadic;
    private List<ClassifiedPoint>? singularPoints;

    public RationalEquation(IReadOnlyList<Expression> monic, Names names, WorkingPrecision precision, WorkBudget budget)
        : base(monic, names, precision, budget)
    {
        var quotients = monic.Select(p => p.AsRational!).ToList();
        var leading = quotients.Aggregate(Polynomial.One, (common, p) =>
            common.Times(p.Denominator.Over(Polynomial.Gcd(common, p.Denominator, budget), budget), budget)
        );
        RationalFunction.RequireSize(leading.Degree, 0);
        Polynomial[] polynomials =
        [
            .. quotients.Select(p => p.Numerator.Times(leading.Over(p.Denominator, budget), budget)),
            leading,
        ];
        IsExact = polynomials.All(c => c.IsRational);
        Number denominator = IsExact ? new Polynomial(polynomials.SelectMany(c => c.Coefficients)).Denominator : 1;
        Polynomials = [.. polynomials.Select(c => c * denominator)];
        dyadic =
        [
            .. Polynomials.Select(c =>
                c.Coefficients.Select(a =>
                        IsExact ? new(a.RationalPart.Numerator) : a.Round(precision.Bits).Estimate.Re.Round(0)
                    )
                    .ToArray()
            ),
        ];
    }

    /// <summary>c₀ … cₙ, without a common factor, and with integer coefficients if they are rational.</summary>
    public IReadOnlyList<Polynomial> Polynomials { get; }

    /// <summary>Whether all the constants are rational.</summary>
    public bool IsExact { get; }

    private List<ClassifiedPoint> All => singularPoints ??= FindSingularPoints();

    public override ClassifiedPoint? RoundingTo(double x) =>
        All.Find(s => s.Point.Location.IsReal && s.Point.Location.ToDouble() == x);

    public override IReadOnlyList<ClassifiedPoint> SingularPoints(Point centre) => All;

    public override IEnumerable<ClassifiedPoint> Waypoints(
        Point start,
        int direction,
        double limit,
        Func<BigFloat, BigFloat, bool>? mayGoOn = null
    ) =>
        All.Where(s =>
                s.Point.Location.IsReal && (start.IsInfinite || (s.Point.Location - start.Location).Sign == direction)
            )
            .OrderBy(s => s.Point.Location, Comparer<Number>.Create((a, b) => direction * (a - b).Sign))
            .Take(1);

    public override ThetaForm ThetaFormAt(Point point, int? bits = null)
    {
        // Aᵢ = t^(n − i) cᵢ, divided by the lowest term of Aₙ.
        Polynomial[] local =
        [
            .. Polynomials.Select(c =>
                point.IsInfinite ? new(c.Coefficients.Reverse()) : c.Shifted(point.Location, Budget)
            ),
        ];
        int Shift(int i) =>
            point.IsInfinite
                ? Polynomials[Order].Degree - Polynomials[i].Degree - (Order - i)
                : Order - i - local[Order].Valuation;
        var scale = 1 / local[Order][local[Order].Valuation];
        Polynomial[] a =
        [
            .. local.Select(
                (c, i) =>
                    new Polynomial(
                        Enumerable.Range(0, Math.Max(0, c.Degree + Shift(i) + 1)).Select(m => c[m - Shift(i)] * scale)
                    )
            ),
        ];
        int depth = a.Max(c => c.Degree);
        return new(point, Order, _ => a) { Depth = depth, Window = Math.Max(depth, 1) };
    }

    public override TaylorForm TaylorFormAt(BigFloat origin)
    {
        // The shift is exact, so nothing is lost next to a root.
        BigFloat[][] shifted =
        [
            .. dyadic.Select(c =>
            {
                Budget.Spend(
                    (double)c.Length * c.Length,
                    c.Length == 0 ? 0 : c[^1].Length + (c.Length * origin.Length / 2),
                    origin.Length
                );
                return Dense.TaylorShift(c, origin, c.Length);
            }),
        ];
        return new(shifted, double.PositiveInfinity, (bits, _) =>
            IsExact || bits <= Precision.Trusted ? shifted : throw new PrecisionException(bits, 0)
        );
    }

    /// <summary>Splits the denominators into factors whose roots all have the same poles, then finds those roots.</summary>
    private List<ClassifiedPoint> FindSingularPoints()
    {
        var groups = new List<(Polynomial Factor, int[] Poles)>();
        for (int i = 0; i < Order; i++)
        {
            foreach (var (factor, multiplicity) in Monic[i].AsRational!.Denominator.SquareFreeFactors(Budget))
            {
                int[] With(int[] poles) => [.. poles.Select((order, k) => k == i ? multiplicity : order)];
                var (rest, refined) = (factor, new List<(Polynomial Factor, int[] Poles)>());
                foreach (var (known, poles) in groups)
                {
                    var common = Polynomial.Gcd(known, rest, Budget);
                    refined.AddRange([(common, With(poles)), (known.Over(common, Budget), poles)]);
                    rest = rest.Over(common, Budget);
                }

                groups =
                [
                    .. refined
                        .Append((Factor: rest, Poles: With(new int[Order])))
                        .Where(group => group.Factor.Degree > 0),
                ];
            }
        }

        return
        [
            .. groups.SelectMany(group =>
                Roots
                    .Simple(group.Factor, Precision.Bits, Budget)
                    .Select(root => new ClassifiedPoint(new(root), group.Poles))
            ),
        ];
    }
}
