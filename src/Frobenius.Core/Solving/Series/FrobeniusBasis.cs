using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Series;

/// <summary>The n series solutions at an ordinary or regular singular point, in the order that users see.</summary>
internal sealed class FrobeniusBasis
{
    public FrobeniusBasis(Equation equation, Point point)
    {
        Equation = equation;
        Form = equation.ThetaFormAt(point);
        IsOrdinary = Form.IsOrdinary;

        var leadingTerms = LeadingTerms();
        Size = leadingTerms.Max(term => term.Exponent.ToComplex().Magnitude);
        CheckLimits(leadingTerms.ConvertAll(term => term.Exponent));
        if (!IsOrdinary)
        {
            leadingTerms.Sort(Compare);
        }

        var exponents = leadingTerms.ConvertAll(term => term.Exponent);
        Solutions = leadingTerms.ConvertAll(term => new FrobeniusSolution(
            equation,
            Form,
            term.Exponent,
            term.LogPower,
            exponents
        ));
    }

    public Equation Equation { get; }

    public ThetaForm Form { get; }

    public Point Point => Form.Point;

    public bool IsOrdinary { get; }

    /// <summary>The largest modulus of an exponent.</summary>
    public double Size { get; }

    /// <summary>The largest imaginary part of an exponent.</summary>
    public double Frequency => Solutions.Max(solution => solution.Exponent.ToComplex().Imaginary);

    /// <summary>
    /// Of a complex pair, the first stands for its real part and the second for the imaginary part of the first.
    /// </summary>
    public IReadOnlyList<FrobeniusSolution> Solutions { get; }

    public IReadOnlyList<ClassifiedPoint> SingularPoints => field ??= Equation.SingularPoints(Point);

    /// <summary>The distance in t to the nearest other singular point.</summary>
    public double Radius()
    {
        double radius = double.PositiveInfinity;
        foreach (var singular in SingularPoints)
        {
            var offset = singular.Point.Location - Point.Location;
            if (!offset.IsZero)
            {
                var t = Point.IsInfinite ? 1 / offset : offset;
                radius = Math.Min(radius, BigMath.Sqrt(t.Estimate.Norm).ToDouble());
            }
        }

        return radius;
    }

    /// <summary>Refuses exponents that are too large, or too far apart.</summary>
    public static void CheckLimits(List<Number> exponents)
    {
        if (exponents.Any(exponent => exponent.ToComplex().Magnitude > Limits.Exponent))
        {
            throw Limits.Exceeded(
                "An exponent at a singular point is larger than 2,000,000, the limit. Use smaller constants."
            );
        }

        // Across a whole gap the series is found exactly, to tell whether a logarithm appears.
        if (exponents.Any(a => exponents.Any(b => (a - b).AsInteger() > Limits.Gap)))
        {
            throw Limits.Exceeded(
                "Two exponents at a singular point differ by an integer above 10,000, the limit. "
                    + "Use smaller constants."
            );
        }
    }

    /// <summary>Descending real part, then ascending |Im r|, then log power, then the upper root of a pair.</summary>
    private static int Compare(LeadingTerm a, LeadingTerm b)
    {
        static Number Height(Number root) => root.Im * root.Im.Sign;
        int[] keys =
        [
            (b.Exponent.Re - a.Exponent.Re).Sign,
            (Height(a.Exponent) - Height(b.Exponent)).Sign,
            a.LogPower - b.LogPower,
            b.Exponent.Im.Sign - a.Exponent.Im.Sign,
        ];
        return keys.FirstOrDefault(key => key != 0);
    }

    /// <summary>
    /// 1, t, t², … at an ordinary point. Otherwise tʳ, tʳ ln t, … for each root, as often as it counts.
    /// </summary>
    private List<LeadingTerm> LeadingTerms()
    {
        if (IsOrdinary)
        {
            return [.. Enumerable.Range(0, Equation.Order).Select(power => new LeadingTerm(power, LogPower: 0))];
        }

        var terms = new List<LeadingTerm>();
        foreach (var (root, multiplicity) in Roots.Of(Form[0], Equation.Precision.Bits, Equation.Budget))
        {
            for (int logPower = 0; logPower < multiplicity; logPower++)
            {
                terms.Add(new(root, logPower));
            }
        }

        return terms;
    }

    /// <summary>t^Exponent ln^LogPower t.</summary>
    private readonly record struct LeadingTerm(Number Exponent, int LogPower);
}
