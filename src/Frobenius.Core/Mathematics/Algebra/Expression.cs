using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>
/// A function of the variable, as a sum of monomials. The form cancels like factors, so an equation that is rational
/// after division by its leading coefficient is seen to be. <see cref="ExpressionAlgebra"/> has the operations.
/// </summary>
internal sealed class Expression(IReadOnlyList<Monomial> terms)
{
    /// <summary>Many atoms share an argument, so without this a comparison would take exponential time.</summary>
    private Comparison? lastComparison;

    public static Expression Zero { get; } = new([]);

    public static Expression Variable { get; } = Of(new RationalFunction(new Polynomial(0, 1)));

    public IReadOnlyList<Monomial> Terms { get; } = terms;

    public bool IsZero => Terms.Count == 0;

    public RationalFunction? AsRational =>
        Terms switch
        {
            [] => new(new Polynomial()),
            [{ Powers.Count: 0 } only] => only.Factor,
            _ => null,
        };

    public Number? AsConstant => AsRational is { Degree: 0 } constant ? constant.Numerator[0] : null;

    /// <summary>Bounds the run of zero coefficients that the polynomials inside can cause in a series.</summary>
    public int Sparsity { get; } = terms.Count == 0 ? 0 : terms.Max(term => term.Sparsity);

    /// <summary>A hash of all but the numbers, which can be equal without being the same.</summary>
    public int StructuralHash { get; } = terms.Aggregate(0, (sum, term) => unchecked(sum + term.StructuralHash));

    public static Expression Of(Number constant) => Of(new RationalFunction(new Polynomial(constant)));

    public static Expression Of(RationalFunction rational) =>
        rational.IsZero ? Zero : new([new Monomial(rational, [])]);

    public static Expression Of(Atom atom, Number exponent) =>
        new([new Monomial(RationalFunction.One, [new AtomPower(atom, exponent)])]);

    public bool IsEqualTo(Expression other)
    {
        if (ReferenceEquals(this, other))
        {
            return true;
        }

        if (StructuralHash != other.StructuralHash || Terms.Count != other.Terms.Count)
        {
            return false;
        }

        if (lastComparison is { } known && ReferenceEquals(known.Other, other))
        {
            return known.IsEqual;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        bool isEqual = Terms.All(mine =>
            other.Terms.Any(theirs => mine.IsLike(theirs) && mine.Factor.IsEqualTo(theirs.Factor))
        );
        bool hasAtoms = Terms.Any(term => term.Powers.Count > 0);
        lastComparison = hasAtoms ? new(other, isEqual) : null;
        return isEqual;
    }

    /// <summary>This expression and all the arguments inside it, each once, the innermost first.</summary>
    public IEnumerable<Expression> Parts()
    {
        var parts = new List<Expression>();
        CollectParts(parts, seen: []);
        return parts;
    }

    private void CollectParts(List<Expression> parts, HashSet<Expression> seen)
    {
        if (!seen.Add(this))
        {
            return;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        foreach (var power in Terms.SelectMany(term => term.Powers))
        {
            power.Atom.Argument.CollectParts(parts, seen);
        }

        parts.Add(this);
    }

    private sealed record Comparison(Expression Other, bool IsEqual);
}
