using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>What all the parts of a derivation share: the local analysis, and printers for one notation.</summary>
internal sealed class DerivationContext
{
    public DerivationContext(LocalAnalysis analysis, Notation notation, Detail detail)
    {
        Analysis = analysis;
        Notation = notation;
        Detail = detail;
        Printer = new(notation, new Letters(analysis.Problem.Syntax, notation), analysis.Table, detail.ExactBits);
        T = new(Printer, analysis.Centre);
    }

    public LocalAnalysis Analysis { get; }

    public SymbolicProblem Problem => Analysis.Problem;

    /// <summary>The basis, at a point that has one.</summary>
    public SymbolicBasis Basis => Analysis.Basis!;

    public Notation Notation { get; }

    public Detail Detail { get; }

    public FormulaPrinter Printer { get; }

    public LocalVariable T { get; }

    public Letters Letters => Printer.Letters;

    /// <summary>The particular solution, at a point that has a basis, if there is a right side.</summary>
    public ParticularFormulas? Particular =>
        field ??= Analysis.Particular is { } particular ? new(this, particular, Printer) : null;

    public SeriesPrinter Series => field ??= new(Printer, Basis, Detail.Terms, Detail.CoefficientSize);

    public RecurrencePrinter Recurrences => field ??= new(Printer, Basis, Detail.RecurrenceTerms);

    /// <summary>
    /// Does a piece of symbolic work. The result is null if it is out of reach, and is then left out.
    /// </summary>
    public TResult? Try<TResult>(Func<TResult?> work) => Analysis.Table.Try(work);

    /// <summary>Adds to a section for as long as the symbolic work is within reach. What it has added stays.</summary>
    public void TryToAdd(Action add) =>
        Try(() =>
        {
            add();
            return true;
        });

    /// <summary>A formula in print, or null if it is too long for that.</summary>
    public string? TryPrint(Formula formula) => Try(() => Printer.Formula(formula));

    /// <summary>A printed formula as part of a sentence.</summary>
    public string Inline(string formula) => Notation.Inline(formula);

    /// <summary>"x = x₀" as part of a sentence.</summary>
    public string InlinePoint() => Inline(Printer.AtPoint(Analysis.Centre));

    /// <summary>The name of a solution of the basis as part of a sentence.</summary>
    public string InlineName(int index) => Inline(Series.Name(index));

    /// <summary>y, y′, y″ and so on.</summary>
    public string Derivative(int order) => Notation.Derivative(Letters.Unknown, order);
}
