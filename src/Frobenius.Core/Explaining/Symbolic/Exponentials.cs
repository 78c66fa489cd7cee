using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Solves an equation with constant coefficients, whose recurrence may have any number of terms.</summary>
internal static class Exponentials
{
    private const int HighestOrder = 4;
    private const int CheckedTerms = 10;

    /// <summary>A basis solution as a sum of weights times functions of x, or null if the roots have no exact real formulas.</summary>
    public static List<(Formula Weight, Formula Function)>? Of(
        SymbolicEquation equation,
        Formula centre,
        SymbolicSolution solution
    )
    {
        var table = equation.Table;
        if (
            equation.Order > HighestOrder
            || equation.Monic.Any(p => p.HasVariable)
            || Functions(equation, table.X - centre) is not { } functions
        )
        {
            return null;
        }

        int start = solution.Exponent.AsInteger!.Value;
        Formula Expected(int power) => power < start ? 0 : solution.Coefficient(power - start, 0);
        var series = functions.Select(new SymbolicExpander(table, centre).Expand).ToList();
        var weights = Solved([
            .. Enumerable.Range(0, equation.Order).Select(k => (Formula[])[.. series.Select(f => f[k]), Expected(k)]),
        ]);
        bool matches = Enumerable
            .Range(0, CheckedTerms)
            .All(k => Formula.Sum(series.Select((f, i) => weights[i] * f[k])).IsEqualTo(Expected(k)));
        return matches && weights.All(weight => weight.IsExact)
            ? [.. weights.Zip(functions, (w, f) => (w, f)).Where(term => !term.w.IsZero)]
            : null;
    }

    /// <summary>tʲ exp(λt) for each root λ of the characteristic polynomial, with cosine and sine for a complex pair.</summary>
    private static List<Formula>? Functions(SymbolicEquation equation, Formula t)
    {
        var (table, r) = (equation.Table, (Formula)equation.Table.R);
        var roots = FormulaRoots.Of(Formula.Sum(equation.Monic.Append(1).Select((p, i) => p * r.Pow(i))), table.R);
        if (roots.Any(root => root is null || !root.IsExact || (!root.IsReal && root.AsNumber is null)))
        {
            return null;
        }

        Formula Function(Formula root) =>
            root.IsReal
                ? table.Apply(Primitive.Exp, root * t)
                : Function(root.Scale.Re)
                    * table.Apply(
                        root.Scale.Im.Sign > 0 ? Primitive.Cos : Primitive.Sin,
                        root.Scale.Im * root.Scale.Im.Sign * t
                    );
        return
        [
            .. roots.Select(
                (root, i) => t.Pow(roots.Take(i).Count(other => root!.IsEqualTo(other!))) * Function(root!)
            ),
        ];
    }

    /// <summary>Gauss–Jordan elimination. Each row ends with its right side.</summary>
    private static Formula[] Solved(Formula[][] rows)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            int found = Array.FindIndex(rows, i, row => !row[i].IsZero) is >= 0 and var index
                ? index
                : throw new OutOfReachException();
            Formula[] pivot = [.. rows[found].Select(entry => entry / rows[found][i])];
            rows[found] = rows[i];
            rows = [.. rows.Select((row, j) => j == i ? pivot : [.. row.Zip(pivot, (a, b) => a - (b * row[i]))])];
        }

        return [.. rows.Select(row => row[^1])];
    }
}
