using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Printing;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>The Wronskian by Abel's formula, and the second solution by reduction of order.</summary>
internal sealed class Wronskian(Narrator narrator)
{
    private readonly SymbolicBasis basis = narrator.Basis;
    private readonly FormulaPrinter printer = narrator.Printer;
    private readonly Notation notation = narrator.Notation;
    private readonly Formula? centre = narrator.Study.Centre;

    /// <summary>The leading coefficient of y₁y₂′ − y₂y₁′. At infinity dt/dx = −t² brings a sign.</summary>
    private Formula Constant =>
        (centre is null ? -1 : 1)
        * (
            basis.Solutions[0].Half > 0 ? SolutionAccount.Parts(basis, basis.Solutions[0]).Mu
            : basis.Solutions[1].LogPower > 0 ? 1
            : basis.Solutions[1].Exponent - basis.Solutions[0].Exponent
        );

    public Section Tell(Section section)
    {
        var (w, y1, y2) = (narrator.Letters.Wronskian, narrator.Series.Name(0), narrator.Series.Name(1));
        string side =
            basis.IsOrdinary && centre is not null
                ? ""
                : $" for {narrator.Math(new ClosedFormPrinter(printer, centre).PositiveSide)}";
        if (basis.Form.Order > 2)
        {
            return Value(1) is var multiple && multiple == "1"
                ? section.Say($"By Abel's formula, the Wronskian{side} is constant.")
                : section.Present($"By Abel's formula, the Wronskian{side} is a constant multiple of", multiple);
        }

        string definition =
            $"{w} = {y1} {notation.Derivative(y2, 1)} {notation.Minus} {y2} {notation.Derivative(y1, 1)}";
        string integrand = notation.Quotient([w], [notation.Power(y1, "2")]);
        string? series = centre is null || basis.Solutions[0].Half != 0 ? null : narrator.Try(Integrand);
        return section
            .Present(
                $"By Abel's formula, the Wronskian{side} is",
                narrator.Try(() => Value(Constant)) is { } value ? $"{definition} = {value}" : null
            )
            .Present(
                $"Reduction of order gives the same second solution, up to a multiple of {narrator.Math(y1)}:",
                $"{y2} = {y1} {notation.Integral(integrand, narrator.Letters.Variable)}"
            )
            .Show(series is null ? null : $"{integrand} = {series}")
            .Say(
                series is not null && narrator.Try(() => basis.HighestLogPower(basis.Solutions[1]) > 0)
                    ? $"The term in {narrator.Math(notation.Quotient([], [narrator.T.Operand]))} gives the logarithm."
                    : null
            );
    }

    private string? Value(Formula constant) =>
        narrator.Try(() =>
            narrator.Study.Subject.Symbolic is { } equation && Abel.Closed(equation, centre) is { } closed
                ? printer.Formula(constant * closed)
                : null
        )
        ?? narrator.Try(() =>
            Expansion(
                constant,
                Abel.Series(basis.Form),
                (centre is null ? 1 : -1) * basis.Form.Coefficient(basis.Form.Order - 1, 0)
            )
        );

    private string Integrand()
    {
        var (first, second) = (basis.Solutions[0], basis.Solutions[1]);
        var series = new SymbolicSeries(printer.Table, 0, (_, k) => first.Coefficient(k, 0));
        return Expansion(Constant, Abel.Series(basis.Form).Times(series.Pow(-2)), second.Exponent - first.Exponent - 1);
    }

    private string Expansion(Formula constant, SymbolicSeries series, Formula power) =>
        printer.Sum(
            narrator.Series.Times(
                power.AsInteger is null ? narrator.T.Powers(power) : [],
                narrator.Series.Expansion(k => constant * series[k], power.AsInteger ?? 0)
            )
        );
}
