using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>The equation in print, with the series that is put into it and the recurrence that comes out.</summary>
internal sealed class EquationFormulas(DerivationContext context)
{
    private EquationPrinter NumericPrinter => new(context.Notation, context.Problem.Numeric!.Names);

    /// <summary>
    /// The equation as it was written, with its constants put in. Null if it has symbols that cannot be carried.
    /// </summary>
    public string? AsWritten()
    {
        string? written = null;
        if (
            context.Problem.Typed is { } equation
            && equation.Written.Sum(c => c.Size) + equation.WrittenRightSide.Size <= context.Detail.EquationSize
        )
        {
            written = context.Try(() => $"{LeftSide(equation.Written)} = {RightSide(equation.WrittenRightSide)}");
        }

        return context.Problem.HasSymbols ? written : written ?? Reduced();
    }

    /// <summary>The same, or failing that the user's own text.</summary>
    public string AsWrittenOrTyped() => AsWritten() ?? context.Problem.Syntax.Text.Equation;

    /// <summary>An equation without symbols, in the one form that all its spellings share.</summary>
    public string Reduced() => NumericPrinter.Equation(context.Problem.Numeric!);

    /// <summary>
    /// The coefficient of a derivative, once the leading one is 1. An ellipsis if it is out of reach.
    /// </summary>
    public string MonicCoefficient(int order)
    {
        var problem = context.Problem;
        if (!problem.HasSymbols)
        {
            return NumericPrinter.Expression(problem.Numeric!.Monic[order]);
        }

        return context.TryPrint(problem.Typed!.Monic[order]) ?? context.Notation.Ellipsis;
    }

    /// <summary>Σ coefficients[i] · factors(i) · y⁽ⁱ⁾, highest order first.</summary>
    public string LeftSide(IReadOnlyList<Formula> coefficients, Func<int, string[]>? factors = null)
    {
        var terms = new List<Summand>();
        for (int i = coefficients.Count - 1; i >= 0; i--)
        {
            if (!coefficients[i].IsZero)
            {
                string[] before = factors?.Invoke(i) ?? [];
                terms.Add(context.Printer.Coefficient(coefficients[i], [.. before, context.Derivative(i)]));
            }
        }

        return context.Printer.Sum(terms);
    }

    /// <summary>The series y = Σ a(k) t^(k + r) that is put into the equation, with or without its r.</summary>
    public string Ansatz(bool withExponent)
    {
        var notation = context.Notation;
        var letters = context.Letters;
        string k = letters.Index;
        string power = notation.Power(context.T.Operand, withExponent ? $"{k} + {letters.Exponent}" : k);
        string term = notation.Product([$"{letters.Coefficient}({k})", power]);
        string sum = notation.Series(term, $"{k} {notation.AtLeast} 0");
        return $"{letters.Unknown} = {sum}";
    }

    /// <summary>y = C1 y1 + …, which starts with yp if there is a right side.</summary>
    public string GeneralSolution()
    {
        var letters = context.Letters;
        var terms = context.Basis.Solutions.Select(
            (_, i) => $"{context.Printer.Numbered(letters.Constant, i)} {context.Series.Name(i)}"
        );
        return $"{letters.Unknown} = {string.Join(" + ", context.Problem.IsForced ? terms.Prepend(letters.Particular) : terms)}";
    }

    /// <summary>Says that some things are those of the homogeneous equation. Null unless there is a right side.</summary>
    public string? OfHomogeneous(string things) =>
        context.Problem.IsForced
            ? $"{things} are those of the homogeneous equation, which has 0 for the right side."
            : null;

    /// <summary>The recurrence for all the solutions, or null if it is out of reach.</summary>
    public string? Recurrence() =>
        context.Try(() => context.Basis.IsOrdinary ? context.Recurrences.Ordinary() : context.Recurrences.General());

    /// <summary>The start of a sentence that ends in <see cref="Recurrence"/>.</summary>
    public string RecurrenceIntroduction()
    {
        string ansatz = Ansatz(withExponent: !context.Basis.IsOrdinary);
        return $"For {context.Inline(ansatz)}, the recurrence is";
    }

    /// <summary>Fractions that were typed apart stay apart.</summary>
    private string RightSide(Formula whole)
    {
        if (!whole.Denominator.HasVariable)
        {
            return context.Printer.Formula(whole);
        }

        var problem = context.Problem;
        var terms = new TypedReader(problem.Syntax, problem.Table, problem.Parameters).TermsOfRightSide(
            problem.Syntax.Statement
        );
        return context.Printer.Sum(terms.Select(term => context.Printer.Product(term, [], [], absorbSign: true)));
    }
}
