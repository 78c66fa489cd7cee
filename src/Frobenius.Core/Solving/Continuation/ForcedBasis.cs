using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>The basis of a forced equation at a point, with the particular solution on either side.</summary>
internal sealed class ForcedBasis(ForcedEquation equation, Point point)
    : NumericBasis(new FrobeniusBasis(equation, point))
{
    private readonly Dictionary<int, Outcome<ParticularSeries>> sides = [];

    /// <summary>What the right side does at the point.</summary>
    public ClassifiedPoint Classified => field ??= equation.Classify(point);

    public override bool IsAnalytic => Exact.IsOrdinary && Classified.RightSidePole <= 0;

    /// <summary>The basis of any equation, which is a <see cref="ForcedBasis"/> for a forced one.</summary>
    public static NumericBasis At(Equation equation, Point point) =>
        equation is ForcedEquation forced
            ? new ForcedBasis(forced, point)
            : new NumericBasis(new FrobeniusBasis(equation, point));

    /// <summary>The particular solution on one side, or else <see cref="NoFormalSolutions"/>.</summary>
    public Outcome<ParticularSeries> On(int side)
    {
        if (!sides.TryGetValue(side, out var series))
        {
            sides[side] = series = FormalBasis.At(equation, point, side).Then(Checked);
        }

        return series;
    }

    /// <summary>
    /// Where a search for singular points starts, or null on a side without a particular solution. The search cannot leave
    /// a branch point, so there it starts a little way off.
    /// </summary>
    public Point? SearchStart(int side)
    {
        if (On(side).Value is not { } series)
        {
            return null;
        }

        return Classified.RightSideLacksSeries ? Nearby(series) : point;
    }

    /// <summary>
    /// The first Taylor coefficients in s of the solution with these weights, or null unless those are exact and the
    /// solution is a power series. Rounded ones would leave noise where the two parts of the solution cancel.
    /// </summary>
    public Number[]? FirstTerms(IReadOnlyList<Number> weights, int side)
    {
        const int Count = 12;
        if (!IsAnalytic || !weights.All(weight => weight.IsExact))
        {
            return null;
        }

        Number Homogeneous(int k) =>
            Enumerable
                .Range(0, Math.Min(k + 1, weights.Count))
                .Aggregate(default(Number), (sum, i) =>
                    weights[i].IsZero ? sum : sum + (weights[i] * Exact.Solutions[i].Coefficient(k - i, logPower: 0))
                );
        Number Coefficient(int k) => On(side).Value!.TaylorCoefficient(k) + (Homogeneous(k) * (k % 2 == 0 ? 1 : side));
        return [.. Enumerable.Range(0, equation.Order + Count).Select(Coefficient)];
    }

    private Point Nearby(ParticularSeries series) =>
        new(series.Variable.NodeWithin(Math.Min(series.Log2Clearance - 1, 0), equation.Precision).ToFraction());

    private Outcome<ParticularSeries> Checked(FormalBasis formal)
    {
        NoFormalSolutions Failure(string reason) => new(point, formal.Variable.Side, reason) { IsOfRightSide = true };
        if (!formal.Particular!.IsPowerLike)
        {
            return Failure("has an essential singularity");
        }

        var series = new ParticularSeries(formal);
        var place = Classified.RightSideLacksSeries ? Nearby(series) : point;
        var expander = new SeriesExpander(place, equation.Precision.Bits, exact: false, equation.Budget);
        bool isReal = expander
            .Leading(equation.NormalForm.RightSide, SingularFactors.TermsForRadius)
            .Terms.All(c => c.IsReal);
        return isReal ? series : Failure(NoFormalSolutions.NotReal);
    }
}
