using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>
/// The equation on one Taylor step, as y⁽ⁿ⁾ = Σ a · sⁱ · y⁽ʲ⁾ for s from 0 to 1. Each product has one a, i and j, where j = n
/// only if i &gt; 0. Derivatives are taken with respect to x / 2^<see cref="Log2Unit"/>.
/// </summary>
internal sealed class StepEquation<T>(TapeValues<T> values) : StepShape
    where T : struct, IMidpoint<T>
{
    private const int Width = Room.Depth;

    private readonly Ball<T>[] shifted = new Ball<T>[Room.Derivatives * Width];
    private Slot[][] polynomials = [];
    private double largestGrowth;

    public T[] Coefficients { get; } = new T[MostProducts];

    /// <summary>The step in units, between 1/2 and 1 in size.</summary>
    public T Length { get; private set; }

    public int Log2Unit { get; private set; }

    /// <summary>Sets up a step from x towards a target, and returns where it ends. That is NaN if there can be none.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="x">The start.</param>
    /// <param name="target">Where the steps are to end.</param>
    /// <param name="longest">The longest step that the singular points allow.</param>
    /// <param name="growth">The most e-foldings that it may span.</param>
    public double Prepare(Operator equation, double x, double target, double longest, double growth)
    {
        (polynomials, largestGrowth) = (equation.Coefficients, growth);
        Order = equation.Order;
        double distance = Math.Abs(target - x);
        int log2Scale = Doubles.Exponent(Math.Max(Math.Abs(x), Math.Min(distance, longest)));
        Shift(x, log2Scale);
        if (shifted[Order * Width].Sign is not (1 or -1))
        {
            return double.NaN;
        }

        double length = Doubles.Scale(Allowed(Doubles.Scale(Math.Min(distance, longest), -log2Scale)), log2Scale);

        // The last few steps are made equal, since a short one costs nearly as much as a long one.
        const int Few = 4;
        double steps = Math.Ceiling(distance / length);
        double end = steps <= 1 ? target : x + (Math.Sign(target - x) * (steps <= Few ? distance / steps : length));
        if (!(length > 0 && Doubles.IsFinite(end - x)) || end == x)
        {
            return double.NaN;
        }

        Log2Unit = Doubles.Exponent(end - x) + 1;
        Length = default(T).Of(Doubles.Scale(end, -Log2Unit)).Plus(default(T).Of(Doubles.Scale(-x, -Log2Unit)));
        RoughLength = Length.Rounded;
        Normalize(Log2Unit - log2Scale);
        return end;
    }

    /// <summary>The coefficients in powers of the distance from x. That is scaled, so that no power leaves the range of a double.</summary>
    private void Shift(double x, int log2Scale)
    {
        int top = Doubles.ZeroMagnitude;
        for (int i = 0; i < polynomials[Order].Length; i++)
        {
            top = Math.Max(top, values[polynomials[Order][i]].Magnitude + (log2Scale * (i - Order)));
        }

        var centre = Ball<T>.Exactly(x).Scaled(-log2Scale);
        for (int j = 0; j <= Order; j++)
        {
            int degree = polynomials[j].Length - 1;
            for (int i = 0; i <= degree; i++)
            {
                shifted[(j * Width) + i] = values[polynomials[j][i]].RealIn(top - (log2Scale * (i - j)));
            }

            for (int done = 0; done < degree; done++)
            {
                for (int i = (j * Width) + degree - 1; i >= (j * Width) + done; i--)
                {
                    shifted[i] += shifted[i + 1] * centre;
                }
            }
        }
    }

    /// <summary>The longest step, up to a given one, on which no solution changes too fast.</summary>
    private double Allowed(double length)
    {
        while (Load(length) is > 1 and var load)
        {
            const double Shrinking = 0.88;
            int highestPower = Order + Room.Depth;
            length *= load < 16 ? Shrinking : Math.Min(Shrinking, Math.Pow(Math.Min(load, 1e300), -1.0 / highestPower));
        }

        return length;
    }

    /// <summary>Σ |pⱼ/pₙ| (length / growth)ⁿ⁻ʲ, with each pⱼ at its largest on the step.</summary>
    private double Load(double length)
    {
        double load = 0;
        for (int j = 0; j < Order; j++)
        {
            double largest = 0;
            for (int i = polynomials[j].Length - 1; i >= 0; i--)
            {
                largest = (largest * length) + shifted[(j * Width) + i].Size;
            }

            load = (load + largest) * length / largestGrowth;
        }

        return load / shifted[Order * Width].Size;
    }

    private void Normalize(int log2Ratio)
    {
        var length = new Ball<T>(Length, 0).Scaled(log2Ratio);
        var inverse = Ball<T>.Exactly(-1) / shifted[Order * Width];
        ClearProducts();
        for (int j = 0; j <= Order; j++)
        {
            var factor = inverse.Scaled(log2Ratio * (Order - j));
            for (int i = 0; i < polynomials[j].Length; i++)
            {
                factor = i == 0 ? factor : factor * length;
                if ((j < Order || i > 0) && !shifted[(j * Width) + i].IsZero)
                {
                    var a = shifted[(j * Width) + i] * factor;
                    Coefficients[Count] = a.Mid;
                    AddProduct(j, i, a.Mid.Rounded, a.Radius);
                }
            }
        }
    }
}
