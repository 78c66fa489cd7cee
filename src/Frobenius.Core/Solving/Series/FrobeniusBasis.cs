using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Series;

/// <summary>The n series solutions at an ordinary or regular singular point, in the order that users see.</summary>
internal sealed class FrobeniusBasis
{
    private IReadOnlyList<ClassifiedPoint>? singularPoints;

    public FrobeniusBasis(Equation equation, Point point)
    {
        (Equation, Form) = (equation, equation.ThetaFormAt(point));
        IsOrdinary = Form.IsOrdinary;
        var roots = IsOrdinary
            ? [.. Enumerable.Range(0, equation.Order).Select(root => (Root: (Number)root, Multiplicity: 1))]
            : Roots.Of(Form[0], equation.Precision.Bits, equation.Budget);
        var heads = roots
            .SelectMany(root =>
                Enumerable.Range(0, root.Multiplicity).Select(logPower => (root.Root, LogPower: logPower))
            )
            .ToList();
        double spread = heads.Max(a => heads.Max(b => (a.Root - b.Root).ToDouble()));
        Size = heads.Max(head => head.Root.ToComplex().Magnitude);
        if (!(spread <= Limits.Gap && Size <= 10 * Limits.Gap))
        {
            throw Limits.Exceeded(
                "The exponents at a singular point are more than 10,000 apart, or larger than 100,000. Those are the limits: use smaller constants."
            );
        }

        heads.Sort((a, b) => IsOrdinary ? (a.Root - b.Root).Sign : Compare(a, b));
        Solutions =
        [
            .. heads.Select(head => new FrobeniusSolution(
                equation,
                Form,
                head.Root,
                head.LogPower,
                heads.Select(other => other.Root)
            )),
        ];
    }

    public Equation Equation { get; }

    public ThetaForm Form { get; }

    public Point Point => Form.Point;

    public bool IsOrdinary { get; }

    /// <summary>The largest modulus of an exponent.</summary>
    public double Size { get; }

    /// <summary>Of a complex pair, the first stands for its real part and the second for the imaginary part of the first.</summary>
    public IReadOnlyList<FrobeniusSolution> Solutions { get; }

    public IReadOnlyList<ClassifiedPoint> SingularPoints => singularPoints ??= Equation.SingularPoints(Point);

    /// <summary>The distance in t to the nearest other singular point.</summary>
    public double Radius() =>
        SingularPoints
            .Select(singular => singular.Point.Location - Point.Location)
            .Where(offset => !offset.IsZero)
            .Select(offset => BigMath.Sqrt((Point.IsInfinite ? 1 / offset : offset).Estimate.Norm).ToDouble())
            .Append(double.PositiveInfinity)
            .Min();

    /// <summary>Descending real part, then ascending |Im r|, then log power, then the upper root of a pair.</summary>
    private static int Compare((Number Root, int LogPower) a, (Number Root, int LogPower) b)
    {
        static Number Height(Number root) => root.Im * root.Im.Sign;
        int[] keys =
        [
            (b.Root.Re - a.Root.Re).Sign,
            (Height(a.Root) - Height(b.Root)).Sign,
            a.LogPower - b.LogPower,
            b.Root.Im.Sign - a.Root.Im.Sign,
        ];
        return keys.FirstOrDefault(key => key != 0);
    }
}
