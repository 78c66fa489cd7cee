using System.Diagnostics;
using System.Linq.Expressions;
using System.Runtime.InteropServices;
using Frobenius.Tests.Support;
using MathNet.Numerics.Distributions;
using static MathNet.Numerics.SpecialFunctions;

namespace Frobenius.Functions.Benchmarks;

/// <summary>Evaluates a function for each place in y. The arguments come point by point.</summary>
internal delegate void Loop(double[] arguments, double[] y);

/// <summary>Each library's function in a loop of its own language, so that none pays for a delegate or a transition.</summary>
internal static class Loops
{
    private static readonly nint Native = BuildNative();

    private static readonly Dictionary<string, LambdaExpression> OfMathNet = new()
    {
        ["BesselJ0"] = (double x) => BesselJ(0, x),
        ["BesselJ1"] = (double x) => BesselJ(1, x),
        ["BesselY0"] = (double x) => BesselY(0, x),
        ["BesselY1"] = (double x) => BesselY(1, x),
        ["BesselI0"] = (double x) => BesselI0(x),
        ["BesselI1"] = (double x) => BesselI1(x),
        ["BesselK0"] = (double x) => BesselK0(x),
        ["BesselK1"] = (double x) => BesselK1(x),
        ["BesselI0Scaled"] = (double x) => BesselIScaled(0, x),
        ["BesselI1Scaled"] = (double x) => BesselIScaled(1, x),
        ["BesselK0Scaled"] = (double x) => BesselK0e(x),
        ["BesselK1Scaled"] = (double x) => BesselK1e(x),
        ["AiryAi"] = (double x) => AiryAi(x),
        ["AiryBi"] = (double x) => AiryBi(x),
        ["AiryAiPrime"] = (double x) => AiryAiPrime(x),
        ["AiryBiPrime"] = (double x) => AiryBiPrime(x),
        ["Erf"] = (double x) => Erf(x),
        ["Erfc"] = (double x) => Erfc(x),
        ["NormalCdf"] = (double x) => Normal.CDF(0, 1, x),
        ["ExpIntegralE1"] = (double x) => ExponentialIntegral(x, 1),
        ["BesselJ"] = (double nu, double x) => BesselJ(nu, x),
        ["BesselY"] = (double nu, double x) => BesselY(nu, x),
        ["BesselI"] = (double nu, double x) => BesselI(nu, x),
        ["BesselK"] = (double nu, double x) => BesselK(nu, x),
        ["GammaP"] = (double a, double x) => GammaLowerRegularized(a, x),
        ["GammaQ"] = (double a, double x) => GammaUpperRegularized(a, x),
        ["BetaRegularized"] = (double a, double b, double x) => BetaRegularized(a, b, x),
    };

    private delegate void SpanMethod(ReadOnlySpan<double> x, Span<double> destination);

    public static IReadOnlyList<string> Rivals { get; } = ["glibc", "GSL", "Boost", "MathNet"];

    public static Loop Scalar(string function)
    {
        var method = typeof(Special).GetMethods().Single(m => m.Name == function && m.ReturnType == typeof(double));
        return Compile(method.GetParameters().Length, arguments => Expression.Call(method, arguments));
    }

    public static Loop Span(string function)
    {
        var method = typeof(Special).GetMethods().Single(m => m.Name == function && m.ReturnType == typeof(void));
        var span = method.CreateDelegate<SpanMethod>();
        return (x, y) => span(x, y);
    }

    /// <summary>Null if the library lacks the function, or is not installed.</summary>
    public static unsafe Loop? OfRival(string library, string function)
    {
        if (library == "MathNet")
        {
            return OfMathNet.TryGetValue(function, out var lambda)
                ? Compile(lambda.Parameters.Count, arguments => Expression.Invoke(lambda, arguments))
                : null;
        }

        if (Native == 0 || !NativeLibrary.TryGetExport(Native, $"{library}_{function}", out nint address))
        {
            return null;
        }

        return (arguments, y) =>
        {
            fixed (
                double* input = arguments,
                    output = y
            )
            {
                ((delegate* unmanaged<double*, double*, int, void>)address)(input, output, y.Length);
            }
        };
    }

    /// <summary>for (i = 0; i &lt; y.Length; i++) y[i] = call(arguments[arity · i], …).</summary>
    private static Loop Compile(int arity, Func<IEnumerable<Expression>, Expression> call)
    {
        var arguments = Expression.Parameter(typeof(double[]));
        var y = Expression.Parameter(typeof(double[]));
        var i = Expression.Variable(typeof(int));
        var end = Expression.Label();
        var first = Expression.Multiply(i, Expression.Constant(arity));
        Expression Argument(int k) => Expression.ArrayIndex(arguments, Expression.Add(first, Expression.Constant(k)));

        var step = Expression.Block(
            Expression.IfThen(Expression.GreaterThanOrEqual(i, Expression.ArrayLength(y)), Expression.Break(end)),
            Expression.Assign(Expression.ArrayAccess(y, i), call(Enumerable.Range(0, arity).Select(Argument))),
            Expression.PreIncrementAssign(i)
        );
        return Expression.Lambda<Loop>(Expression.Block([i], Expression.Loop(step, end)), arguments, y).Compile();
    }

    /// <summary>Compiles rivals.cpp for this processor, unless that was done. Without a C++ compiler the result is 0.</summary>
    private static nint BuildNative()
    {
        string source = Path.Combine(Repository.Root, "benchmarks/Frobenius.Functions.Benchmarks/rivals.cpp");
        string library = Path.Combine(AppContext.BaseDirectory, "librivals.so");
        if (File.GetLastWriteTimeUtc(library) < File.GetLastWriteTimeUtc(source))
        {
            string[] gsl = NativeLibrary.TryLoad("libgsl.so", out _) ? ["-DWITH_GSL", "-lgsl"] : [];
            string[] options =
            [
                "-O2",
                "-DNDEBUG",
                "-march=native",
                "-std=c++17",
                "-shared",
                "-fPIC",
                "-fno-semantic-interposition",
            ];
            try
            {
                using var compiler = Process.Start("c++", [.. options, source, "-o", library, .. gsl]);
                compiler.WaitForExit();
            }
            catch (System.ComponentModel.Win32Exception)
            {
                Console.Error.WriteLine("There is no C++ compiler, so glibc, GSL and Boost are left out.");
            }
        }

        return NativeLibrary.TryLoad(library, out nint handle) ? handle : 0;
    }
}
