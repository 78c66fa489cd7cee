using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Where the series are sure to converge: nearer to the point than any other singular point is.</summary>
/// <param name="context">The analysis.</param>
/// <param name="others">The other singular points, or at least the nearest. Null if they are not known.</param>
/// <param name="subject">The series, as the start of a sentence.</param>
/// <param name="singularPoint">What limits them, as the end of one.</param>
internal sealed class Convergence(
    DerivationContext context,
    IReadOnlyList<Formula>? others,
    string subject,
    string singularPoint
)
{
    private readonly LocalAnalysis analysis = context.Analysis;
    private readonly FormulaPrinter printer = context.Printer;
    private readonly Notation notation = context.Notation;

    /// <summary>For the basis.</summary>
    public Convergence(DerivationContext context)
        : this(
            context,
            context.Analysis.OtherSingularPoints,
            context.Problem.IsForced ? "The series of the basis" : "The series",
            "singular point"
        ) { }

    private bool IsAtInfinity => analysis.Centre is null;

    private bool ConvergesEverywhere => others is [];

    /// <summary>For the particular solution, which the singular points of the right side limit too.</summary>
    public static Convergence OfParticular(DerivationContext context) =>
        new(
            context,
            context.Problem.SingularPointsOtherThan(context.Analysis.Centre, withRightSide: true),
            $"The series that make up {context.Inline(context.Letters.Particular)}",
            "singular point of a coefficient or of the right side"
        );

    /// <summary>The radius in t, or null if it is not known.</summary>
    public string? Radius() => ConvergesEverywhere ? notation.Infinity : Distance(inReciprocal: IsAtInfinity);

    public string Sentence()
    {
        string series = subject;
        if (context.T.Substitution is { } substitution)
        {
            series += " in " + context.Inline(substitution);
        }

        if (ConvergesEverywhere)
        {
            return $"{series} converge everywhere.";
        }

        if (Radius() is { } radius)
        {
            return $"{series} have a radius of convergence of at least {context.Inline(radius)}.";
        }

        return $"{series} converge at least as far as the nearest other {singularPoint}.";
    }

    /// <summary>The values of x for which the general solution holds, as the end of a sentence.</summary>
    public string Region()
    {
        string x = context.Letters.Variable;
        bool isPunctured = IsAtInfinity || !context.Basis.IsOrdinary;
        if (ConvergesEverywhere)
        {
            string values = isPunctured ? $"{x} {notation.NotEqual} {printer.Formula(analysis.Centre ?? 0)}" : x;
            return "for all " + context.Inline(values);
        }

        string distance = notation.Absolute(printer.Formula(analysis.Offset()));
        if (Distance(inReciprocal: false) is not { } bound)
        {
            return "at least as far as the nearest other singular point in the complex plane";
        }

        string lowerBound = isPunctured ? "0 < " : "";
        string inequality = IsAtInfinity ? $"{distance} > {bound}" : $"{lowerBound}{distance} < {bound}";
        return "at least for " + context.Inline(inequality);
    }

    /// <summary>The distance, in x or in 1/x, of the singular point that limits the convergence.</summary>
    private string? Distance(bool inReciprocal)
    {
        if (others is not { } points)
        {
            return null;
        }

        // About infinity and measured in x, that is the point farthest from 0.
        bool takesFarthest = IsAtInfinity && !inReciprocal;
        int power = inReciprocal ? -1 : 1;
        var offsets = points.Select(x => (x - (analysis.Centre ?? 0)).Pow(power));
        return context.Try(() => ExtremeModulus([.. offsets], takesFarthest));
    }

    /// <summary>The least or greatest modulus. Numbers are compared, and the rest is left to a min or max.</summary>
    private string ExtremeModulus(List<Formula> offsets, bool greatest)
    {
        int direction = greatest ? -1 : 1;
        var numbers = offsets.Where(offset => !offset.HasParameter).Select(offset => analysis.Table.Value(offset));
        var extreme = numbers.OrderBy(number => direction * number.ToComplex().Magnitude).Take(1);

        var moduli = extreme.Select(number => printer.Formula(Modulus(number))).ToList();
        moduli.AddRange(offsets.Where(offset => offset.HasParameter).Select(SymbolicModulus).Distinct());
        if (moduli.Count == 1)
        {
            return moduli[0];
        }

        return notation.Call(greatest ? "max" : "min", string.Join(", ", moduli));
    }

    /// <summary>|2a| for −2a or 2ia.</summary>
    private string SymbolicModulus(Formula offset)
    {
        var withPositiveScale = offset / offset.Scale * Modulus(offset.Scale);
        return notation.Absolute(printer.Formula(withPositiveScale));
    }

    private Formula Modulus(Number number)
    {
        var table = analysis.Table;
        if (number.IsReal)
        {
            return table.Recognized(number * number.Sign);
        }

        var square = (number * number.Conjugate).Re;
        return table.Recognized(Elementary.Power(square, new Fraction(1, 2), table.Precision.Bits));
    }
}
