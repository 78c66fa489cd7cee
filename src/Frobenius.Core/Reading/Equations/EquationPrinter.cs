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

    /// <summary>The levels of functions within functions that are shown.</summary>
    private const int MostLevels = 4;

    /// <summary>Only polynomials this small are worth factoring.</summary>
    private const int FactoredBits = 100;

    /// <summary>Only exact roots are shown, so the others need no more bits than this.</summary>
    private const int RootPrecision = 64;

    public string Variable => Notation.Symbol(names.Variable);

    public string Unknown => Notation.Symbol(names.Unknown);

    public string Derivative(int order) => Notation.Derivative(Unknown, order);

    public string Place(Point point)
    {
        string location = point.IsInfinite ? Notation.Infinity : Number(point.Location);
        return $"{Variable} = {location}";
    }

    /// <summary>operand^exponent as factors of a product: none for the exponent 0.</summary>
    public string[] Powers(string operand, Number exponent)
    {
        if (exponent.IsZero)
        {
            return [];
        }

        return exponent.IsEqualTo(1) ? [operand] : [Notation.Power(operand, Number(exponent))];
    }

    /// <summary>Highest power first.</summary>
    public List<Summand> Polynomial(Polynomial polynomial, string variable)
    {
        var powers = Enumerable.Range(0, polynomial.Degree + 1).Reverse().Where(k => !polynomial[k].IsZero);
        return Shortened(powers.Select(k => Multiple(polynomial[k], Powers(variable, k))));
    }

    /// <summary>A polynomial as a constant times factors with whole coefficients, one for each rational root.</summary>
    public (Number Constant, List<string> Factors) Factored(Polynomial polynomial, string variable)
    {
        var constant = polynomial.Leading;
        var factors = new List<string>();
        foreach (var (monic, multiplicity) in MonicFactors(polynomial))
        {
            Number denominator = monic.IsRational && monic.Bits <= FactoredBits ? monic.Denominator : 1;
            constant /= denominator.Pow(multiplicity);
            string factor = Factor(Polynomial(monic * denominator, variable));
            factors.AddRange(Powers(factor, multiplicity));
        }

        return (constant, factors);
    }

    public string Expression(Expression expression) => Expression(expression, level: 0);

    /// <summary>The equation as Σ cᵢ y⁽ⁱ⁾ = cₙ g, the highest derivative first.</summary>
    public string Equation(Equation equation)
    {
        var coefficients = equation.WrittenCoefficients();
        var leftSide = new List<Summand>();
        for (int i = equation.Order; i >= 0; i--)
        {
            leftSide.AddRange(TimesDerivative(coefficients[i], i));
        }

        // Printing is no part of the equation's work, so it has a budget of its own.
        var algebra = new ExpressionAlgebra(equation.Precision, new WorkBudget());
        var rightSide = algebra.Multiply(coefficients[equation.Order], equation.NormalForm.RightSide);
        return $"{Sum(leftSide)} = {Expression(rightSide)}";
    }

    /// <summary>
    /// x − r for each rational root r, the smallest first, and then what is left unless that is constant.
    /// </summary>
    private static List<(Polynomial Monic, int Multiplicity)> MonicFactors(Polynomial polynomial)
    {
        var factors = new List<(Polynomial Monic, int Multiplicity)>();
        var rest = polynomial.Monic();
        if (polynomial is { IsRational: true, Degree: <= Limits.Order, Bits: <= FactoredBits })
        {
            var budget = new WorkBudget();
            var rationalRoots = Roots.Of(rest, RootPrecision, budget).Where(root => root.Root.IsRational);
            foreach (var (root, multiplicity) in rationalRoots.OrderBy(root => Math.Abs(root.Root.ToDouble())))
            {
                var linear = new Polynomial(-root, 1);
                factors.Add((linear, multiplicity));
                for (int i = 0; i < multiplicity; i++)
                {
                    rest = rest.Over(linear, budget);
                }
            }
        }

        if (rest.Degree > 0)
        {
            factors.Add((rest, 1));
        }

        return factors;
    }

    /// <summary>Divides a polynomial by a factor as often as that leaves no remainder, and says how often.</summary>
    private static int DivideOut(ref Polynomial polynomial, Polynomial factor)
    {
        var budget = new WorkBudget();
        int count = 0;
        while (factor.Degree > 0 && polynomial.Degree >= factor.Degree)
        {
            var (quotient, remainder) = polynomial.Divide(factor, budget);
            if (!remainder.IsZero)
            {
                break;
            }

            polynomial = quotient;
            count++;
        }

        return count;
    }

    private List<Summand> Shortened(IEnumerable<Summand> terms) =>
        [.. terms.Take(MostTerms + 1).Select((term, i) => i < MostTerms ? term : More)];

    private List<Summand> TimesDerivative(Expression coefficient, int order)
    {
        if (coefficient.Terms.Count <= 1)
        {
            return Terms(coefficient, [Derivative(order)], level: 0);
        }

        string product = Notation.Product([Notation.Bracket(Expression(coefficient)), Derivative(order)]);
        return [new Summand(Negative: false, product)];
    }

    private string Expression(Expression expression, int level) => Sum(Terms(expression, [], level));

    /// <summary>The terms of an expression, each with the factors of the suffix at its end.</summary>
    private List<Summand> Terms(Expression expression, string[] suffix, int level)
    {
        if (suffix.Length == 0 && expression.AsRational is { Denominator.Degree: 0 } polynomial)
        {
            return Polynomial(polynomial.Numerator, Variable);
        }

        if (level >= MostLevels)
        {
            return [More];
        }

        return Shortened(expression.Terms.Select(term => Term(term, suffix, level)));
    }

    private Summand Term(Monomial term, string[] suffix, int level)
    {
        var (numerator, denominator) = (term.Factor.Numerator, term.Factor.Denominator);
        var powers = term.Powers.Take(MostTerms).ToList();
        for (int i = 0; i < powers.Count; i++)
        {
            // The algebra keeps u^(5/3) as u · u^(2/3). In print it has one exponent.
            if (powers[i].Atom is { Function: Primitive.Identity, Argument.AsRational: { Denominator.Degree: 0 } u })
            {
                int whole = DivideOut(ref numerator, u.Numerator) - DivideOut(ref denominator, u.Numerator);
                powers[i] = new(powers[i].Atom, powers[i].Exponent + whole);
            }
        }

        var top = Factored(numerator, Variable);
        var bottom = Factored(denominator, Variable);
        var quotients = TypedQuotients.Extract(powers, names.Functions);
        foreach (var (atom, exponent) in powers)
        {
            var factors = exponent.Sign > 0 ? top.Factors : bottom.Factors;
            factors.AddRange(PowersOfAtom(atom, exponent * exponent.Sign, level));
        }

        foreach (var (function, argument, exponent) in quotients)
        {
            top.Factors.AddRange(Powers(Notation.Call(function, Expression(argument, level + 1)), exponent));
        }

        return Multiple(top.Constant / bottom.Constant, [.. top.Factors, .. suffix], bottom.Factors);
    }

    private string[] PowersOfAtom(Atom atom, Number exponent, int level)
    {
        string argument = Expression(atom.Argument, level + 1);
        if (atom.Function != Primitive.Identity)
        {
            string function = atom.Function.ToString().ToLowerInvariant();
            return Powers(Notation.Call(function, argument), exponent);
        }

        if ((exponent * 2).IsEqualTo(1))
        {
            return [Notation.Call("sqrt", argument)];
        }

        return Powers(argument == Variable ? argument : Notation.Bracket(argument), exponent);
    }
}
