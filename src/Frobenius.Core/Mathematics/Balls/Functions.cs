using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Balls;

/// <summary>Principal values of the elementary functions, with radii that cover their arguments and their own errors.</summary>
internal static class Functions<T>
    where T : struct, IMidpoint<T>
{
    /// <summary>An exponential beyond 2 to this power, or below its reciprocal, is not worked out.</summary>
    private const int LargestPower = 1 << 24;

    /// <summary>The radius of an argument up to which a function is taken to be linear, within a factor 2.</summary>
    private const double Narrow = 0.25;

    /// <summary>log₂ of the square of the largest double.</summary>
    private const int Log2LargestAngle = 2048;

    private static readonly Lazy<BigFloat> InverseTurn = new(() =>
        1 / BigMath.Pi(Log2LargestAngle + (2 * Bits)).Scaled(1)
    );

    public static Quantity<T> Pi { get; } = Quantity<T>.Near(BigMath.Pi(2 * Bits), Bits);

    public static Quantity<T> Ln2 { get; } = Quantity<T>.Near(BigMath.Log(new(2, 0, 2 * Bits)), Bits);

    private static int Bits => default(T).Bits;

    public static Quantity<T> WholePower(Quantity<T> z, int power)
    {
        if (power <= 1)
        {
            return power == 1 ? z
                : power == 0 ? 1
                : 1 / WholePower(z, -power);
        }

        var half = WholePower(z, power / 2);
        return power % 2 == 0 ? half * half : half * half * z;
    }

    public static Quantity<T> Power(in Quantity<T> z, in Quantity<T> exponent)
    {
        const int LargestWhole = 1024;
        double rounded = exponent.Rounded;
        if (rounded == Math.Round(rounded) && Math.Abs(rounded) <= LargestWhole && exponent.IsWhole == true)
        {
            return WholePower(z, (int)rounded);
        }

        if (z.IsReal && z.Sign < 0 && exponent.IsWhole == true)
        {
            return Power(-z, exponent) * (rounded % 2 == 0 ? 1 : -1);
        }

        return Exp(exponent * Log(z));
    }

    public static Quantity<T> Exp(in Quantity<T> z)
    {
        var modulus = RealExp(z.Re);
        if (z.IsReal)
        {
            return modulus;
        }

        var angle = Reduced(z.Im);
        double error = angle.Radius + ErrorAt(angle.Size);
        if (!(error < Narrow && angle.Size * default(T).Unit < 1e-16))
        {
            return modulus * Quantity<T>.Of(new(default, 1), new Ball<T>(default, 1));
        }

        var (sin, cos) = angle.Mid.SinCos();
        return modulus * Quantity<T>.Of(new(cos, error), new Ball<T>(sin, error));
    }

    public static Quantity<T> Sin(in Quantity<T> z) =>
        z.IsReal ? Turn(z).Im : (Turn(-z) - Turn(z)).Scaled(-1) * Quantity<T>.ImaginaryUnit;

    public static Quantity<T> Cos(in Quantity<T> z) => z.IsReal ? Turn(z).Re : (Turn(z) + Turn(-z)).Scaled(-1);

    public static Quantity<T> Log(in Quantity<T> z)
    {
        if (z.IsReal && z.Sign > 0)
        {
            return RealLog(z);
        }

        return RealLog(Norm(z)).Scaled(-1) + (Quantity<T>.ImaginaryUnit * Arg(z));
    }

    public static Quantity<T> Abs(in Quantity<T> z) =>
        z.IsReal && z.Sign is { } sign ? (sign < 0 ? -z : z) : Sqrt(Norm(z));

    public static Quantity<T> Arg(in Quantity<T> z)
    {
        if (z.IsReal)
        {
            return z.Sign switch
            {
                1 => default,
                -1 => Pi,
                _ => Quantity<T>.Unknown,
            };
        }

        var x = z.RealIn(z.Magnitude);
        var y = z.ImaginaryIn(z.Magnitude);
        bool mayCrossTheCut = x.Sign != 1 && y.Sign is null;
        return z.RelativeError < Narrow && !mayCrossTheCut
            ? Quantity<T>.Of(new(y.Mid.Atan2(x.Mid), (4 * z.RelativeError) + ErrorAt(Math.PI)))
            : Quantity<T>.Unknown;
    }

    /// <summary>The root of a square of a double is exact.</summary>
    public static Quantity<T> Sqrt(in Quantity<T> z)
    {
        if (!z.IsReal || z.Sign != 1)
        {
            return z.IsZero ? z
                : z.IsReal && z.Sign < 0 ? Quantity<T>.ImaginaryUnit * Sqrt(-z)
                : Exp(Log(z).Scaled(-1));
        }

        int half = z.Magnitude >> 1;
        var square = z.RealIn(2 * half);
        var root = Ball<T>.Exactly(Math.Sqrt(square.Size));
        var excess = (root * root) - square;
        for (int bits = 52; bits < Bits && !excess.IsZero; bits *= 2)
        {
            root = new(root.Mid.Plus(excess.Mid.Over(root.Mid).Scaled(-1).Negated()), 0);
            excess = (root * root) - square;
        }

        return Quantity<T>.Of(root.Widened(excess.Bound / root.Size), half);
    }

    /// <summary>An angle. From a large one that is exact, whole turns are taken off exactly.</summary>
    private static Ball<T> Reduced(in Quantity<T> angle)
    {
        const int Log2Large = 30;
        int magnitude = angle.Magnitude;
        if (magnitude < Log2Large || magnitude > Log2LargestAngle || angle.RelativeError != 0)
        {
            return angle.RealIn(0);
        }

        var turns =
            angle.RealIn(magnitude).Mid.Exact.Scaled(magnitude)
            * InverseTurn.Value.Round(magnitude + Bits + 8).Round(0);
        var fraction = turns - new BigFloat(turns.NearestInteger());
        return new Ball<T>(default(T).Nearest(fraction), default(T).Unit) * Pi.RealIn(-1);
    }

    private static Quantity<T> Norm(in Quantity<T> z) => (z.Re * z.Re) + (z.Im * z.Im);

    private static Quantity<T> Turn(in Quantity<T> angle) => Exp(Quantity<T>.ImaginaryUnit * angle);

    /// <summary>The error of a function of the midpoint.</summary>
    private static double ErrorAt(double argument) => default(T).Unit * (128 + (2 * argument));

    private static Quantity<T> RealExp(in Quantity<T> x)
    {
        if (x.IsZero)
        {
            return 1;
        }

        if (x.Rounded < -LargestPower && x.RelativeError < Narrow)
        {
            return Quantity<T>.Of(new(default, 1), -LargestPower);
        }

        var argument = x.RealIn(0);
        if (!(argument.Size <= LargestPower && argument.Radius < Narrow))
        {
            return Quantity<T>.Unknown;
        }

        var mantissa = argument.Mid.Exp(out int power);
        double error = (2 * argument.Radius) + ErrorAt(argument.Size);
        return Quantity<T>.Of(new(mantissa, mantissa.Rounded * error), power);
    }

    private static Quantity<T> RealLog(in Quantity<T> x)
    {
        if (x.Sign != 1 || !(x.RelativeError < Narrow))
        {
            return Quantity<T>.Unknown;
        }

        int power = x.Magnitude;
        var mantissa = x.RealIn(power);
        bool isPowerOfTwo = mantissa.Size == 1 && (mantissa - Ball<T>.Exactly(1)).IsZero;
        Ball<T> logarithm = isPowerOfTwo ? default : new(mantissa.Mid.Log(), (2 * x.RelativeError) + ErrorAt(1));
        return Quantity<T>.Of(logarithm) + (Ln2 * power);
    }
}
