using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Solving.Series;

/// <summary>The basis at a point in one kind of floating point, with as many terms as its precision and a radius call for.</summary>
internal sealed class RoundedBasis<T>(NumericBasis basis, int precision)
    where T : struct, IReal<T>
{
    private readonly FrobeniusBasis exact = basis.Exact;
    private readonly FrobeniusRecurrence<Complex<T>>?[] recurrences = new FrobeniusRecurrence<Complex<T>>?[
        basis.Exact.Solutions.Count
    ];
    private readonly Dictionary<(int Solution, int Side, int Reach), Expansion<T>> expansions = [];

    public ThetaForm Form { get; } =
        basis.Exact.Form.Depth is null
            ? basis.Exact.Equation.ThetaFormAt(basis.Exact.Point, precision)
            : basis.Exact.Form;

    public static int Magnitude(Complex<T>[] column)
    {
        int largest = BigFloat.ZeroMagnitude;
        foreach (var coefficient in column)
        {
            largest = Math.Max(largest, coefficient.Magnitude);
        }

        return largest;
    }

    /// <summary>A real basis function on one side, for s up to 2^reach.</summary>
    public Expansion<T> Solution(int index, int side, int reach) =>
        expansions.TryGetValue((index, side, reach), out var found)
            ? found
            : expansions[(index, side, reach)] = RealForm(index, side, Columns(index, reach));

    /// <summary>Σ weights[i] · yᵢ. A solution without weight is not worked out.</summary>
    public Expansion<T> Combination(IReadOnlyList<T> weights, int side, int reach) =>
        new Expansion<T>([], exact.Point.IsInfinite, side, precision).Combination(weights, index =>
            Solution(index, side, reach)
        );

    /// <summary>The real basis functions on one side, cut after t^(terms − 1).</summary>
    public Expansion<T>[] PartialSums(int side, int terms) =>
        [
            .. Enumerable
                .Range(0, recurrences.Length)
                .Select(index => RealForm(index, side, [.. Enumerable.Range(0, terms).Select(k => Column(index, k))])),
        ];

    /// <summary>The columns of a solution that matter for s up to 2^reach.</summary>
    public List<Complex<T>[]> Columns(int index, int reach)
    {
        var solution = exact.Solutions[index];
        int degree = basis.Degree(index) ?? -1;

        // Terms can fall and rise again until r + k is well past the largest exponent.
        double settled = (2 * solution.Headroom) + 2;

        // A constant term is left out of the yardstick, since the derivative must be as accurate.
        int constant = solution.LogPower == 0 && solution.Exponent.AsInteger() is { } whole ? -(int)whole : -1;
        int largest = BigFloat.ZeroMagnitude,
            last = 0;
        for (int k = 0; k <= Math.Max(last + exact.Form.Window, Math.Max(settled, degree)); k++)
        {
            var column = Column(index, k);
            int size = Magnitude(column) + (k * reach);
            if (column.Length > 0 && (size >= largest - precision || k <= degree))
            {
                (largest, last) = (k == constant ? largest : Math.Max(largest, size), k);
            }
        }

        return [.. recurrences[index]!.Columns.Take(last + 1)];
    }

    private Complex<T>[] Column(int index, int k)
    {
        var series = recurrences[index] ??= exact
            .Solutions[index]
            .Numeric<T>(Form, precision, (basis.Degree(index) + Form.Depth + 1) ?? 0);
        while (series.Columns.Count <= k)
        {
            series.Extend(exact.Equation.Budget, coefficient => coefficient.Re.Length);
        }

        return series.Columns[k];
    }

    private Expansion<T> RealForm(int index, int side, List<Complex<T>[]> columns)
    {
        var exponent = exact.Solutions[index].Exponent;

        // The imaginary part of the upper solution is the real part of −i times the conjugate of the lower one.
        bool lower = exponent.Im.Sign < 0;
        int parity = exponent.AsInteger() is { IsEven: false } ? 1 : 0;
        ExpansionTerm<T> Term(int j)
        {
            var factorial = Real.Of<T>(new BigFloat(Integers.Factorial(j)), precision);
            var coefficients = new Complex<T>[columns.Count];
            for (int k = 0; k < coefficients.Length; k++)
            {
                var c =
                    j >= columns[k].Length ? default
                    : j < 2 ? columns[k][j]
                    : columns[k][j] / factorial;
                c = side < 0 && (k + parity) % 2 == 1 ? -c : c;
                coefficients[k] = lower ? new(-c.Im, -c.Re) : c;
            }

            return new(lower ? exponent.Conjugate : exponent, j, coefficients);
        }

        return new(
            Enumerable.Range(0, columns.Max(column => column.Length)).Select(Term),
            exact.Point.IsInfinite,
            side,
            precision
        );
    }
}
