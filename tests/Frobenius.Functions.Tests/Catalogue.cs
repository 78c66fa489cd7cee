using System.Reflection;

namespace Frobenius.Functions.Tests;

/// <summary>The methods of <see cref="Special"/> by name.</summary>
internal static class Catalogue
{
    public delegate void SpanMethod(ReadOnlySpan<double> x, Span<double> destination);

    public static Dictionary<string, MethodInfo> Scalars { get; } = Returning(typeof(double));

    public static Dictionary<string, MethodInfo> Spans { get; } = Returning(typeof(void));

    public static double Call(string name, params double[] arguments) =>
        (double)Scalars[name].Invoke(null, [.. arguments.Cast<object>()]);

    public static SpanMethod Span(string name) => Spans[name].CreateDelegate<SpanMethod>();

    private static Dictionary<string, MethodInfo> Returning(Type type) =>
        typeof(Special)
            .GetMethods(BindingFlags.Public | BindingFlags.Static)
            .Where(method => method.ReturnType == type)
            .ToDictionary(method => method.Name);
}
