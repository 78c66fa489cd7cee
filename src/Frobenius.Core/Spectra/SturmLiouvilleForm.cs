using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Spectra;

/// <summary>An eigenvalue problem at one precision, as y″ + P y′ + (Q + λ W) y = 0 with a condition at each end.</summary>
internal sealed class SturmLiouvilleForm
{
    public SturmLiouvilleForm(
        EquationSyntax syntax,
        IReadOnlyList<DefinitionText> conditions,
        ParameterUse parameter,
        WorkingPrecision precision,
        WorkBudget budget
    )
    {
        Algebra = new(precision, budget);
        var (plain, names) = EquationReader.ReadForm(new(syntax, [0]), precision, Algebra);
        var ofParameter = EquationReader
            .ReadForm(new(syntax, [1]), precision, Algebra)
            .Form.Zip(plain, Algebra.Subtract);
        RequireKind(plain, ofParameter, syntax.Parameters[0].Identifier, names.Unknown);

        Leading = plain[2];
        var inverse = Algebra.Power(Leading, -1);
        (W, Q, P) = (Monic(ofParameter[0]), Monic(plain[0]), Monic(plain[1]));
        Coefficients = EquationReader.Of(new([W, Q, P], Expression.Zero), names, precision, budget);
        Ends = EndCondition.Read(conditions, EquationReader.Read(new(syntax, [1]), precision, budget), parameter);

        Expression Monic(Expression coefficient) => Algebra.Multiply(coefficient, inverse);
    }

    public ExpressionAlgebra Algebra { get; }

    /// <summary>The factor of y″, as it was typed.</summary>
    public Expression Leading { get; }

    public Expression P { get; }

    public Expression Q { get; }

    public Expression W { get; }

    /// <summary>
    /// The equation of third order with the coefficients W, Q and P. It is never solved. Its singular points are those of
    /// the problem for every λ, and its Taylor forms hold the series of all three.
    /// </summary>
    public Equation Coefficients { get; }

    /// <summary>The left end and the right one.</summary>
    public EndCondition[] Ends { get; }

    public WorkingPrecision Precision => Coefficients.Precision;

    /// <summary>Q − P′/2 − P²/4. With y = u · exp(−∫P/2), the equation is u″ + (this + λ W) u = 0.</summary>
    public Expression Invariant =>
        field ??= Algebra.Subtract(
            Algebra.Subtract(Q, ExpressionAlgebra.Scale(Algebra.Derivative(P), new Fraction(1, 2))),
            ExpressionAlgebra.Scale(Algebra.Multiply(P, P), new Fraction(1, 4))
        );

    /// <summary>The value of a coefficient at an ordinary point.</summary>
    public Number ValueAt(Expression coefficient, BigFloat x) =>
        new SeriesExpander(new(x.ToFraction()), Precision.Bits, exact: false, Coefficients.Budget).Expand(
            coefficient,
            order: 1
        )[0];

    private static void RequireKind(LinearForm plain, LinearForm ofParameter, string parameter, string y)
    {
        string? fault = (plain, ofParameter) switch
        {
            (_, { Factors.Count: > 1 }) =>
                $"The parameter {parameter} multiplies a derivative of {y}. In a Sturm–Liouville problem it multiplies {y} alone.",
            ({ Factors.Count: not 3 }, _) =>
                "The equation is not of second order, so it is no Sturm–Liouville problem.",
            ({ Rest.IsZero: false }, _) or (_, { Rest.IsZero: false }) =>
                $"The equation has a term without {y}, so it is no eigenvalue problem. Remove that term.",
            (_, { HasUnknown: false }) =>
                $"The parameter {parameter} does not occur in the equation. Write it as a factor of {y}.",
            _ => null,
        };
        if (fault is not null)
        {
            throw new OdeException(Fault.NotLinear, fault);
        }
    }
}
