using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>
/// Serves a function from its elements, with no pieces. It is slow. It gives a single value, or stands in for a table that
/// was promised and cannot be fitted. Where even the elements cancel too much to keep the bound, the result is NaN.
/// </summary>
internal sealed record ReferenceZone(ReferenceFunction Function, double Tolerance) : Zone
{
    /// <summary>The result at each expansion point.</summary>
    private readonly (double X, double Value)[] atPoints =
    [
        .. Function.Series.Select(series => (series.Centre.X, Function.AtPoint(series))),
    ];

    public override bool Contains(double x) => true;

    public override double Evaluate(double x)
    {
        foreach (var (point, value) in atPoints)
        {
            if (x == point)
            {
                return value;
            }
        }

        return Function.Rounded(x, new(Tolerance, IsRelative: false)) ?? double.NaN;
    }
}
