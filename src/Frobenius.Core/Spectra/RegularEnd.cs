using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Spectra;

/// <summary>An ordinary point, where the condition a y + b y′ = 0 gives the initial values b and −a.</summary>
internal sealed class RegularEnd : End
{
    private readonly Dictionary<int, Start> starts = [];

    public RegularEnd(EigenvalueProblem problem, Mesh mesh)
        : base(problem, mesh)
    {
        if (Condition.IsBound)
        {
            throw Condition.Refusal(
                "leaves its end undecided: that is an ordinary point, where every solution is finite. Give a value or a slope of 0 there."
            );
        }
    }

    public override int? ForbiddenFrom(Trial trial) => null;

    public override bool Underflows(Trial trial) => false;

    public override Start StartAt(Trial trial, int bits, int leastNode) =>
        starts.TryGetValue(bits, out var start)
            ? start
            : starts[bits] = Problem.With(bits, form => StartIn(form, bits));

    private Start StartIn(SturmLiouvilleForm form, int bits)
    {
        var condition = ConditionIn(form);
        BigFloat Factor(int i) => i < condition.Factors.Length ? condition.Factors[i].Approximate(bits).Re : default;

        var node = Mesh.Node(Mesh.Last);
        var half = (condition.Point.Location - node.ToFraction()).Round(bits).Estimate.Re.Round(0).Scaled(-1);
        return new(Mesh.Last, Factor(1), -Factor(0))
        {
            Remainder = half.IsZero ? null : new(Problem, node + half, half.Abs()),
        };
    }
}
