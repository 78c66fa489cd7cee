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

    /// <summary>Only exact roots are used, so the others need little precision.</summary>
    private const int RootBits = 64;

    /// <summary>
    /// Factors with multiplicity, whose product is a constant multiple of a polynomial that no symbol divides.
    /// </summary>
    public static List<Multinomial> Split(Multinomial polynomial)
    {
        if (!IsWorthSplitting(polynomial))
        {
            return [polynomial];
        }

        var factors = new List<Multinomial>();
        var rest = polynomial;
        if (polynomial.Symbols.Count > 1)
        {
            foreach (var symbol in polynomial.Symbols)
            {
                rest = DivideOut(rest, CandidatesWithout(symbol, rest), factors);
            }
        }

        if (rest.Symbols.Count > 0 && rest.Symbols.All(symbol => rest.Degree(symbol) > 1))
        {
            var candidates = rest.Symbols is [var only] ? UnivariateCandidates(rest, only) : LinearCandidates(rest);
            rest = DivideOut(rest, candidates, factors);
        }

        if (rest.Symbols.Count > 0)
        {
            factors.Add(rest.Normalized().Primitive);
        }

        return factors;
    }

    private static bool IsWorthSplitting(Multinomial polynomial)
    {
        if (polynomial.Terms.Count is 1 or > MostTerms || !polynomial.IsRational)
        {
            return false;
        }

        bool isSmall =
            polynomial.Symbols.All(symbol => polynomial.Degree(symbol) <= HighestDegree)
            && polynomial.Terms.All(term => term.Coefficient.Bits <= LongestBits);
        bool isLinear = polynomial.Terms.All(term => term.Powers.Sum() <= 1);
        return isSmall && !isLinear;
    }

    /// <summary>Divides by each candidate as often as it goes, adds it to the factors, and returns the rest.</summary>
    private static Multinomial DivideOut(
        Multinomial polynomial,
        IEnumerable<Multinomial> candidates,
        List<Multinomial> factors
    )
    {
        var divisors = candidates
            .Where(candidate => candidate.Terms.Count > 1)
            .Select(candidate => candidate.Normalized().Primitive)
            .ToList();
        var rest = polynomial;
        foreach (var divisor in divisors)
        {
            while (rest.Over(divisor) is { } quotient)
            {
                factors.Add(divisor);
                rest = quotient;
            }
        }

        return rest;
    }

    /// <summary>A factor without some symbol divides each coefficient of its powers, so also the shortest.</summary>
    private static IReadOnlyList<Multinomial> CandidatesWithout(Symbol symbol, Multinomial polynomial)
    {
        if (polynomial.Degree(symbol) <= 0)
        {
            return [];
        }

        var coefficients = polynomial.In(symbol).Where(part => !part.IsZero);
        var shortest = coefficients.OrderBy(part => part.Terms.Count).First();
        return shortest.Normalized().Primitive.Factors;
    }

    /// <summary>The factors that belong to the exact roots, and the repeated factors.</summary>
    private static IEnumerable<Multinomial> UnivariateCandidates(Multinomial polynomial, Symbol symbol)
    {
        var table = polynomial.Table;
        var dense = Restricted(polynomial, symbol, _ => 0);

        // Of a pair a ± b√d, one root is enough.
        var ofExactRoots = RootsOf(dense, table)
            .Select(root => root.Root)
            .Where(root => root.IsExact && root.SurdPart.Factor.Sign >= 0)
            .Select(MinimalPolynomial);
        var squareFree = table.Numerically(budget => dense.SquareFreeFactors(budget).ToList());
        var repeated = squareFree.Where(part => part.Multiplicity > 1).Select(part => part.Factor);
        return ofExactRoots.Concat(repeated).Select(factor => Multinomial.Of(factor, symbol));
    }

    private static Polynomial MinimalPolynomial(Number root)
    {
        if (root.IsRational)
        {
            return new(-root, 1);
        }

        // (x − a)² − b²d for the root a + b√d.
        var a = root.RationalPart;
        var (b, d) = root.SurdPart;
        return new((a * a) - (b * b * d), -2 * a, 1);
    }

    /// <summary>
    /// A factor of degree 1 is its own tangent plane, at any rational point where a line meets the zero set.
    /// </summary>
    private static IEnumerable<Multinomial> LinearCandidates(Multinomial polynomial)
    {
        var main = polynomial.Symbols.OrderBy(polynomial.Degree).First();
        var onLine = Restricted(polynomial, main, SampleValue);
        foreach (var (root, multiplicity) in RootsOf(onLine, polynomial.Table).Where(root => root.Root.IsRational))
        {
            // A repeated factor is a simple one of a derivative.
            var derivative = polynomial;
            for (int i = 1; i < multiplicity; i++)
            {
                derivative = derivative.Derivative(main);
            }

            yield return TangentPlane(derivative, polynomial.Symbols, s => s == main ? root : SampleValue(s));
        }
    }

    /// <summary>Values this far apart keep the roots of factors with small coefficients apart.</summary>
    private static Number SampleValue(Symbol symbol) => (symbol.Id * symbol.Id * symbol.Id) + 7;

    /// <summary>Σ ∂p/∂s · (s − s₀) over some symbols s, at a point.</summary>
    private static Multinomial TangentPlane(Multinomial p, IReadOnlyList<Symbol> symbols, Func<Symbol, Number> point)
    {
        var terms = new List<Term>();
        foreach (var symbol in symbols)
        {
            var slope = p.Derivative(symbol).ValueAt(point);
            terms.Add(Term.Of(slope, symbol, 1));
            terms.Add(new(-slope * point(symbol), []));
        }

        return new(p.Table, terms);
    }

    /// <summary>The polynomial in one symbol that is left when the others have values.</summary>
    private static Polynomial Restricted(Multinomial polynomial, Symbol symbol, Func<Symbol, Number> others) =>
        new(polynomial.In(symbol).Select(part => part.ValueAt(others)));

    private static List<(Number Root, int Multiplicity)> RootsOf(Polynomial polynomial, SymbolTable table) =>
        polynomial.Degree < 1 ? [] : table.Numerically(budget => Roots.Of(polynomial, RootBits, budget));
}
