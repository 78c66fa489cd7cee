using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Spectra;

/// <summary>A value of μ to shoot with.</summary>
/// <param name="Value">The value, which is exact unless it is a threshold.</param>
/// <param name="Exactly">The same at any precision.</param>
internal sealed record Trial(BigFloat Value, Func<WorkingPrecision, Number> Exactly)
{
    /// <summary>As a fraction, a long value would make exact arithmetic slow.</summary>
    public static Trial Of(BigFloat value) =>
        new(value, precision =>
            value.IsZero
                ? 0
                : Number.Of(value, precision.BitsFor(Math.Max(precision.Trusted, value.Length - precision.Guard)))
        );
}

/// <summary>The solution that meets the condition at an end, at a node. It has no zero between the two.</summary>
/// <param name="Node">The index of the node.</param>
/// <param name="Y">Its value.</param>
/// <param name="Slope">Its derivative.</param>
internal sealed record Start(int Node, BigFloat Y, BigFloat Slope)
{
    /// <summary>What is left between the node and a regular end that is no binary number. The values are then at the end.</summary>
    public Cell? Remainder { get; init; }

    /// <summary>Whether the values are only rough ones, at the outermost step, which lies deep in a forbidden region.</summary>
    public bool IsCut { get; init; }

    /// <summary>The weights of the formal solutions at a singular end.</summary>
    public Number[]? Weights { get; init; }
}

/// <summary>One end of the interval, with its condition and the mesh that leads to it.</summary>
internal abstract class End(EigenvalueProblem problem, Mesh mesh)
{
    public Mesh Mesh => mesh;

    public EndCondition Condition => ConditionIn(problem.Form);

    protected EigenvalueProblem Problem => problem;

    public static End Of(EigenvalueProblem problem, Mesh mesh)
    {
        if (mesh.IsRegular)
        {
            return new RegularEnd(problem, mesh);
        }

        return SingularEnd.Of(problem, mesh) ?? (End)new SteepEnd(problem, mesh);
    }

    /// <summary>
    /// A node beyond which the solutions only grow or decay, exponentially, and the condition picks the one that decays. It
    /// is null if there is none.
    /// </summary>
    public abstract int? ForbiddenFrom(Trial trial);

    /// <summary>The solution that meets the condition, at a node with at least this index.</summary>
    public abstract Start StartAt(Trial trial, int bits, int leastNode);

    /// <summary>Whether that solution falls exponentially towards the end.</summary>
    public abstract bool Underflows(Trial trial);

    /// <summary>Refuses a condition that does not pick one solution at this μ.</summary>
    public virtual void Check(Trial trial) { }

    protected EndCondition ConditionIn(SturmLiouvilleForm form) => form.Ends[(mesh.Direction + 1) / 2];
}
