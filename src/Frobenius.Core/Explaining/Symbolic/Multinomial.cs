using System.Numerics;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A coefficient times powers of the symbols, listed by id. The last power is not 0.</summary>
internal readonly record struct Term(Number Coefficient, int[] Powers)
{
    public int this[int id] => id < Powers.Length ? Powers[id] : 0;

    /// <summary>Lexicographic order, the highest term first.</summary>
    public static int Compare(Term a, Term b)
    {
        for (int id = 0; id < a.Powers.Length || id < b.Powers.Length; id++)
        {
            if (a[id] != b[id])
            {
                return b[id] - a[id];
            }
        }

        return 0;
    }

    public static Term Of(Number coefficient, Symbol symbol, int power) =>
        new(coefficient, power == 0 ? [] : [.. new int[symbol.Id], power]);

    /// <summary>The product, or with the sign −1 the quotient, which may have negative powers.</summary>
    public Term Times(Term other, int sign = 1)
    {
        int length = Math.Max(Powers.Length, other.Powers.Length);
        while (length > 0 && this[length - 1] + (sign * other[length - 1]) == 0)
        {
            length--;
        }

        var powers = new int[length];
        for (int id = 0; id < length; id++)
        {
            powers[id] = this[id] + (sign * other[id]);
        }

        return new(sign > 0 ? Coefficient * other.Coefficient : Coefficient / other.Coefficient, powers);
    }
}

/// <summary>A polynomial in several symbols.</summary>
internal sealed class Multinomial
{
    /// <summary>Denominators longer than this stay where they are: k + 0.3 reads better than its multiple by 2^54.</summary>
    private const int ClearedBits = 40;

    /// <summary>From terms in any order.</summary>
    public Multinomial(SymbolTable table, IEnumerable<Term> terms)
    {
        Table = table;
        var (sorted, collected) = (terms.ToList(), new List<Term>());
        table.Spend(4 + (4 * sorted.Count), sorted.Count == 0 ? 0 : sorted[sorted.Count / 2].Coefficient.Bits);
        sorted.Sort(Term.Compare);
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
        Terms = collected;
    }

    public SymbolTable Table { get; }

    /// <summary>The highest first.</summary>
    public IReadOnlyList<Term> Terms { get; }

    public bool IsZero => Terms.Count == 0;

    public bool IsRational => Terms.All(term => term.Coefficient.IsRational);

    /// <summary>The symbols that occur, by id.</summary>
    public IReadOnlyList<Symbol> Symbols =>
        field ??= [
            .. Enumerable
                .Range(0, IsZero ? 0 : Terms.Max(term => term.Powers.Length))
                .Where(id => Terms.Any(term => term[id] > 0))
                .Select(id => Table[id]),
        ];

    /// <summary>The symbol, if this is a power of one.</summary>
    public Symbol? AsSymbol => Terms.Count == 1 && Symbols is [var only] ? only : null;

    /// <summary>The factors, once they have been looked for.</summary>
    public IReadOnlyList<Multinomial> Factors => field ??= Factoring.Split(this);

    public static Multinomial operator +(Multinomial a, Multinomial b) => new(a.Table, a.Terms.Concat(b.Terms));

    public static Multinomial operator *(Multinomial a, Term b) => new(a.Table, a.Terms.Select(term => term.Times(b)));

    public static Multinomial operator *(Multinomial a, Multinomial b)
    {
        a.Table.Spend(2.0 * a.Terms.Count * b.Terms.Count);
        return new(a.Table, a.Terms.SelectMany(left => b.Terms.Select(right => left.Times(right))));
    }

    public static Multinomial Of(Symbol symbol) => new(symbol.Table, [Term.Of(1, symbol, 1)]);

    public int Degree(Symbol symbol) => IsZero ? -1 : Terms.Max(term => term[symbol.Id]);

    public bool IsEqualTo(Multinomial other)
    {
        bool equal = Terms.Count == other.Terms.Count;
        for (int i = 0; equal && this != other && i < Terms.Count; i++)
        {
            equal =
                Term.Compare(Terms[i], other.Terms[i]) == 0
                && Terms[i].Coefficient.IsEqualTo(other.Terms[i].Coefficient);
        }

        return equal;
    }

    /// <summary>The coefficients as a polynomial in one symbol, lowest power first.</summary>
    public Multinomial[] In(Symbol symbol)
    {
        var byPower = Terms.ToLookup(term => term[symbol.Id]);
        return
        [
            .. Enumerable
                .Range(0, Degree(symbol) + 1)
                .Select(power => new Multinomial(
                    Table,
                    byPower[power].Select(term => term.Times(Term.Of(1, symbol, -power)))
                )),
        ];
    }

    public Multinomial Derivative(Symbol symbol) =>
        new(Table, Terms.Select(term => term.Times(Term.Of(term[symbol.Id], symbol, -1))));

    public Number ValueAt(Func<Symbol, Number> value)
    {
        Table.Spend(4.0 * Terms.Count * Symbols.Count);
        var values = Symbols.Select(symbol => (symbol.Id, Value: value(symbol))).ToList();
        return Terms.Aggregate(default(Number), (sum, term) =>
            sum + values.Aggregate(term.Coefficient, (product, known) => product * known.Value.Pow(term[known.Id]))
        );
    }

    /// <summary>The quotient, if there is no remainder.</summary>
    public Multinomial? Over(Multinomial divisor)
    {
        if (
            divisor.Symbols.Any(symbol => divisor.Degree(symbol) > Degree(symbol))
            || Terms[^1].Times(divisor.Terms[^1], -1).Powers.Any(power => power < 0)
        )
        {
            return null;
        }

        var quotient = new List<Term>();
        for (var rest = this; !rest.IsZero; )
        {
            var next = rest.Terms[0].Times(divisor.Terms[0], -1);
            if (next.Powers.Any(power => power < 0))
            {
                return null;
            }

            quotient.Add(next);
            rest = new(
                Table,
                rest.Terms.Skip(1)
                    .Concat(
                        divisor.Terms.Skip(1).Select(term => term.Times(next with { Coefficient = -next.Coefficient }))
                    )
            );
        }

        return new(Table, quotient);
    }

    /// <summary>A term times a polynomial without a common factor, whose leading coefficient is positive: whole and coprime, or else 1.</summary>
    public (Term Content, Multinomial Primitive) Normalized()
    {
        var (lead, denominator) = (Terms[0].Coefficient, BigInteger.One);
        var ratios = Terms.Skip(1).Select(term => term.Coefficient / lead).ToList();
        if (ratios.All(ratio => ratio.IsRational))
        {
            denominator = new Mathematics.Algebra.Polynomial(ratios).Denominator;
            denominator = Integers.BitLength(denominator) <= ClearedBits ? denominator : 1;
        }

        var content = Symbols.Aggregate(new Term(lead / denominator, []), (common, symbol) =>
            common.Times(Term.Of(1, symbol, Terms.Min(term => term[symbol.Id])))
        );
        return content.Powers.Length == 0 && lead.IsExact && content.Coefficient.IsEqualTo(1)
            ? (content, this)
            : (
                content,
                new(
                    Table,
                    Terms.Select(
                        (term, i) =>
                            term.Times(content, -1) with
                            {
                                Coefficient = (i == 0 ? 1 : ratios[i - 1]) * denominator,
                            }
                    )
                )
            );
    }
}
