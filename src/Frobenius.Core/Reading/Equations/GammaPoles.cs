using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// Finds the divisors that give 0, since 1/Γ is zero at 0, −1, −2, …: products and powers of such poles and of finite
/// factors that are not zero. A sum or a quotient of poles is none, as its value depends on how they are approached.
/// </summary>
/// <param name="constant">The value of a tree, if that is a number.</param>
/// <param name="isNonzero">Whether a tree is known and not zero. It refuses one that is infinite.</param>
internal sealed class GammaPoles(Func<Syntax, Number?> constant, Func<Syntax, bool> isNonzero)
{
    /// <summary>Without this, each level of nested divisors would double the work.</summary>
    private readonly Dictionary<Syntax, bool> known = [];

    public bool IsPole(Syntax node)
    {
        node.Site.RequireStack();
        if (!known.TryGetValue(node, out bool isPole))
        {
            isPole = Examine(node);
            known[node] = isPole;
        }

        return isPole;
    }

    /// <summary>Whether a power is a pole with a negative exponent, and so 0.</summary>
    public bool IsReciprocalOfPole(PowerSyntax power) => IsPole(power.Base) && constant(power.Exponent)?.Sign < 0;

    private bool Examine(Syntax node) =>
        node switch
        {
            CallSyntax { Function: "gamma" } gamma => constant(gamma.Argument)?.AsInteger()?.Sign <= 0,
            CallSyntax { Function: "sqrt" } root => IsPole(root.Argument),
            SumSyntax { Terms: [var signed] } => IsPole(signed.Term),
            PowerSyntax power => IsPole(power.Base) && constant(power.Exponent)?.Sign > 0,
            ProductSyntax product => IsMultipleOfPoles(product),
            _ => false,
        };

    private bool IsMultipleOfPoles(ProductSyntax product)
    {
        var poles = product.Factors.Where(part => IsPole(part.Factor)).ToList();
        var others = product.Factors.Select(part => part.Factor).Where(factor => !IsPole(factor));
        return poles.Count > 0 && !poles.Any(pole => pole.Divides) && others.All(isNonzero);
    }
}
