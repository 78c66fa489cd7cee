using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>One solution on its way along the real axis, by Taylor steps, with a bound on its error.</summary>
internal sealed class TaylorMarch<T>
    where T : struct, IMidpoint<T>
{
    /// <summary>The share of the distance to the nearest singular point that a step may take.</summary>
    private const double StepShare = 0.45;

    /// <summary>A step takes x at most this factor further, so that one unit of length serves for all of it.</summary>
    private const double LargestStride = 1 << 20;

    private readonly SingularPoints<T> singular;
    private readonly StepEquation<T> step;
    private readonly RoughSeries rough;
    private readonly StepSeries<T> series;
    private readonly ErrorEllipsoid errors = new();
    private readonly double[] before = new double[Room.Derivatives];
    private readonly double[] radii = new double[Room.Derivatives];

    /// <summary>y⁽ʲ⁾ is state[j] · 2^(exponent − j · log2Unit).</summary>
    private readonly T[] state = new T[Room.Derivatives];
    private int exponent;
    private int log2Unit;
    private Operator equation = null!;

    public TaylorMarch(TapeValues<T> values, SingularPoints<T> singular)
    {
        this.singular = singular;
        step = new(values);
        rough = new(step, StepSeries<T>.MostTerms);
        series = new(step, rough);
    }

    public double X { get; private set; }

    /// <summary>About the length of the last step.</summary>
    public double StepLength => Doubles.PowerOfTwo(log2Unit);

    /// <summary>y⁽ʲ⁾ at <see cref="X"/>, for a j below the order.</summary>
    public Quantity<T> this[int j] => Quantity<T>.Of(new Ball<T>(state[j], errors[j]), exponent - (j * log2Unit));

    /// <summary>The series of y⁽ʲ⁾ on the last step, in the share of it that has been covered, and the power of two that is its unit.</summary>
    public (T[] Terms, int Exponent) LastSeries(int j)
    {
        var terms = new T[rough.Last + 1];
        for (int m = 0; m < terms.Length; m++)
        {
            terms[m] = series.Term(j, m);
        }

        return (terms, exponent - (j * log2Unit));
    }

    /// <summary>Starts from known values, with a length over which they are likely to change.</summary>
    public void Start(Operator carrier, double x, Quantity<T>[] derivatives, double length)
    {
        (equation, X) = (carrier, x);
        log2Unit = Doubles.Exponent(length);
        exponent = Doubles.ZeroMagnitude;
        for (int j = 0; j < equation.Order; j++)
        {
            exponent = Math.Max(exponent, derivatives[j].Magnitude + (j * log2Unit));
        }

        for (int j = 0; j < equation.Order; j++)
        {
            var value = derivatives[j].RealIn(exponent - (j * log2Unit));
            (state[j], radii[j]) = (value.Mid, value.Radius);
        }

        errors.Start(radii, equation.Order);
    }

    /// <summary>Takes one step towards a target. It fails if there can be none, or no digit is left.</summary>
    public bool Step(double target, Effort effort)
    {
        double longest = Math.Min(StepShare * singular.DistanceFrom(X), LargestStride * (Math.Abs(X) + StepLength));
        double end = step.Prepare(equation, X, target, longest, effort.Growth);
        if (double.IsNaN(end) || !ChangeUnit(step.Log2Unit))
        {
            return false;
        }

        // The solution itself gives the column of the transfer matrix that it has most of.
        int own = 0;
        for (int j = 0; j < equation.Order; j++)
        {
            before[j] = state[j].Rounded;
            own = Math.Abs(before[j]) > Math.Abs(before[own]) ? j : own;
        }

        if (!FindColumnsBut(own) || !series.Carry(state, effort.Tolerance))
        {
            return false;
        }

        FindOwnColumn(own);
        errors.Carry(series.Residuals, series.LateResiduals, series.LatePower);
        X = end;
        return true;
    }

    private bool FindColumnsBut(int own)
    {
        rough.Reserve();
        for (int j = 0; j < equation.Order; j++)
        {
            if (j != own && !rough.RunColumn(j))
            {
                return false;
            }

            for (int i = 0; i < equation.Order; i++)
            {
                errors.Transfer[(i * Room.Order) + j] = j == own ? 0 : rough.Sums[i];
            }
        }

        return true;
    }

    private void FindOwnColumn(int own)
    {
        for (int i = 0; i < equation.Order; i++)
        {
            double rest = state[i].Rounded;
            for (int j = 0; j < equation.Order; j++)
            {
                rest -= errors.Transfer[(i * Room.Order) + j] * before[j];
            }

            errors.Transfer[(i * Room.Order) + own] = rest / before[own];
        }
    }

    /// <summary>Also brings the largest value near 1.</summary>
    private bool ChangeUnit(int newLog2Unit)
    {
        int further = newLog2Unit - log2Unit;
        int largest = Doubles.ZeroMagnitude;
        bool hasDigits = false;
        for (int j = 0; j < equation.Order; j++)
        {
            largest = Math.Max(largest, Doubles.Exponent(state[j].Rounded) + (j * further));
            hasDigits |= Math.Abs(state[j].Rounded) > errors[j];
        }

        for (int j = 0; j < equation.Order; j++)
        {
            state[j] = state[j].Scaled((j * further) - largest);
        }

        errors.Rescale(-largest, further);
        (exponent, log2Unit) = (exponent + largest, newLog2Unit);
        return hasDigits;
    }
}
