using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Solutions;
using Frobenius.Core.Zeros;

namespace Frobenius.Core.Spectra;

/// <summary>A singular or infinite end with formal solutions, of which the condition picks one combination.</summary>
internal sealed class SingularEnd : End
{
    private readonly Dictionary<WorkingPrecision, EndSeries?> series = [];

    /// <summary>Whether the condition picks the smaller solution, as it does unless it is about a slope.</summary>
    private bool isPrincipal = true;

    private SingularEnd(EigenvalueProblem problem, Mesh mesh)
        : base(problem, mesh) { }

    /// <summary>The μ above which the solutions oscillate without end, if there is one.</summary>
    public Func<WorkingPrecision, Number>? Threshold =>
        Rough.HasThreshold ? precision => Problem.With(precision.Trusted, form => SeriesIn(form)!.Threshold) : null;

    private EndSeries Rough => Problem.With(bits: 0, SeriesIn)!;

    /// <summary>Null if a coefficient has no series there.</summary>
    public static new SingularEnd? Of(EigenvalueProblem problem, Mesh mesh)
    {
        var end = new SingularEnd(problem, mesh);
        if (problem.With(bits: 0, end.SeriesIn) is not { } series)
        {
            return null;
        }

        if (series.WeightIsNegative)
        {
            // The mesh finds the place on its way out.
            throw problem.WeightChangesSign(mesh.Node(mesh.FirstWithin(double.MinValue)).ToDouble());
        }

        if (series.AlwaysOscillates)
        {
            throw new OdeException(
                Fault.BadOption,
                $"Towards {problem.Place(end.Condition.X)} the solutions oscillate without end, whatever {problem.Parameter} is. "
                    + "So the spectrum has no lowest value. The potential falls too steeply there: check its sign, or move that end."
            );
        }

        var trial = end.BelowThreshold();
        bool hasBasis = problem.With(bits: 0, form => !end.BasisAt(trial, form).FellShort);
        end.isPrincipal =
            hasBasis && problem.With(bits: 0, form => end.Weights(end.BasisAt(trial, form).Value!, form)[0].IsZero);
        return hasBasis ? end : null;
    }

    public bool Oscillates(Trial trial) => With(trial, (series, mu) => series.Oscillates(mu));

    public bool IsSquareIntegrable(Trial trial) => With(trial, (series, mu) => series.IsSquareIntegrable(mu));

    public override int? ForbiddenFrom(Trial trial) =>
        isPrincipal && With(trial, (series, mu) => series.Log2Forbidden(mu)) is { } log2Distance
            ? Mesh.FirstWithin(log2Distance)
            : null;

    public override bool Underflows(Trial trial) =>
        Problem.With(bits: 0, form => BasisAt(trial, form).Value!.Solutions[1].Exponential.Trend() < 0);

    public override Start StartAt(Trial trial, int bits, int leastNode) =>
        Problem.With(bits, form => StartIn(form, trial, bits, leastNode));

    public override void Check(Trial trial)
    {
        bool picksSmaller = Problem.With(bits: 0, form => Weights(BasisAt(trial, form).Value!, form)[0].IsZero);
        if (isPrincipal && !picksSmaller)
        {
            throw Condition.Refusal(
                $"picks a solution of another kind as {Problem.Parameter} changes. Use another condition."
            );
        }
    }

    /// <summary>Whether one term of a function outweighs the others from a τ on, so that it has no zero there.</summary>
    private static bool KeepsItsSign(AsymptoticExpansion<BigFloat> function, double log2Tau)
    {
        const double Farthest = -1e6;
        var terms = function.Parts.SelectMany(part =>
            part.Series.ToPairs().Terms.Select(term => (part.Exponential, term))
        );
        var dominance = new Dominance([.. terms]);
        int sign = dominance.Between(Farthest, Farthest).Sign;
        for (double width = 0.5; log2Tau > Farthest; log2Tau -= width, width *= 1.5)
        {
            if (dominance.Between(log2Tau - width, log2Tau) is not { HasNoZero: true } verdict || verdict.Sign != sign)
            {
                return false;
            }
        }

        return true;
    }

    private T With<T>(Trial trial, Func<EndSeries, Number, T> compute) =>
        Problem.With(bits: 0, form => compute(SeriesIn(form)!, trial.Exactly(form.Precision)));

    private EndSeries? SeriesIn(SturmLiouvilleForm form) =>
        series.TryGetValue(form.Precision, out var known)
            ? known
            : series[form.Precision] = EndSeries.Of(form, ConditionIn(form), Problem.Sign);

    /// <summary>A μ that is no special value, and at which the solutions are well apart.</summary>
    private Trial BelowThreshold()
    {
        double threshold = Rough.HasThreshold ? Rough.Threshold.ToDouble() : 0;
        return Trial.Of(BigFloat.Of(threshold - Math.Max(1000.5 * Mesh[0].Bounds.Unit, 1.37 * Math.Abs(threshold))));
    }

    private Outcome<FormalBasis> BasisAt(Trial trial, SturmLiouvilleForm form)
    {
        var (point, side) = ConditionIn(form).Approach;
        return FormalBasis.At(
            EquationReader.Read(Problem.SourceAt(trial.Exactly), form.Precision, Problem.Budget),
            point,
            side
        );
    }

    /// <summary>The weights of the larger and the smaller solution in the one that meets the condition.</summary>
    private Number[] Weights(FormalBasis basis, SturmLiouvilleForm form)
    {
        var condition = ConditionIn(form);
        var modes = new LocalModes(basis.Equation, condition.Approach, LocalMode.Of(basis), () =>
            throw new NotSupportedException()
        );
        var limit = modes.LimitOf(condition.Factors, mayOscillate: condition.IsBound)
            ?? throw condition.Refusal(
                "cancels a solution that grows exponentially. Write that the value is 0 instead."
            );
        var equations = new Elimination(
            form.Precision,
            condition.IsBound ? limit.Equations : [.. limit.Equations, [.. limit.Factors, 0]]
        );
        return equations.Rank switch
        {
            0 => throw condition.Refusal(
                "leaves its end undecided: every solution meets it. Give a condition that only the multiples of one solution meet."
            ),
            1 => Array.ConvertAll(equations.FreeSolution(count: 2), entry => entry.Value),
            _ => throw condition.Refusal(
                condition.IsBound
                    ? "is met by no solution but 0, for general values. Divide the unknown by a factor that grows there."
                    : "is met by no solution but 0. Ask only that the value is finite, or divide the unknown by a factor that grows there."
            ),
        };
    }

    private Start StartIn(SturmLiouvilleForm form, Trial trial, int bits, int leastNode)
    {
        var basis = BasisAt(trial, form).Value!;
        Number[] weights = isPrincipal ? [0, 1] : Weights(basis, form);
        var rounded = basis.In<BigFloat>(Math.Max(bits, Cell.LeastBits));
        int q = basis.Variable.Ramification;
        int node = Math.Max(leastNode, Mesh.FirstWithin(double.MaxValue));
        node = Math.Max(
            node,
            Mesh.FirstWithin(q * rounded.Log2Reach(bits, Mesh.Log2Distance(node) / q, largestTerm: 0))
        );
        for (; ; node++)
        {
            double log2Tau = Mesh.Log2Distance(node) / q;
            int[] counts = rounded.Counts(log2Tau, bits);
            var function = rounded.Combination([.. weights.Select(w => w.Approximate(bits).Re)], counts);
            if (KeepsItsSign(function, log2Tau))
            {
                var values = function.DerivativesAt(Mesh.Node(node), count: 2);
                return new(node, values[0], values[1]) { Weights = weights };
            }
        }
    }
}
