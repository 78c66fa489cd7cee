using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.Derivation;

/// <summary>A point with its kind, or with none if that was not found.</summary>
/// <param name="Location">Null for infinity.</param>
/// <param name="Kind">The kind.</param>
/// <param name="Exponents">None at an irregular point.</param>
internal sealed record SurveyedPoint(Formula? Location, PointKind? Kind, IReadOnlyList<Formula> Exponents)
{
    /// <summary>The poles at an irregular point.</summary>
    public ClassifiedPoint? Flaw { get; init; }
}

/// <summary>The singular points of an equation, and the point at infinity whatever its kind.</summary>
/// <param name="Points">The finite ones from left to right, then those that move with the parameters, then infinity.</param>
/// <param name="Unsolved">The functions whose zeros may be further singular points. Null if even they are not known.</param>
internal sealed record PointSurvey(IReadOnlyList<SurveyedPoint> Points, IReadOnlyList<Formula>? Unsolved)
{
    /// <summary>Surveys an equation. Of infinitely many points, those nearest to <paramref name="at"/> are found.</summary>
    public static PointSurvey Of(Subject subject, double at)
    {
        var candidates = subject.Table.Try(() => subject.Symbolic?.Candidates());
        var unsolved = subject.Numeric is RationalEquation && !subject.HasSymbols ? [] : candidates?.Unsolved;
        var centre = Study.PointOf(subject, double.IsInfinity(at) ? 0 : at);
        IReadOnlyList<ClassifiedPoint> Found(Equation equation) => new Neighbourhood(equation, centre).SingularPoints;
        if (!subject.HasSymbols)
        {
            var finite = Found(subject.Numeric!).Select(point => Numeric(subject, point));
            return new(
                [.. Sorted(subject, finite), Numeric(subject, subject.Numeric!.Classify(Point.Infinity))],
                unsolved
            );
        }

        // The zeros of a function without parameters are the same in the sample.
        var sampled = unsolved?.Any(guard => !guard.HasParameter) == true ? subject.Sampled(Found) ?? [] : [];
        var zeros = sampled
            .Select(point => subject.Exactly(point.Point.Location))
            .Where(x =>
                unsolved!.Any(guard =>
                    !guard.HasParameter
                    && subject.Table.Try(() => subject.Table.Value(guard, _ => subject.Table.Value(x)).IsZero)
                )
            );
        var places = subject.Table.Try(() => ParameterConditions.Distinct([.. candidates?.Points ?? [], .. zeros]))
            ?? [];
        return new(
            [
                .. Sorted(
                    subject,
                    places.Select(x => Symbolic(subject, x)).Where(point => point.Kind != PointKind.Ordinary)
                ),
                Symbolic(subject, null),
            ],
            unsolved
        );
    }

    private static IEnumerable<SurveyedPoint> Sorted(Subject subject, IEnumerable<SurveyedPoint> points) =>
        points
            .Select(point =>
                (
                    Point: point,
                    Place: point.Location!.HasParameter
                        ? null
                        : subject.Table.Try<Number?>(() => subject.Table.Value(point.Location))
                )
            )
            .OrderBy(one => one.Place?.ToDouble() ?? double.PositiveInfinity)
            .ThenBy(one => one.Place?.ToComplex().Imaginary)
            .Select(one => one.Point);

    private static SurveyedPoint Irregular(Formula? location, ClassifiedPoint point) =>
        new(location, PointKind.IrregularSingular, []) { Flaw = point };

    private static SurveyedPoint Numeric(Subject subject, ClassifiedPoint point)
    {
        var (table, location) = (subject.Table, point.Point.IsInfinite ? null : subject.Exactly(point.Point.Location));
        if (point.IrregularCoefficient is not null)
        {
            return Irregular(location, point);
        }

        var form = subject.Numeric!.ThetaFormAt(point.Point);
        var roots = table.Try(() => FormulaRoots.Of(form[0], table)) ?? [];
        var ordered = form.IsOrdinary
            ? roots.OrderBy(root => root.ToDouble())
            : roots
                .OrderByDescending(root => root.ToDouble())
                .ThenBy(root => Math.Abs(root.ToComplex().Imaginary))
                .ThenByDescending(root => root.ToComplex().Imaginary);

        // Symbols may have a formula, such as 1 − 3/π, for what is only a decimal here.
        var formulas =
            roots.All(root => root.IsExact) || location is { IsExact: false }
                ? []
                : Symbolic(subject, location).Exponents;
        Formula Exact(Number root) =>
            formulas.FirstOrDefault(formula => formula.IsExact && table.Try(() => table.Value(formula).IsEqualTo(root)))
            ?? subject.Exactly(root);
        return new(
            location,
            form.IsOrdinary ? PointKind.Ordinary : PointKind.RegularSingular,
            [.. ordered.Select(Exact)]
        );
    }

    private static SurveyedPoint Symbolic(Subject subject, Formula? location) =>
        subject.Table.Try(() =>
        {
            if (subject.Symbolic?.Classify(location) is not { } point)
            {
                return null;
            }

            return point.IrregularCoefficient is not null ? Irregular(location, point)
                : subject.Table.Try(() => SymbolicBasis.Of(subject.Symbolic.FormAt(location))) is { } basis
                    ? new(
                        location,
                        basis.IsOrdinary ? PointKind.Ordinary : PointKind.RegularSingular,
                        [.. basis.Solutions.Select(one => one.Exponent)]
                    )
                : null;
        }) ?? new(location, null, []);
}
