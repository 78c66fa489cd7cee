using System.Runtime.CompilerServices;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Asymptotics;

/// <summary>
/// Expands expressions on one side of a point where they may have no Laurent series: in a root of the distance, and
/// without their exponentially small parts.
/// </summary>
/// <param name="variable">τ.</param>
/// <param name="length">The number of terms that each polynomial is expanded to. Cancellation leaves fewer.</param>
/// <param name="exact">Whether exact numbers stay exact, which is slower.</param>
/// <param name="precision">The precision of approximate numbers.</param>
/// <param name="budget">Pays for the arithmetic.</param>
internal sealed class GermExpander(EndVariable variable, int length, bool exact, int precision, WorkBudget budget)
{
    private readonly Dictionary<Expression, Germ?> known = [];

    /// <summary>Where the expansions so far hold.</summary>
    public ExpansionRange Range { get; } = new();

    private GermFunctions Functions => field ??= new(length, precision, budget, Range);

    /// <summary>The series of a coefficient, or null if the length was too short to get one.</summary>
    /// <exception cref="NoExpansionException">It has none.</exception>
    /// <exception cref="RamificationException">It has one in a root of τ.</exception>
    public Laurent? Series(Expression expression) => Expand(expression) is { } germ ? Functions.AsSeries(germ) : null;

    private Germ? Expand(Expression expression)
    {
        if (!known.TryGetValue(expression, out var sum))
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            var terms = expression.Terms.Select(Expand).ToList();
            sum = terms.Contains(null) ? null : terms.OfType<Germ>().DefaultIfEmpty(Zero()).Aggregate(Functions.Sum);
            known[expression] = sum;
        }

        return sum;
    }

    private Germ Zero() => Germ.Of(new(length, []));

    private Germ? Expand(Monomial term)
    {
        var denominator = Expand(term.Factor.Denominator);
        var product = Germ.Of(Expand(term.Factor.Numerator));
        if (term.Factor.Denominator.Degree > 0)
        {
            product = Functions.Product(product, Functions.Power(Germ.Of(denominator), -1)!);
        }

        foreach (var (atom, exponent) in term.Powers)
        {
            var factor = Expand(atom.Argument) is { } argument ? Functions.Apply(atom.Function, argument) : null;
            if (factor is null || Functions.Power(factor, exponent) is not { } power)
            {
                return null;
            }

            product = Functions.Product(product, power);
        }

        return product;
    }

    private Laurent Expand(Polynomial polynomial)
    {
        var (valuation, terms) = variable.Of(polynomial, budget);
        Number Term(int k) => exact ? terms[k] : terms[k].Round(precision);
        return new(valuation, Enumerable.Range(0, Math.Max(terms.Valuation + length, terms.Degree + 1)).Select(Term));
    }
}
