namespace Frobenius.Benchmarks;

/// <summary>Evaluates a function at each x.</summary>
internal delegate void Loop(ReadOnlySpan<double> x, Span<double> y);

/// <summary>One way to compute a function.</summary>
internal sealed record Contender(string Name, Loop Loop)
{
    /// <summary>The scalar overload of a generated evaluator.</summary>
    public const string Scalar = "scalar";

    /// <summary>Its span overload.</summary>
    public const string Span = "span";

    public const string Glibc = "glibc";
    public const string MathNet = "MathNet";
    public const string Gsl = "GSL";

    public static Contender Calling(string name, Func<double, double> function)
    {
        return new(name, Loop);

        void Loop(ReadOnlySpan<double> x, Span<double> y)
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = function(x[i]);
            }
        }
    }
}
