using System.ComponentModel;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;

namespace Frobenius;

/// <summary>For generated code: the attributes of a type with parameters, parsed once.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeFamily
{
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
        Syntax = EquationSyntax.Parse(Request.Text);
        Order = order;
    }

    internal Request Request { get; }

    internal EquationSyntax Syntax { get; }

    internal int Order { get; }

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
}
