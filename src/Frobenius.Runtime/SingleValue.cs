using Frobenius.Core.Fitting;
using Frobenius.Core.Planning;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Runtime;

/// <summary>One value of one function from the full engine, which continues its solution and fits no pieces.</summary>
internal static class SingleValue
{
    /// <param name="series">The solutions.</param>
    /// <param name="function">The function, numbered as in <see cref="OdeMember"/>.</param>
    /// <param name="x">The argument.</param>
    /// <exception cref="OdeException">The request is refused.</exception>
    public static double Of(LocalSolutions series, int function, double x)
    {
        bool isAbsentParticular = function >= 2 * series.Solutions.Count;
        if (series.Request.Terms is not null)
        {
            return isAbsentParticular ? 0 : PartialSums.Of(series)[function].Evaluate(x);
        }

        var paths = Method.Solve(series, Wanted.Only());
        if (!(x >= paths.Interval.From && x <= paths.Interval.To))
        {
            return double.NaN;
        }

        if (isAbsentParticular)
        {
            return 0;
        }

        var unfitted = paths.Series.Equation.Precision.Try(() => paths.WithoutPieces().Fit([function])).Value;
        double value = unfitted is null ? double.NaN : new OdeTable(unfitted[function]).Evaluate(x);

        // Where the elements cancel too much, only the fitter knows how to ask for better ones.
        return double.IsNaN(value)
            ? new OdeTable(Method.Solve(paths.Series, Wanted.Only(function))[function]).Evaluate(x)
            : value;
    }
}
