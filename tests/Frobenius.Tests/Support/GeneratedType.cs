#nullable disable
using System.Reflection;

namespace Frobenius.Tests.Support;

internal delegate void SpanMethod(ReadOnlySpan<double> x, Span<double> destination);

/// <summary>The generated members of a compiled type, or of an instance if it has parameters.</summary>
internal sealed class GeneratedType(Type type, object instance = null)
{
    public object Instance => instance;

    public double From => Property<double>("From");

    public double To => Property<double>("To");

    public OdeAnalysis Analysis => Property<OdeAnalysis>("Analysis");

    public Func<double, double> this[string method] =>
        type.GetMethod(method, [typeof(double)]).CreateDelegate<Func<double, double>>(instance);

    /// <summary>A static method of a family, which takes the parameters and then x.</summary>
    public double Call(string method, params double[] arguments) =>
        (double)
            type.GetMethod(method, [.. arguments.Select(_ => typeof(double))])
                .Invoke(null, [.. arguments.Cast<object>()]);

    public SpanMethod Span(string method) =>
        type.GetMethod(method, [typeof(ReadOnlySpan<double>), typeof(Span<double>)])
            .CreateDelegate<SpanMethod>(instance);

    public double[] Zeros(string method, double from, double to) =>
        type.GetMethod(method + "Zeros").CreateDelegate<Func<double, double, double[]>>(instance)(from, to);

    public OdeTable Table(string method) =>
        (OdeTable)
            type.GetNestedType("FrobeniusTables", BindingFlags.NonPublic)
                .GetNestedType(method + "Table", BindingFlags.NonPublic)
                .GetField("Evaluator", BindingFlags.NonPublic | BindingFlags.Static)
                .GetValue(null);

    private T Property<T>(string name) => (T)type.GetProperty(name).GetValue(instance);
}
