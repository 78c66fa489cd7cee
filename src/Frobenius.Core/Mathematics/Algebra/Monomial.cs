namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>A rational function times powers of distinct atoms.</summary>
internal sealed record Monomial(RationalFunction Factor, IReadOnlyList<AtomPower> Powers)
{
    /// <summary>Nested powers would otherwise make the bound overflow.</summary>
    private const int LargestSparsity = 1 << 14;

    /// <inheritdoc cref="Expression.Sparsity"/>
    public int Sparsity
    {
        get
        {
            double ofAtoms = Powers.Sum(power => power.Atom.Argument.Sparsity * Math.Max(1, power.Exponent.ToDouble()));
            return (int)Math.Min(LargestSparsity, Factor.Degree + ofAtoms);
        }
    }

    /// <inheritdoc cref="Expression.StructuralHash"/>
    public int StructuralHash
    {
        get
        {
            // A sum does not depend on the order of the powers. The weights are arbitrary primes.
            int hash = 1 + Factor.Numerator.Degree + (1009 * Factor.Denominator.Degree);
            foreach (var (atom, _) in Powers)
            {
                hash = unchecked(hash + (31 * atom.Argument.StructuralHash) + (7919 * (1 + (int)atom.Function)));
            }

            return hash;
        }
    }

    /// <summary>Whether the two differ at most in the rational factor.</summary>
    public bool IsLike(Monomial other) =>
        Powers.Count == other.Powers.Count
        && Powers.All(mine =>
            other.Powers.Any(theirs => mine.Exponent.IsEqualTo(theirs.Exponent) && mine.Atom.IsEqualTo(theirs.Atom))
        );
}
