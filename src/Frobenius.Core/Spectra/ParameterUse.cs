using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Spectra;

/// <summary>Where the eigenvalue parameter stands in a text, itself or within a constant of <c>Where</c>.</summary>
internal sealed class ParameterUse
{
    private readonly EquationSyntax syntax;

    /// <summary>The parameter, and the constants that depend on it.</summary>
    private readonly HashSet<string> dependent;

    /// <summary>For each of those that is not linear in it, the part that is to blame.</summary>
    private readonly Dictionary<string, Syntax> nonlinear = [];

    public ParameterUse(EquationSyntax syntax)
    {
        this.syntax = syntax;
        dependent = [syntax.Parameters[0].Name];
        foreach (var (name, value) in syntax.Constants.Where(constant => OccursIn(constant.Value.Left)))
        {
            if (NonlinearPart(value.Left) is { } part)
            {
                nonlinear[name] = part;
            }

            dependent.Add(name);
        }
    }

    public bool OccursIn(Statement statement) => Sides(statement).Any(OccursIn);

    /// <exception cref="OdeException">The equation is not linear in the parameter.</exception>
    public void RequireLinear()
    {
        if (Sides(syntax.Statement).Select(NonlinearPart).FirstOrDefault(part => part is not null) is not { } found)
        {
            return;
        }

        string text = found.Site.Argument == Argument.Where ? syntax.Text.Where! : syntax.Text.Equation;
        string name = syntax.Parameters[0].Identifier;
        throw new OdeException(
            Fault.NotLinear,
            $"'{found.Site.In(text).Shortened()}' is not linear in the parameter {name}, so this is no Sturm–Liouville problem. "
                + $"If {name} occurs only within one such part, make that part the parameter.",
            found.Site
        );
    }

    private static Syntax[] Sides(Statement statement) =>
        statement.Right is null ? [statement.Left] : [statement.Left, statement.Right];

    private static IEnumerable<Syntax> Parts(Syntax node) =>
        node switch
        {
            CallSyntax call => [call.Argument],
            ValueSyntax value => [value.Point],
            DerivativeSyntax derivative => [derivative.Operand],
            PowerSyntax power => [power.Base, power.Exponent],
            SumSyntax sum => sum.Terms.Select(one => one.Term),
            ProductSyntax product => product.Factors.Select(one => one.Factor),
            _ => [],
        };

    private bool OccursIn(Syntax node)
    {
        node.Site.RequireStack();
        return node is SymbolSyntax symbol ? dependent.Contains(symbol.Name) : Parts(node).Any(OccursIn);
    }

    /// <summary>The innermost part that is not linear in the parameter, if any.</summary>
    private Syntax? NonlinearPart(Syntax node)
    {
        node.Site.RequireStack();
        if (node is SymbolSyntax symbol)
        {
            return nonlinear.TryGetValue(symbol.Name, out var part) ? part : null;
        }

        bool isNonlinear = node switch
        {
            CallSyntax or PowerSyntax => OccursIn(node),
            ProductSyntax product => product.Factors.Where(one => OccursIn(one.Factor)).ToList()
                is [{ Divides: true }]
                    or { Count: > 1 },
            _ => false,
        };
        return Parts(node).Select(NonlinearPart).FirstOrDefault(part => part is not null)
            ?? (isNonlinear ? node : null);
    }
}
