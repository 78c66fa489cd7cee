using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// A factor e^(μt) that all the solutions share. With it divided out, a leap is limited only by how far they grow apart,
/// and by how μ changes.
/// </summary>
internal static class Drift
{
    /// <summary>A short μ keeps the coefficients short.</summary>
    private const int Bits = 24;

    /// <summary>The mean of the characteristic roots at the origin.</summary>
    public static BigFloat Of(TaylorForm form)
    {
        var c = form.FirstTerms;
        int order = c.Length - 1;
        return (-c[order - 1].FirstOrDefault().Round(Bits) / (c[order][0] * order)).Round(precision: 0);
    }

    /// <summary>The equation of u = y e^(−μt), in which D + μ takes the place of D. Its coefficients are polynomials.</summary>
    public static TaylorForm DividedOut(TaylorForm form, BigFloat mu)
    {
        BigFloat[][] Shifted(BigFloat[][] c)
        {
            var byPower = Enumerable
                .Range(0, c.Max(series => series.Length))
                .Select(m =>
                    DenseAlgorithms.TaylorShift([.. c.Select(series => series.ElementAtOrDefault(m))], mu, c.Length)
                )
                .ToList();
            return [.. Enumerable.Range(0, c.Length).Select(i => byPower.Select(row => row[i]).ToArray())];
        }

        return new(Shifted(form.FirstTerms), form.Log2Radius, (bits, log2Step) => Shifted(form.Series(bits, log2Step)));
    }

    /// <summary>The derivatives of e^(μt) f at t = 0, from those of f, by Leibniz's rule.</summary>
    public static T[] TimesExponential<T>(T[] derivatives, T mu)
        where T : struct, IReal<T>
    {
        T[] result = [.. derivatives];
        for (int done = 1; done < result.Length && !mu.IsZero; done++)
        {
            for (int k = result.Length - 1; k >= done; k--)
            {
                result[k] += mu * result[k - 1];
            }
        }

        return result;
    }
}
