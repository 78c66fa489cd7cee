using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Prints an <see cref="EulerOperator"/> as an equation in the derivatives of an unknown.</summary>
internal sealed class OperatorPrinter
{
    /// <summary>The most terms that are shown of a coefficient.</summary>
    private const int MostTerms = 6;

    /// <summary>Series without an end are shown for this many whole powers beyond the Newton polygon.</summary>
    private const int FurtherPowers = 1;

    private readonly FormulaPrinter printer;
    private readonly ApproachVariable u;
    private readonly EulerOperator equation;
    private readonly string unknown;

    /// <summary>The last power of τ that is shown.</summary>
    private readonly int last;

    /// <summary>The equation is divided by this, so that polynomials start at u⁰ and other series are monic.</summary>
    private readonly PowerTerm divisor;

    public OperatorPrinter(FormulaPrinter printer, ApproachVariable u, EulerOperator equation, string unknown)
    {
        this.printer = printer;
        this.u = u;
        this.equation = equation;
        this.unknown = unknown;
        last = equation.Last ?? equation.Top + (FurtherPowers * equation.Ramification);

        Fraction Power(int i, int k) => (k * equation.Step) + i;
        var powers = Orders.SelectMany(i => equation.Powers(i, last).Select(k => Power(i, k)));
        var least = powers.Aggregate((a, b) => (b - a).Sign < 0 ? b : a);
        var leading = equation.B[equation.Order][equation.Top];
        divisor = new(leading.Scale, equation.Last is null ? Power(equation.Order, equation.Top) : least);
    }

    private IEnumerable<int> Orders => Enumerable.Range(0, equation.Order + 1).Reverse();

    /// <summary>The equation, highest order first.</summary>
    public string Equation()
    {
        Summand[] rest = equation.Last is null ? [printer.More] : [];
        return printer.Sum([.. Orders.SelectMany(TermsOfOrder), .. rest]) + " = 0";
    }

    /// <summary>The term of the equation that a point of the polygon stands for.</summary>
    public string Term(PolygonPoint point) =>
        printer.Sum([u.Term(Term(point.Order, point.Power), Derivative(point.Order))]);

    /// <summary>The order of its derivative and its power of u.</summary>
    public string Coordinates(PolygonPoint point) =>
        printer.Notation.Bracket(
            $"{printer.Number(point.Order)}, {printer.Number(Term(point.Order, point.Power).Power)}"
        );

    public string Derivative(int order) => printer.Notation.Derivative(unknown, order);

    private PowerTerm Term(int i, int k) =>
        new(equation.B[i][k] / divisor.Coefficient, (k * equation.Step) + i - divisor.Power);

    private Summand[] TermsOfOrder(int i)
    {
        var terms = equation.Powers(i, last).Select(k => Term(i, k)).ToList();
        if (terms.Count <= 1)
        {
            return [.. terms.Select(term => u.Term(term, Derivative(i)))];
        }

        Summand[] rest = terms.Count > MostTerms ? [printer.More] : [];
        string sum = printer.Sum([.. terms.Take(MostTerms).Select(term => u.Term(term)), .. rest]);
        return [new(false, printer.Notation.Product([printer.Notation.Bracket(sum), Derivative(i)]))];
    }
}
