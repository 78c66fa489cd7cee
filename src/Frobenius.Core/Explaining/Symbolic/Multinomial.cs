using System.Numerics;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A polynomial in several symbols.</summary>
internal sealed class Multinomial
{
    /// <summary>Longer denominators stay where they are: k + 0.3 reads better than its multiple by 2^54.</summary>
    private const int ClearedBits = 40;

    /// <summary>From terms in any order.</summary>
    public Multinomial(SymbolTable table, IEnumerable<Term> terms)
    {
        var all = terms.ToList();
        int typicalBits = all.Count == 0 ? 0 : all[all.Count / 2].Coefficient.Bits;
        table.Spend(4 + (4 * all.Count), typicalBits);
        all.Sort(Term.Compare);
        Table = table;
        Terms = CollectLikeTerms(all);
    }

    public SymbolTable Table { get; }

    /// <summary>The highest first.</summary>
    public IReadOnlyList<Term> Terms { get; }

    public bool IsZero => Terms.Count == 0;

    public bool IsRational => Terms.All(term => term.Coefficient.IsRational);

    /// <summary>The symbols that occur, by id.</summary>
    public IReadOnlyList<Symbol> Symbols => field ??= FindSymbols();

    /// <summary>The symbol, if this is a power of one.</summary>
    public Symbol? AsSymbol => Terms.Count == 1 && Symbols is [var only] ? only : null;

    /// <summary>The factors, once they have been looked for.</summary>
    public IReadOnlyList<Multinomial> Factors => field ??= Factoring.Split(this);

    public static Multinomial operator *(Multinomial a, Term b) => new(a.Table, a.Terms.Select(term => term.Times(b)));

    public static Multinomial operator *(Multinomial a, Multinomial b)
    {
        a.Table.Spend(2.0 * a.Terms.Count * b.Terms.Count);
        return new(a.Table, a.Terms.SelectMany(left => b.Terms.Select(right => left.Times(right))));
    }

    public static Multinomial Of(Symbol symbol) => new(symbol.Table, [Term.Of(1, symbol, 1)]);

    /// <summary>A polynomial with a symbol for its variable.</summary>
    public static Multinomial Of(Polynomial polynomial, Symbol symbol) =>
        new(symbol.Table, polynomial.Coefficients.Select((c, power) => Term.Of(c, symbol, power)));

    public int Degree(Symbol symbol) => IsZero ? -1 : Terms.Max(term => term[symbol.Id]);

    public bool IsEqualTo(Multinomial other)
    {
        if (this == other)
        {
            return true;
        }

        if (Terms.Count != other.Terms.Count)
        {
            return false;
        }

        for (int i = 0; i < Terms.Count; i++)
        {
            var mine = Terms[i];
            var theirs = other.Terms[i];
            if (Term.Compare(mine, theirs) != 0 || !mine.Coefficient.IsEqualTo(theirs.Coefficient))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The coefficients as a polynomial in one symbol, lowest power first.</summary>
    public Multinomial[] In(Symbol symbol)
    {
        var byPower = Terms.ToLookup(term => term[symbol.Id]);
        var coefficients = new Multinomial[Degree(symbol) + 1];
        for (int power = 0; power < coefficients.Length; power++)
        {
            var inverse = Term.Of(1, symbol, -power);
            coefficients[power] = new(Table, byPower[power].Select(term => term.Times(inverse)));
        }

        return coefficients;
    }

    public Multinomial Derivative(Symbol symbol) =>
        new(Table, Terms.Select(term => term.Times(Term.Of(term[symbol.Id], symbol, -1))));

    public Number ValueAt(Func<Symbol, Number> valueOf)
    {
        Table.Spend(4.0 * Terms.Count * Symbols.Count);
        var values = Symbols.Select(symbol => (symbol.Id, Value: valueOf(symbol))).ToList();
        Number sum = 0;
        foreach (var term in Terms)
        {
            var product = term.Coefficient;
            foreach (var (id, value) in values)
            {
                product *= value.Pow(term[id]);
            }

            sum += product;
        }

        return sum;
    }

    /// <summary>The quotient by long division, if there is no remainder.</summary>
    public Multinomial? Over(Multinomial divisor)
    {
        // The degrees and the lowest terms rule out most divisors at little cost.
        bool hasHigherDegree = divisor.Symbols.Any(symbol => divisor.Degree(symbol) > Degree(symbol));
        if (hasHigherDegree || Terms[^1].Over(divisor.Terms[^1]).HasNegativePower)
        {
            return null;
        }

        var quotient = new List<Term>();
        var rest = this;
        while (!rest.IsZero)
        {
            var next = rest.Terms[0].Over(divisor.Terms[0]);
            if (next.HasNegativePower)
            {
                return null;
            }

            quotient.Add(next);

            // The leading terms cancel, so they are left out.
            var negated = new Term(-next.Coefficient, next.Powers);
            var subtracted = divisor.Terms.Skip(1).Select(term => term.Times(negated));
            rest = new(Table, rest.Terms.Skip(1).Concat(subtracted));
        }

        return new(Table, quotient);
    }

    /// <summary>
    /// A term times a polynomial without a common factor, whose leading coefficient is positive. Its coefficients are
    /// whole and coprime, or else the leading one is 1.
    /// </summary>
    public (Term Content, Multinomial Primitive) Normalized()
    {
        var lead = Terms[0].Coefficient;
        var ratios = Terms.Skip(1).Select(term => term.Coefficient / lead).ToList();
        var denominator = DenominatorToClear(ratios);
        var content = new Term(lead / denominator, []);
        foreach (var symbol in Symbols)
        {
            int lowest = Terms.Min(term => term[symbol.Id]);
            content = content.Times(Term.Of(1, symbol, lowest));
        }

        if (content.Powers.Length == 0 && lead.IsExact && content.Coefficient.IsEqualTo(1))
        {
            return (content, this);
        }

        // The leading coefficient is set and not computed, so that it is exact even where the others are not.
        Number[] monic = [1, .. ratios];
        var terms = Terms.Select((term, i) => new Term(monic[i] * denominator, term.Over(content).Powers));
        return (content, new(Table, terms));
    }

    /// <summary>Adds up neighbours with the same powers, and drops the terms that are zero.</summary>
    private static List<Term> CollectLikeTerms(List<Term> sorted)
    {
        var collected = new List<Term>();
        foreach (var term in sorted)
        {
            if (collected.Count > 0 && Term.Compare(collected[^1], term) == 0)
            {
                collected[^1] = term with { Coefficient = collected[^1].Coefficient + term.Coefficient };
            }
            else
            {
                collected.Add(term);
            }
        }

        collected.RemoveAll(term => term.Coefficient.IsZero);
        return collected;
    }

    /// <summary>The common denominator of some numbers, if they are fractions and it is short. Otherwise 1.</summary>
    private static BigInteger DenominatorToClear(List<Number> numbers)
    {
        if (!numbers.All(number => number.IsRational))
        {
            return 1;
        }

        var denominator = new Polynomial(numbers).Denominator;
        return Integers.BitLength(denominator) <= ClearedBits ? denominator : 1;
    }

    private List<Symbol> FindSymbols()
    {
        int idCount = IsZero ? 0 : Terms.Max(term => term.Powers.Length);
        var ids = Enumerable.Range(0, idCount).Where(id => Terms.Any(term => term[id] > 0));
        return [.. ids.Select(id => Table[id])];
    }
}
