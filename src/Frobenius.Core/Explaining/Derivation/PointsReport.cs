using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>A survey of the singular points in any format.</summary>
internal sealed class PointsReport(Narrator narrator, PointSurvey survey)
{
    private readonly FormulaPrinter printer = narrator.Printer;

    private Formula R => printer.Table.R;

    public string Write(OdeFormat format) =>
        format == OdeFormat.Json
            ? Json.Write(
                Json.Object(
                    ("equation", narrator.Equation ?? narrator.Study.Subject.Syntax.Text.Equation),
                    ("variable", narrator.Study.Subject.Syntax.Variable),
                    ("points", survey.Points.Select(Facts)),
                    ("complete", survey.Unsolved is []),
                    ("notes", Notes().OfType<string>())
                )
            )
            : Document.Write(
                [
                    new Section().Present("The equation is", narrator.Equation),
                    .. format == OdeFormat.Latex
                        ? survey.Points.Select(point => new Section().Say(Sentence(point)))
                        : [new Section().Say(survey.Points.Select(Sentence))],
                    new Section().Say(Notes()),
                ],
                format
            );

    private object Facts(SurveyedPoint point) =>
        Json.Object(
            (
                "at",
                point.Location is null
                    ? narrator.Notation.Infinity
                    : narrator.Try(() => printer.Formula(point.Location))
            ),
            ("kind", point.Kind),
            ("exponents", point.Exponents.Select(exponent => narrator.Try(() => printer.Formula(exponent))))
        );

    private string? Sentence(SurveyedPoint point) =>
        narrator.Try(() =>
            narrator.Math(printer.Place(point.Location))
            + point.Kind switch
            {
                PointKind.Ordinary => " is an ordinary point",
                PointKind.RegularSingular => " is a regular singular point",
                PointKind.IrregularSingular => " is an irregular singular point: " + Reason(point.Flaw!),
                _ => " could not be classified for general values",
            }
            + (point.Exponents.Count == 0 ? "." : $", with {Narrator.Exponents(printer, point.Exponents)}.")
        );

    private string Reason(ClassifiedPoint flaw) =>
        $"the coefficient of {narrator.Math(narrator.Derivative(flaw.IrregularCoefficient!.Value))} {Irregularity.Flaw(printer, flaw, narrator.Letters.Variable)}";

    private IEnumerable<string?> Notes() =>
        [
            survey.Points.Any(point => point.Flaw is not null)
                ? "The coefficients are those of the equation with leading coefficient 1."
                : null,
            survey.Points[^1].Exponents.Count == 0
                ? null
                : $"At infinity, an exponent {printer.Inline(R)} stands for {narrator.Math(printer.Powers(narrator.Letters.Variable, -R)[0])}.",
            survey.Points.Any(point => point.Exponents.Append(point.Location ?? 0).Any(number => !number.IsExact))
                ? "Decimals are rounded."
                : null,
            survey.Unsolved is null ? "There may be more singular points than those listed."
            : survey.Unsolved.Count == 0 ? (survey.Points.Count == 1 ? "There is no finite singular point." : null)
            : narrator.Try(() =>
                $"Any other singular points are among the zeros of {FormulaPrinter.List(survey.Unsolved.Select(printer.Inline))}."
            ),
            narrator.Study.Subject.HasSymbols
                ? "This is for general values of the parameters. At special values, points may merge or change their kind."
                : null,
        ];
}
