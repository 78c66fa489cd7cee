namespace Frobenius.Core.Mathematics.Balls;

/// <summary>
/// A coefficient a · ln t + b of a series with a logarithm. On it the operator t d/dt acts as k + ε with ε² = 0, so it
/// follows the recurrence of a plain series if it is taken as the dual number a + b ε.
/// </summary>
internal readonly struct LogBall<T>(Ball<T> a, Ball<T> b) : IBall<LogBall<T>, T>
    where T : struct, IMidpoint<T>
{
    private readonly Ball<T> a = a;
    private readonly Ball<T> b = b;

    /// <summary>The first coefficient of a series that starts without a logarithm.</summary>
    public static LogBall<T> One => new(default, Ball<T>.Exactly(1));

    /// <summary>That of a series that starts with one.</summary>
    public static LogBall<T> Logarithm => new(Ball<T>.Exactly(1), default);

    public double Size => a.Size + b.Size;

    public double Radius => a.Radius + b.Radius;

    public bool IsZero => a.IsZero && b.IsZero;

    public Quantity<T> OfLogarithm => Quantity<T>.Of(a);

    /// <summary>A constant of the recurrence, as a factor.</summary>
    public LogBall<T> Of(in Quantity<T> value) => new(value.RealIn(0), default);

    public Quantity<T> Value(in Quantity<T> logarithm) => (Quantity<T>.Of(a) * logarithm) + Quantity<T>.Of(b);

    public LogBall<T> Plus(LogBall<T> other) => new(a + other.a, b + other.b);

    public LogBall<T> Times(LogBall<T> other) => new(a * other.a, (a * other.b) + (b * other.a));

    public LogBall<T> TimesReal(Ball<T> factor) => new(a * factor, b * factor);

    /// <summary>
    /// At another exponent the divisor is a multiple of ε. That brings in the logarithm, and leaves b free: it is 0, as the
    /// leading term of another solution. A second power of the logarithm has no place here.
    /// </summary>
    public LogBall<T> Over(LogBall<T> other)
    {
        if (other.a.IsZero)
        {
            return new(a.IsZero ? b / other.b : Ball<T>.Unknown, default);
        }

        var quotient = a / other.a;
        return new(quotient, (b - (quotient * other.b)) / other.a);
    }

    public LogBall<T> Index(int k) => new(Ball<T>.Exactly(k), Ball<T>.Exactly(1));

    public LogBall<T> TimesIndex(int k) => new(a.TimesIndex(k), b.TimesIndex(k) + a);

    public LogBall<T> OverIndex(int k) => new(a.OverIndex(k), (b - a.OverIndex(k)).OverIndex(k));

    public LogBall<T> Widened(double radius) => new(a.Widened(radius), b.Widened(radius));
}
