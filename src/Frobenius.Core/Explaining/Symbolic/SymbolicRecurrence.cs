using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// The recurrence of <see cref="Solving.Series.FrobeniusRecurrence{T}"/> for formulas. Column k holds the coefficients of
/// t^(r + k) lnʲt / j!, and Σ Q_m(r + k − m + shift) · column[k − m] = 0.
/// </summary>
internal sealed class SymbolicRecurrence(
    LocalForm form,
    Formula exponent,
    int logPower,
    IReadOnlyList<Formula> exponents
)
{
    private readonly List<Formula[]> columns =
    [
        [.. Enumerable.Repeat((Formula)0, logPower), (Number)Integers.Factorial(logPower)],
    ];

    public Formula Coefficient(int k, int power)
    {
        while (columns.Count <= k)
        {
            columns.Add(Column(columns.Count));
        }

        return power < columns[k].Length ? columns[k][power] / (Number)Integers.Factorial(power) : 0;
    }

    private Formula[] Column(int k)
    {
        var (r, right) = (form.Table.R, Enumerable.Range(0, form.Order).Select(_ => new List<Formula>()).ToArray());
        for (int m = 1; m <= Math.Min(k, form.Depth ?? k); m++)
        {
            var earlier = columns[k - m];
            form.Table.Spend(
                earlier.Length == 0 ? 0.1 : 16,
                earlier.Length == 0 ? 0 : Math.Min(earlier[0].Scale.Bits, 4096)
            );
            Formula? row = null;
            for (int i = 0; i < earlier.Length; i++)
            {
                row = row is null ? form[m].Factored() : row.Derivative(r) / i;
                var weight = row.With(r, exponent + (k - m));
                for (int j = 0; j + i < earlier.Length; j++)
                {
                    right[j].Add(weight * earlier[j + i]);
                }
            }
        }

        return right[0].Count == 0 ? [] : Solve(k, right);
    }

    private Formula[] Solve(int k, List<Formula>[] right)
    {
        // Q₀(r + k + shift) = Π (r − rᵢ + k + shift). Each factor that vanishes adds one power of ln t.
        var factors = exponents.Select(other => exponent - other + k).Where(factor => !factor.IsZero).ToList();
        int resonant = form.Order - factors.Count,
            logs = Math.Min(right.Count(part => part.Count > 0), factors.Count);
        Formula[] indicial = [1, .. Enumerable.Repeat((Formula)0, logs)],
            column = [.. Enumerable.Repeat((Formula)0, logs + resonant)];
        foreach (var factor in factors)
        {
            for (int i = logs - 1; i >= 0; i--)
            {
                indicial[i] = (indicial[i] * factor) + (i > 0 ? indicial[i - 1] : 0);
            }
        }

        for (int j = logs - 1; j >= 0; j--)
        {
            column[j + resonant] =
                -Formula.Sum(
                    right[j]
                        .Concat(Enumerable.Range(1, logs - 1 - j).Select(i => indicial[i] * column[j + resonant + i]))
                ) / indicial[0];
        }

        return [.. column.Take(Array.FindLastIndex(column, c => !c.IsZero) + 1)];
    }
}
