using System.Runtime.CompilerServices;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>
/// A function of the variable, as a sum of monomials. The form cancels like factors, so an equation that is rational
/// after division by its leading coefficient is seen to be. <see cref="ExpressionAlgebra"/> has the operations.
/// </summary>
internal sealed class Expression(IReadOnlyList<Monomial> terms)
{
    /// <summary>An argument is shared by many atoms, so without this a comparison would take exponential time in the depth.</summary>
    private Comparison? last;

    public static Expression Zero { get; } = new([]);

    public static Expression Variable { get; } = Of(new RationalFunction(new Polynomial(0, 1)));

    public IReadOnlyList<Monomial> Terms { get; } = terms;

    public bool IsZero => Terms.Count == 0;

    public RationalFunction? AsRational =>
        IsZero ? new(new Polynomial())
        : Terms is [{ Powers.Count: 0 } only] ? only.Factor
        : null;

    public Number? AsConstant => AsRational is { Degree: 0 } constant ? constant.Numerator[0] : null;

    /// <summary>Bounds the run of zero coefficients that the polynomials inside can cause in a series.</summary>
    public int Sparsity { get; } =
        terms.Count == 0
            ? 0
            : terms.Max(term =>
                (int)
                    Math.Min(
                        1 << 14,
                        term.Factor.Degree
                            + term.Powers.Sum(p => p.Atom.Argument.Sparsity * Math.Max(1, p.Exponent.ToDouble()))
                    )
            );

    public static Expression Of(Number constant) => Of(new RationalFunction(new Polynomial(constant)));

    public static Expression Of(RationalFunction rational) => rational.IsZero ? Zero : new([new(rational, [])]);

    public static Expression Of(Atom atom, Number exponent) => new([new(RationalFunction.One, [new(atom, exponent)])]);

    /// <summary>A hash of all but the numbers, which can be equal without being the same.</summary>
    public int Shape { get; } = terms.Aggregate(0, (sum, term) => unchecked(sum + term.Shape));

    public bool IsEqualTo(Expression other)
    {
        if (this == other || Shape != other.Shape || Terms.Count != other.Terms.Count)
        {
            return this == other;
        }

        if (last is { } known && known.Other == other)
        {
            return known.IsEqual;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        bool isEqual = Terms.All(mine =>
            other.Terms.Any(theirs => mine.IsLike(theirs) && mine.Factor.IsEqualTo(theirs.Factor))
        );
        last = Terms.Any(term => term.Powers.Count > 0) ? new(other, isEqual) : null;
        return isEqual;
    }

    /// <summary>This expression and all the arguments inside it, each once, the innermost first.</summary>
    public IEnumerable<Expression> Parts()
    {
        var (seen, parts) = (new HashSet<Expression>(), new List<Expression>());
        void Visit(Expression part)
        {
            if (seen.Add(part))
            {
                RuntimeHelpers.EnsureSufficientExecutionStack();
                part.Terms.SelectMany(term => term.Powers).ToList().ForEach(power => Visit(power.Atom.Argument));
                parts.Add(part);
            }
        }

        Visit(this);
        return parts;
    }

    private sealed record Comparison(Expression Other, bool IsEqual);
}

/// <summary>A rational function times powers of distinct atoms.</summary>
internal sealed record Monomial(RationalFunction Factor, IReadOnlyList<AtomPower> Powers)
{
    public int Shape =>
        Powers.Aggregate(1 + Factor.Numerator.Degree + (1009 * Factor.Denominator.Degree), (sum, power) =>
            unchecked(sum + (31 * power.Atom.Argument.Shape) + (7919 * (1 + (int)power.Atom.Function)))
        );

    /// <summary>Whether the two differ at most in the rational factor.</summary>
    public bool IsLike(Monomial other) =>
        Powers.Count == other.Powers.Count
        && Powers.All(mine =>
            other.Powers.Any(theirs => mine.Exponent.IsEqualTo(theirs.Exponent) && mine.Atom.IsEqualTo(theirs.Atom))
        );
}

internal sealed record AtomPower(Atom Atom, Number Exponent);

/// <summary>A function of an expression. The identity wraps the base of a power that is not multiplied out.</summary>
internal sealed record Atom(Primitive Function, Expression Argument)
{
    public bool IsEqualTo(Atom other) => Function == other.Function && Argument.IsEqualTo(other.Argument);
}
