using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Reading.Equations;

/// <summary>Prints polynomials, coefficients and equations for people to read. Very long ones are cut short.</summary>
internal sealed class EquationPrinter(Notation notation, Names names)
    : NumberPrinter(notation, digits: 10, longest: 100)
{
    private const int MostTerms = 8;

    /// <summary>Only polynomials this small are worth factoring.</summary>
    private const int FactoredBits = 100;

    private int depth;

    public string Variable => Notation.Symbol(names.Variable);

    public string Unknown => Notation.Symbol(names.Unknown);

    public string Derivative(int order) => Notation.Derivative(Unknown, order);

    public string Place(Point point) =>
        $"{Variable} = {(point.IsInfinite ? Notation.Infinity : Number(point.Location))}";

    /// <summary>operand^exponent as factors of a product: none for the exponent 0.</summary>
    public string[] Powers(string operand, Number exponent) =>
        exponent.IsZero ? [] : [exponent.IsEqualTo(1) ? operand : Notation.Power(operand, Number(exponent))];

    /// <summary>Highest power first.</summary>
    public List<Summand> Polynomial(Polynomial polynomial, string variable) =>
        Shortened(
            Enumerable
                .Range(0, polynomial.Degree + 1)
                .Reverse()
                .Where(k => !polynomial[k].IsZero)
                .Select(k => Multiple(polynomial[k], Powers(variable, k)))
        );

    /// <summary>A polynomial as a constant times factors with whole coefficients, one for each rational root.</summary>
    public (Number Constant, List<string> Factors) Factored(Polynomial polynomial, string variable)
    {
        var (constant, rest, factors) = (polynomial.Leading, polynomial.Monic(), new List<string>());
        void Add(Polynomial monic, int multiplicity)
        {
            Number denominator = monic.IsRational && monic.Bits <= FactoredBits ? monic.Denominator : 1;
            constant /= denominator.Pow(multiplicity);
            factors.AddRange(
                Powers(Factor(Polynomial(monic * denominator, variable)), monic.Degree > 0 ? multiplicity : 0)
            );
        }

        var budget = new WorkBudget();
        if (polynomial is { IsRational: true, Degree: <= Limits.Order, Bits: <= FactoredBits })
        {
            foreach (
                var (root, multiplicity) in Roots
                    .Of(rest, 64, budget)
                    .Where(root => root.Root.IsRational)
                    .OrderBy(root => Math.Abs(root.Root.ToDouble()))
            )
            {
                Add(new(-root, 1), multiplicity);
                rest = Enumerable
                    .Range(0, multiplicity)
                    .Aggregate(rest, (quotient, _) => quotient.Over(new(-root, 1), budget));
            }
        }

        Add(rest, 1);
        return (constant, factors);
    }

    public string Expression(Expression expression) => Sum(Terms(expression, []));

    public string Equation(Equation equation)
    {
        var coefficients = equation is RationalEquation rational
            ? rational.Polynomials.Select(c => Mathematics.Algebra.Expression.Of(new RationalFunction(c))).ToList()
            : [.. equation.Monic, Mathematics.Algebra.Expression.Of(1)];
        return Sum(
                Enumerable
                    .Range(0, coefficients.Count)
                    .Reverse()
                    .SelectMany(i =>
                        coefficients[i].Terms.Count > 1
                            ?
                            [
                                new Summand(
                                    false,
                                    Notation.Product([Notation.Bracket(Expression(coefficients[i])), Derivative(i)])
                                ),
                            ]
                            : Terms(coefficients[i], [Derivative(i)])
                    )
            ) + " = 0";
    }

    private List<Summand> Shortened(IEnumerable<Summand> terms) =>
        [.. terms.Take(MostTerms + 1).Select((term, i) => i < MostTerms ? term : More)];

    private List<Summand> Terms(Expression expression, string[] suffix)
    {
        if (suffix.Length == 0 && expression.AsRational is { Denominator.Degree: 0 } polynomial)
        {
            return Polynomial(polynomial.Numerator, Variable);
        }

        var terms =
            ++depth > 4
                ? [More]
                : Shortened(
                    expression.Terms.Select(term =>
                    {
                        var (top, bottom) = (
                            Factored(term.Factor.Numerator, Variable),
                            Factored(term.Factor.Denominator, Variable)
                        );
                        foreach (var (atom, exponent) in term.Powers.Take(MostTerms))
                        {
                            string argument = Expression(atom.Argument);
                            string operand =
                                atom.Function == Primitive.Identity
                                    ? Notation.Bracket(argument)
                                    : Notation.Call(atom.Function.ToString().ToLowerInvariant(), argument);
                            bool isRoot =
                                atom.Function == Primitive.Identity && (exponent * exponent.Sign * 2).IsEqualTo(1);
                            (exponent.Sign > 0 ? top : bottom).Factors.AddRange(
                                isRoot ? [Notation.Call("sqrt", argument)] : Powers(operand, exponent * exponent.Sign)
                            );
                        }

                        return Multiple(top.Constant / bottom.Constant, [.. top.Factors, .. suffix], bottom.Factors);
                    })
                );
        depth--;
        return terms;
    }
}
