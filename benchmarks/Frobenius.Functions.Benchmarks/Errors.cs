namespace Frobenius.Functions.Benchmarks;

/// <summary>The largest error of one library's function, in units, and the arguments that gave it.</summary>
internal sealed class Errors
{
    private const double Bound = 4;
    private static readonly double Unit = Math.ScaleB(1, -52);

    public double Worst { get; private set; }

    public double[] At { get; private set; } = [];

    /// <summary>The arguments at which the result is a number beyond the bound.</summary>
    public List<double[]> Wrong { get; } = [];

    /// <summary>Those at which it is NaN.</summary>
    public List<double[]> Missing { get; } = [];

    /// <summary>Judges a result. The scale is costly and no less than the value, so it is asked for only if it can matter.</summary>
    public void Add(double[] arguments, double result, Ball truth, Lazy<Ball> scale)
    {
        if (double.IsNaN(result))
        {
            Missing.Add(arguments);
            return;
        }

        if (Units(result, truth, truth.Abs()) <= Math.Min(Worst, Bound))
        {
            return;
        }

        double units = Units(result, truth, scale.Value);
        if (!(units <= Bound))
        {
            Wrong.Add(arguments);
        }

        if (!(units <= Worst))
        {
            (Worst, At) = (units, arguments);
        }
    }

    /// <summary>Among subnormal numbers, a unit is their spacing.</summary>
    private static double Units(double result, Ball truth, Ball scale)
    {
        if (double.IsInfinity(result) || double.IsInfinity(truth.ToDouble()))
        {
            return result == truth.ToDouble() ? 0 : double.PositiveInfinity;
        }

        var unit = scale * Unit;
        return ((result - truth).Abs() / (unit.ToDouble() > double.Epsilon ? unit : double.Epsilon)).ToDouble();
    }
}
