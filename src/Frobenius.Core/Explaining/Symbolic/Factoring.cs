using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>
/// Finds the factors that a textbook shows: those that lack a symbol, those of degree 1, and in one symbol also the
/// repeated and the quadratic ones. Every factor is confirmed by division; what is left may still be reducible.
/// </summary>
internal static class Factoring
{
    private const int MostTerms = 120;
    private const int HighestDegree = 16;
    private const int LongestBits = 100;

    /// <summary>Factors with multiplicity, whose product is a constant multiple of a polynomial that no symbol divides.</summary>
    public static List<Multinomial> Split(Multinomial polynomial)
    {
        if (
            polynomial.Terms.Count is 1 or > MostTerms
            || !polynomial.IsRational
            || polynomial.Symbols.Any(symbol => polynomial.Degree(symbol) > HighestDegree)
            || polynomial.Terms.Any(term => term.Coefficient.Bits > LongestBits)
            || polynomial.Terms.All(term => term.Powers.Sum() <= 1)
        )
        {
            return [polynomial];
        }

        var (rest, factors) = (polynomial, new List<Multinomial>());
        void Remove(IEnumerable<Multinomial> candidates)
        {
            foreach (
                var candidate in candidates
                    .Where(candidate => candidate.Terms.Count > 1)
                    .Select(candidate => candidate.Normalized().Primitive)
                    .ToList()
            )
            {
                while (rest.Over(candidate) is { } quotient)
                {
                    factors.Add(candidate);
                    rest = quotient;
                }
            }
        }

        // A factor without some symbol divides each coefficient of that symbol's powers, so also the shortest.
        foreach (var symbol in polynomial.Symbols.Count > 1 ? polynomial.Symbols : [])
        {
            Remove(
                rest.Degree(symbol) > 0
                    ? rest.In(symbol)
                        .Where(part => !part.IsZero)
                        .OrderBy(part => part.Terms.Count)
                        .First()
                        .Normalized()
                        .Primitive.Factors
                    : []
            );
        }

        if (rest.Symbols.Count > 0 && rest.Symbols.All(symbol => rest.Degree(symbol) > 1))
        {
            Remove(rest.Symbols is [var only] ? Univariate(rest, only) : Tangents(rest));
        }

        return rest.Symbols.Count > 0 ? [.. factors, rest.Normalized().Primitive] : factors;
    }

    private static IEnumerable<Multinomial> Univariate(Multinomial polynomial, Symbol symbol)
    {
        var dense = Restricted(polynomial, symbol, _ => 0);
        var exact = RootsOf(dense, polynomial.Table)
            .Select(root => root.Root)
            .Where(root => root.IsExact && root.SurdPart.Factor.Sign >= 0)
            .Select(root =>
                root is { IsRational: false, RationalPart: var a, SurdPart: var (b, d) }
                    ? new Polynomial((a * a) - (b * b * d), -2 * a, 1)
                    : new(-root, 1)
            );
        var repeated = polynomial.Table.Numerically(budget =>
            dense.SquareFreeFactors(budget).Where(part => part.Multiplicity > 1).Select(part => part.Factor).ToList()
        );
        return exact
            .Concat(repeated)
            .Select(factor => new Multinomial(
                polynomial.Table,
                factor.Coefficients.Select((c, power) => Term.Of(c, symbol, power))
            ));
    }

    /// <summary>A factor of degree 1 is its own tangent plane, at any rational point where a line meets the zero set.</summary>
    private static IEnumerable<Multinomial> Tangents(Multinomial polynomial)
    {
        // Values this far apart keep the roots of factors with small coefficients apart.
        static Number Spread(Symbol symbol) => (symbol.Id * symbol.Id * symbol.Id) + 7;
        var main = polynomial.Symbols.OrderBy(polynomial.Degree).First();
        foreach (
            var (root, multiplicity) in RootsOf(Restricted(polynomial, main, Spread), polynomial.Table)
                .Where(root => root.Root.IsRational)
        )
        {
            Number Place(Symbol symbol) => symbol == main ? root : Spread(symbol);
            var simple = Enumerable
                .Range(1, multiplicity - 1)
                .Aggregate(polynomial, (derivative, _) => derivative.Derivative(main));
            yield return new(
                polynomial.Table,
                polynomial
                    .Symbols.Select(symbol => (Symbol: symbol, Slope: simple.Derivative(symbol).ValueAt(Place)))
                    .SelectMany(part =>
                        new[] { Term.Of(part.Slope, part.Symbol, 1), new(-part.Slope * Place(part.Symbol), []) }
                    )
            );
        }
    }

    private static Polynomial Restricted(Multinomial polynomial, Symbol symbol, Func<Symbol, Number> others) =>
        new(polynomial.In(symbol).Select(part => part.ValueAt(others)));

    private static List<(Number Root, int Multiplicity)> RootsOf(Polynomial polynomial, SymbolTable table) =>
        polynomial.Degree < 1 ? [] : table.Numerically(budget => Roots.Of(polynomial, 64, budget));
}
