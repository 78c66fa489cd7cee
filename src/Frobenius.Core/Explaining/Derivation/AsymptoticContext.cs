using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>The printers for the formal solutions on one side of a point, in one notation.</summary>
internal sealed class AsymptoticContext
{
    public AsymptoticContext(SymbolicProblem problem, Approach approach, Notation notation, Detail detail)
    {
        Approach = approach;
        Common = new(new LocalAnalysis(problem, approach.Centre), notation, detail);
        Printer = new(notation, Common.Letters, problem.Table, detail.ExactBits) { HasRootsInNumerator = true };
        InX = ApproachVariable.InX(Printer, approach);
        U = ApproachVariable.AsLetter(Printer, approach);
        Series = new(Printer, InX, detail.Terms, detail.CoefficientSize);
    }

    public Approach Approach { get; }

    /// <summary>What it shares with every derivation.</summary>
    public DerivationContext Common { get; }

    public FormulaPrinter Printer { get; }

    /// <summary>The variable of the results.</summary>
    public ApproachVariable InX { get; }

    /// <summary>The variable of the steps.</summary>
    public ApproachVariable U { get; }

    public FormalSeriesPrinter Series { get; }

    public Notation Notation => Printer.Notation;

    /// <summary>The point, with the sign of an infinity.</summary>
    public string Location() =>
        Approach is { Centre: null, Side: < 0 }
            ? Notation.Minus + Notation.Infinity
            : Printer.Location(Approach.Centre);

    /// <summary>"x → 0 from the right" as part of a sentence.</summary>
    public string Limit()
    {
        string limit = Notation.Inline($"{Printer.Letters.Variable} {Notation.TendsTo} {Location()}");
        return Approach.Centre is null ? limit : $"{limit} from the {(Approach.Side < 0 ? "left" : "right")}";
    }

    /// <summary>y1 for the index 0, and so on.</summary>
    public string Name(int index) => Printer.Numbered(Printer.Letters.Unknown, index);

    /// <summary>The first terms of a solution, or an ellipsis if they are out of reach.</summary>
    public string FirstTerms(FormalSeries solution) => Common.Try(() => Series.Solution(solution)) ?? Notation.Ellipsis;

    /// <summary>y1 ~ its first terms.</summary>
    public string Statement(int index, FormalSeries solution) =>
        $"{Name(index)} {Notation.AsymptoticTo} {FirstTerms(solution)}";
}
