namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The first terms of a series that are not zero.</summary>
/// <param name="Terms">Each power with its coefficient.</param>
/// <param name="Next">The coefficient after them, if one was found.</param>
/// <param name="Searched">The powers below this one were looked at.</param>
internal sealed record FirstTerms(IReadOnlyList<(int Power, Formula Value)> Terms, Formula? Next, int Searched)
{
    /// <summary>The search ends early at a coefficient that is too long to read, or takes too much work.</summary>
    /// <param name="table">Pays for the search.</param>
    /// <param name="coefficient">The coefficient of each power.</param>
    /// <param name="count">The terms that are wanted.</param>
    /// <param name="horizon">The search ends before this power.</param>
    /// <param name="largest">The largest <see cref="Formula.Size"/> of a coefficient.</param>
    public static FirstTerms Of(SymbolTable table, Func<int, Formula> coefficient, int count, int horizon, int largest)
    {
        // These two keep what was found if the search runs out of work.
        var terms = new List<(int Power, Formula Value)>();
        int power = 0;
        var next = table.Try(Search);
        return new(terms, next, power);

        Formula? Search()
        {
            for (; power < horizon; power++)
            {
                var value = coefficient(power);
                table.Spend(1, value.Scale.Bits);
                if (value.IsZero)
                {
                    continue;
                }

                if (terms.Count == count || value.Size > largest)
                {
                    return value;
                }

                terms.Add((power, value.Factored()));
            }

            return null;
        }
    }
}
