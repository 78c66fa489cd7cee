using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Solving.Solutions;

/// <summary>Expands the g of <c>y ~ g</c> on one side of a point.</summary>
/// <param name="text">The text that g was read from.</param>
/// <param name="equation">The equation.</param>
/// <param name="approach">The point and the side.</param>
/// <param name="functions">The arithmetic.</param>
/// <param name="constant">The value of a part without the variable.</param>
internal sealed class ComparisonReader(
    string text,
    Equation equation,
    Approach approach,
    AsymptoticFunctions functions,
    Func<Syntax, Number> constant
)
{
    private const string Form =
        "Write a sum of terms, each a constant times powers, logarithms, an exponential and a sine or cosine.";

    private GammaPoles Poles =>
        field ??= new(node => HasVariable(node) ? null : constant(node), node => Read(node).Terms.Count > 0);

    /// <summary>The terms of g that are not small against its amplitude.</summary>
    public AsymptoticSeries LeadingTerms(Syntax comparison)
    {
        var leading = Read(comparison).Leading;
        if (leading.Terms.Count == 0)
        {
            throw Bad(comparison, "is zero, or its leading terms cancel. Write the first term that is left.");
        }

        return leading.IsReal
            ? leading
            : throw Bad(comparison, $"is not real as {Limit()}. Give each root and logarithm a positive argument.");
    }

    private AsymptoticSeries Read(Syntax node)
    {
        node.Site.RequireStack();
        if (!HasVariable(node))
        {
            return AsymptoticSeries.Of(constant(node));
        }

        try
        {
            var series = node switch
            {
                SymbolSyntax => approach.Variable,
                CallSyntax call => functions.Call(call.Function, Read(call.Argument)),
                PowerSyntax power => Power(power),
                SumSyntax sum => sum
                    .Terms.Select(term => Read(term.Term) * (term.Subtracted ? -1 : 1))
                    .Aggregate(functions.Sum),
                ProductSyntax product => product.Factors.Select(Factor).Aggregate(functions.Product),
                _ => null,
            };
            return series ?? throw NoExpansion(node);
        }
        catch (OdeException fault) when (fault.Site == default)
        {
            throw fault.At(node.Site);
        }
    }

    private AsymptoticSeries Factor((Syntax Node, bool Divides) factor)
    {
        if (!factor.Divides)
        {
            return Read(factor.Node);
        }

        if (Poles.IsPole(factor.Node))
        {
            return AsymptoticSeries.Of(0);
        }

        return functions.Power(Read(factor.Node), -1)
            ?? throw Bad(factor.Node, $"is a divisor that may have zeros as {Limit()}. {Form}");
    }

    private AsymptoticSeries? Power(PowerSyntax power)
    {
        if (!HasVariable(power.Exponent))
        {
            return functions.Power(Read(power.Base), constant(power.Exponent));
        }

        // By way of ln e, which is not exact, the exponential part would not be exact either.
        bool isOfE =
            power.Base is SymbolSyntax { Name: "e" } e && !HasVariable(e) && !equation.Names.Constants.ContainsKey("e");
        var logarithm = isOfE ? AsymptoticSeries.Of(1) : functions.Ln(Read(power.Base));
        return logarithm is null ? null : functions.Exp(functions.Product(logarithm, Read(power.Exponent)));
    }

    private bool HasVariable(Syntax node)
    {
        node.Site.RequireStack();
        return node switch
        {
            SymbolSyntax symbol => symbol.Name == equation.Names.Variable,
            CallSyntax call => HasVariable(call.Argument),
            PowerSyntax power => HasVariable(power.Base) || HasVariable(power.Exponent),
            SumSyntax sum => sum.Terms.Any(term => HasVariable(term.Term)),
            ProductSyntax product => product.Factors.Any(factor => HasVariable(factor.Factor)),
            _ => false,
        };
    }

    private string Limit() => new BehaviourPrinter(equation, approach).Limit;

    private OdeException NoExpansion(Syntax node) => Bad(node, $"cannot be expanded as {Limit()}. {Form}");

    private OdeException Bad(Syntax node, string predicate) =>
        new(Fault.BadSolution, $"'{node.Site.In(text).Shortened()}' {predicate}", node.Site);
}
