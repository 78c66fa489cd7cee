using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Formats;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.Reports;

/// <summary>The singular points of an equation, each with its kind and exponents.</summary>
internal sealed class PointsReport(DerivationContext context, SingularPointTable table) : IReport
{
    private readonly FormulaPrinter printer = context.Printer;
    private readonly EquationFormulas equation = new(context);

    public IReadOnlyList<Section> Sections()
    {
        var opening = new Section();
        opening.AddTextAndFormula("The equation is", equation.AsWritten());
        opening.AddText(OfHomogeneous());

        var points = new Section { IsList = true };
        points.AddText(table.Points.Select(point => context.Try(() => Sentence(point))));

        var notes = new Section();
        notes.AddText(Notes());
        return [opening, points, notes];
    }

    public JsonObject Data()
    {
        var data = new JsonObject
        {
            ["equation"] = equation.AsWrittenOrTyped(),
            ["variable"] = context.Problem.Syntax.Variable,
            ["points"] = table.Points.Select(Data),
            ["complete"] = table.Unsolved is [],
            ["notes"] = OfHomogeneous() is { } homogeneous ? [homogeneous, .. Notes()] : Notes(),
        };
        if (context.Problem.IsForced)
        {
            data["rightSidePoints"] = table.OfRightSide?.Points.Select(context.TryPrint);
        }

        return data;
    }

    private static bool IsRounded(PointWithExponents point) =>
        point.Location is { IsExact: false } || point.Exponents.Any(exponent => !exponent.IsExact);

    private JsonObject Data(PointWithExponents point) =>
        new()
        {
            ["at"] = context.Try(() => printer.Location(point.Location)),
            ["kind"] = point.Kind,
            ["exponents"] = point.Exponents.Select(context.TryPrint),
        };

    private string Sentence(PointWithExponents point)
    {
        string location = context.Inline(printer.AtPoint(point.Location));
        string kind = point.Kind switch
        {
            PointKind.Ordinary => "is an ordinary point",
            PointKind.RegularSingular => "is a regular singular point",
            PointKind.IrregularSingular => "is an irregular singular point: " + WhyIrregular(point.IrregularPoint!),
            _ => "could not be classified for general values",
        };
        if (point.Exponents.Count == 0)
        {
            return $"{location} {kind}.";
        }

        return $"{location} {kind}, with {PointDescription.Exponents(printer, point.Exponents)}.";
    }

    private string WhyIrregular(ClassifiedPoint poles)
    {
        string derivative = context.Inline(context.Derivative(poles.IrregularCoefficient!.Value));
        return $"the coefficient of {derivative} {Irregularity.Behaviour(printer, poles, context.Letters.Variable)}";
    }

    private List<string> Notes()
    {
        var notes = new List<string>();
        if (table.Points.Any(point => point.IrregularPoint is not null))
        {
            notes.Add("The coefficients are those of the equation with leading coefficient 1.");
        }

        var infinity = table.Points[^1];
        if (infinity.Exponents.Count > 0)
        {
            notes.Add(ExponentsAtInfinity());
        }

        if (table.Points.Any(IsRounded))
        {
            notes.Add("Decimals are rounded.");
        }

        if (Completeness() is { } completeness)
        {
            notes.Add(completeness);
        }

        if (context.Problem.IsForced)
        {
            notes.Add(context.Try(RightSide) ?? "The right side may have singular points of its own.");
        }

        if (context.Problem.HasSymbols)
        {
            notes.Add(
                "This is for general values of the parameters. "
                    + "At special values, points may merge or change their kind."
            );
        }

        return notes;
    }

    private string? OfHomogeneous() => equation.OfHomogeneous("The points that are listed");

    private string? RightSide()
    {
        if (table.OfRightSide is not var (points, unsolved))
        {
            return null;
        }

        var facts = new List<string>();
        if (points.Count > 0)
        {
            facts.Add("is singular at " + English.List(points.Select(x => context.Inline(printer.AtPoint(x)))));
        }

        if (unsolved.Count > 0)
        {
            facts.Add("may be singular at the zeros of " + English.List(unsolved.Select(printer.Inline)));
        }

        return $"With leading coefficient 1, the right side {(facts.Count == 0 ? "has no finite singular point" : string.Join(", and ", facts))}.";
    }

    private string ExponentsAtInfinity()
    {
        Formula r = printer.Table.R;
        string power = context.Inline(printer.Powers(context.Letters.Variable, -r)[0]);
        return $"At infinity, an exponent {printer.Inline(r)} stands for {power}.";
    }

    /// <summary>A word on the finite singular points that are not listed.</summary>
    private string? Completeness()
    {
        if (table.Unsolved is not { } unsolved)
        {
            return "There may be more singular points than those listed.";
        }

        if (unsolved.Count == 0)
        {
            return table.Points.Count == 1 ? "There is no finite singular point." : null;
        }

        string? functions = context.Try(() => English.List(unsolved.Select(printer.Inline)));
        return functions is null ? null : $"Any other singular points are among the zeros of {functions}.";
    }
}
