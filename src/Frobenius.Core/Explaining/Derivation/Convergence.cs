using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Explaining.Typesetting;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>Where the series are sure to converge: nearer to the point than any other singular point is.</summary>
internal sealed class Convergence(Narrator narrator)
{
    private readonly Study study = narrator.Study;
    private readonly FormulaPrinter printer = narrator.Printer;

    /// <summary>The radius in t, or null if it is not known.</summary>
    public string? Radius => study.Obstacles is [] ? narrator.Notation.Infinity : Bound(inverted: study.Centre is null);

    public string Sentence
    {
        get
        {
            string series =
                "The series"
                + (narrator.T.Substitution is { } substitution ? " in " + narrator.Math(substitution) : "");
            return study.Obstacles is [] ? $"{series} converge everywhere."
                : Radius is { } radius ? $"{series} have a radius of convergence of at least {narrator.Math(radius)}."
                : $"{series} converge at least as far as the nearest other singular point.";
        }
    }

    /// <summary>The values of x for which the general solution holds, as the end of a sentence.</summary>
    public string Region
    {
        get
        {
            var (notation, x) = (narrator.Notation, narrator.Letters.Variable);
            bool punctured = study.Centre is null || !narrator.Basis.IsOrdinary;
            if (study.Obstacles is [])
            {
                return "for all "
                    + narrator.Math(punctured ? $"{x} {notation.NotEqual} {printer.Formula(study.Centre ?? 0)}" : x);
            }

            string distance = notation.Absolute(printer.Formula(study.Table.X - (study.Centre ?? 0)));
            return Bound(inverted: false) is not { } bound
                ? "at least as far as the nearest other singular point in the complex plane"
                : "at least for "
                    + narrator.Math(
                        study.Centre is null
                            ? $"{distance} > {bound}"
                            : $"{(punctured ? "0 < " : "")}{distance} < {bound}"
                    );
        }
    }

    /// <summary>The distance of the obstacle that is nearest to the point; at infinity, that of the one farthest from 0.</summary>
    private string? Bound(bool inverted) =>
        study.Obstacles is not { } obstacles
            ? null
            : narrator.Try(() =>
            {
                bool largest = study.Centre is null && !inverted;
                var offsets = obstacles.Select(x => (x - (study.Centre ?? 0)).Pow(inverted ? -1 : 1)).ToList();
                var known = offsets
                    .Where(offset => !offset.HasParameter)
                    .Select(offset => study.Table.Value(offset))
                    .OrderBy(offset => (largest ? -1 : 1) * offset.ToComplex().Magnitude);
                List<string> distances =
                [
                    .. known.Take(1).Select(offset => printer.Formula(Modulus(offset))),
                    .. offsets
                        .Where(offset => offset.HasParameter)
                        .Select(offset =>
                            narrator.Notation.Absolute(printer.Formula(offset / offset.Scale * Modulus(offset.Scale)))
                        )
                        .Distinct(),
                ];
                return distances.Count == 1
                    ? distances[0]
                    : narrator.Notation.Call(largest ? "max" : "min", string.Join(", ", distances));
            });

    private Formula Modulus(Number offset) =>
        study.Table.Recognized(
            offset.IsReal
                ? offset * offset.Sign
                : Elementary.Power((offset * offset.Conjugate).Re, new Fraction(1, 2), study.Table.Precision.Bits)
        );
}
