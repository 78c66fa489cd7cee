using System.ComponentModel;
using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Direct.Running;
using Frobenius.Core.Direct.Tabulating;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Balls;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Evaluation;
using Frobenius.Runtime;

namespace Frobenius;

/// <summary>For generated code: the attributes of a type with parameters, parsed once.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeFamily
{
    private readonly Lazy<EquationSyntax> syntax;
    private Lazy<FastPath?>? fastPath;

    /// <summary>No values have an interval that reaches beyond this one.</summary>
    private readonly Interval widest;

    /// <summary>
    /// A family that the generator has accepted, with its order for general values. Null stands for an option that was
    /// not given.
    /// </summary>
    public OdeFamily(
        string equation,
        string parameters,
        string? where,
        string? variable,
        int order,
        double at,
        double? from,
        double? to,
        double? tolerance,
        int? terms,
        params string[] definitions
    )
    {
        Request = new(new(equation, where, variable, parameters), at, from, to)
        {
            Tolerance = tolerance,
            Terms = terms,
            Definitions = definitions,
        };
        syntax = new(() => EquationSyntax.Parse(Request.Text));
        Order = order;
        widest = terms is null ? Request.CheckOptions() ?? Interval.Unobstructed(at) : Interval.WholeLine(at);
    }

    internal Request Request { get; }

    internal EquationSyntax Syntax => syntax.Value;

    internal int Order { get; }

    /// <summary>Null if each call of <see cref="Value"/> runs the full engine.</summary>
    internal FastPath? FastPath => fastPath?.Value;

    /// <summary>Gives this family the fast path that the generator derived for it, and returns the family.</summary>
    public OdeFamily WithFastPath(string text)
    {
        fastPath = new(() =>
            PathReader.Read(text, Request.CheckOptions()) is { } path
                ? path with
                {
                    Tape = TapeValues<Pair>.WithConstants(path.Tape),
                }
                : null
        );
        return this;
    }

    /// <summary>The equation for one value of each parameter.</summary>
    /// <exception cref="ArgumentException">A value is NaN or infinite.</exception>
    /// <exception cref="OdeException">The equation is refused for these values.</exception>
    public OdeMember Member(params double[] arguments)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            Ode.Require(arguments[i], Syntax.Parameters[i].Identifier, mayBeInfinite: false);
        }

        return OdeException.Guard(() => new OdeMember(this, new(Syntax, arguments)));
    }

    /// <summary>One function at one x, with no table. It is NaN where <see cref="Member"/> would throw.</summary>
    /// <param name="function">The function, numbered as in <see cref="OdeMember"/>.</param>
    /// <param name="arguments">One value for each parameter.</param>
    /// <param name="x">The argument.</param>
    public double Value(int function, ReadOnlySpan<double> arguments, double x)
    {
        foreach (double argument in arguments)
        {
            if (!Doubles.IsFinite(argument))
            {
                return double.NaN;
            }
        }

        if (!(x >= widest.From && x <= widest.To))
        {
            return double.NaN;
        }

        if (FastPath is { } path && function < 2 * path.Solutions.Length)
        {
            var call = DirectCall.OfThisThread;
            arguments.CopyTo(call.Arguments(arguments.Length));
            if (call.Value(path, function, x) is { } value)
            {
                return value;
            }
        }

        return ValueFromEngine(function, arguments.ToArray(), x);
    }

    /// <exception cref="OdeException">The equation is refused for these values.</exception>
    internal LocalSolutions SeriesOf(EquationSource source)
    {
        var series = LocalSolutions.Of(source, Request, new WorkBudget());
        if (series.Order != Order)
        {
            string orders = FormattableString.Invariant($"the order is {series.Order}, not {Order}");
            string message = $"For these values the highest derivative drops out, and {orders}. Use other values.";
            throw new OdeException(Fault.NotLinear, message);
        }

        return series;
    }

    /// <exception cref="OdeException">The equation is refused for these values.</exception>
    internal LazyTables TablesOf(EquationSource source)
    {
        var path = DirectTables.MayServe(Request) ? FastPath : null;
        var direct = path is null ? null : DirectTables.Of(path, Request, [.. source.Arguments]);
        return direct is null ? new(SeriesOf(source)) : new(direct, () => SeriesOf(source));
    }

    private double ValueFromEngine(int function, double[] arguments, double x)
    {
        try
        {
            return OdeException.Guard(() => SingleValue.Of(SeriesOf(new(Syntax, arguments)), function, x));
        }
        catch (OdeException)
        {
            return double.NaN;
        }
    }
}
