using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>A coefficient times powers of the symbols, listed by id. The last power is not 0.</summary>
internal readonly record struct Term(Number Coefficient, int[] Powers)
{
    public bool HasNegativePower => Powers.Any(power => power < 0);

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

    public Term Times(Term other) => new(Coefficient * other.Coefficient, AddPowers(other, multiple: 1));

    /// <summary>The quotient, which may have negative powers.</summary>
    public Term Over(Term other) => new(Coefficient / other.Coefficient, AddPowers(other, multiple: -1));

    /// <summary>These powers plus a multiple of those of another term.</summary>
    private int[] AddPowers(Term other, int multiple)
    {
        int length = Math.Max(Powers.Length, other.Powers.Length);
        while (length > 0 && this[length - 1] + (multiple * other[length - 1]) == 0)
        {
            length--;
        }

        var powers = new int[length];
        for (int id = 0; id < length; id++)
        {
            powers[id] = this[id] + (multiple * other[id]);
        }

        return powers;
    }
}
