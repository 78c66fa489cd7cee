using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Solves an equation with constant coefficients, whose recurrence may have any number of terms.</summary>
internal static class Exponentials
{
    private const int HighestOrder = 4;
    private const int CheckedTerms = 10;

    /// <summary>
    /// A basis solution as a sum of weights times functions of x, or null if the roots have no exact real formulas.
    /// </summary>
    public static List<(Formula Weight, Formula Function)>? Of(
        SymbolicEquation equation,
        Formula centre,
        SymbolicSolution solution
    )
    {
        if (equation.Order > HighestOrder || equation.Monic.Any(p => p.HasVariable))
        {
            return null;
        }

        if (FundamentalSystem(equation, equation.Table.X - centre) is not { } functions)
        {
            return null;
        }

        var expander = new SymbolicExpander(equation.Table, centre);
        var series = functions.ConvertAll(expander.Expand);
        if (Weights(series, solution, equation.Order) is not { } weights)
        {
            return null;
        }

        var terms = weights.Zip(functions, (weight, function) => (Weight: weight, Function: function));
        return [.. terms.Where(term => !term.Weight.IsZero)];
    }

    /// <summary>
    /// tʲ exp(λt) for each root λ of the characteristic polynomial, with cosine and sine for a complex pair.
    /// </summary>
    private static List<Formula>? FundamentalSystem(SymbolicEquation equation, Formula t)
    {
        var table = equation.Table;
        Formula r = table.R;
        var characteristic = Formula.Sum(equation.Monic.Append(1).Select((p, i) => p * r.Pow(i)));
        var roots = FormulaRoots.Of(characteristic, table.R);
        if (!roots.All(HasRealForm))
        {
            return null;
        }

        var functions = new List<Formula>();
        for (int i = 0; i < roots.Count; i++)
        {
            var root = roots[i]!;
            int repeats = roots.Take(i).Count(other => root.IsEqualTo(other!));
            functions.Add(t.Pow(repeats) * RealExponential(table, root, t));
        }

        return functions;
    }

    /// <summary>Only a plain number can be split into its real and imaginary parts.</summary>
    private static bool HasRealForm(Formula? root) =>
        root is { IsExact: true } && (root.IsReal || root.AsNumber is not null);

    /// <summary>
    /// exp(λt). Of a pair a ± ib, the upper root gives exp(at) cos(bt) and the lower exp(at) sin(bt).
    /// </summary>
    private static Formula RealExponential(SymbolTable table, Formula root, Formula t)
    {
        if (root.IsReal)
        {
            return table.Apply(Primitive.Exp, root * t);
        }

        var amplitude = RealExponential(table, root.Scale.Re, t);
        var imaginary = root.Scale.Im;
        var wave = imaginary.Sign > 0 ? Primitive.Cos : Primitive.Sin;
        var frequency = imaginary * imaginary.Sign;
        return amplitude * table.Apply(wave, frequency * t);
    }

    /// <summary>The exact weights with which some series add up to a solution, from its first n terms.</summary>
    private static Formula[]? Weights(List<SymbolicSeries> series, SymbolicSolution solution, int order)
    {
        int start = solution.Exponent.AsInteger!.Value;
        Formula Expected(int power) => power < start ? 0 : solution.Coefficient(power - start, 0);

        var rows = new Formula[order][];
        for (int k = 0; k < order; k++)
        {
            rows[k] = [.. series.Select(f => f[k]), Expected(k)];
        }

        var weights = LinearSystem.Solve(rows);
        Formula Actual(int power) => Formula.Sum(series.Select((f, i) => weights[i] * f[power]));

        bool matches = Enumerable.Range(0, CheckedTerms).All(k => Actual(k).IsEqualTo(Expected(k)));
        return matches && weights.All(weight => weight.IsExact) ? weights : null;
    }
}
