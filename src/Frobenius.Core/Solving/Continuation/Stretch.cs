using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Evaluation;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>A part of a leap between two checkpoints, and what they tell of the solution in between.</summary>
internal sealed record Stretch<T>(CheckedLeap<T> Leap, Checkpoint<PairFloat> Left, Checkpoint<PairFloat> Right)
    where T : struct, IReal<T>
{
    /// <summary>A stretch of up to 2⁵ steps is not worth a test.</summary>
    private const int Log2FewSteps = 5;

    /// <summary>An interpolant costs about as much as 2⁸ steps.</summary>
    private const int Log2ManySteps = 8;

    /// <summary>A mode with no more e-foldings than this over the stretch is slow.</summary>
    private const double SlowRate = 6;

    private const int GoodBits = 90;

    /// <summary>More e-foldings than any path has.</summary>
    private const double AnyGrowth = 1e9;

    private Equation Equation => Leap.Section.Start.Basis.Exact.Equation;

    private BigFloat Width => Right.X - Left.X;

    /// <summary>log₂ of the most that y can change if y′ underflows.</summary>
    private int LargestChange => ConstantElement.Underflow + Width.Magnitude;

    /// <summary>One element for y and one for y′ on a part of the stretch, or null if it takes steps.</summary>
    public (FunctionElement, FunctionElement)? SingleElements(BigFloat low, BigFloat high)
    {
        double log2Step = Math.Min(Leap.Section.Log2StepAt(Left.X), Leap.Section.Log2StepAt(Right.X));
        double log2Steps = (high - low).Log2 - log2Step;
        if (log2Steps <= Log2FewSteps || !HasAtMost(AnyGrowth, from: Left.X) && !HasAtMost(AnyGrowth, from: Right.X))
        {
            return null;
        }

        var modes = new Lazy<Modes?>(() => Modes.On(Equation, Left.X, Right.X));
        if (BehaviourOf(derivative: 1, modes) is not { } ofDerivative)
        {
            return null;
        }

        bool isFlat = ofDerivative.Constant is { IsZero: true } && Left.Fine[0].Magnitude > LargestChange + GoodBits;
        if ((isFlat ? new(Left.Fine[0]) : BehaviourOf(derivative: 0, modes)) is not { } ofValue)
        {
            return null;
        }

        if (log2Steps <= Log2ManySteps && (ofValue.Constant is null || ofDerivative.Constant is null))
        {
            return null;
        }

        // A step is at most a few local lengths long.
        double localLength = Math.Pow(2, log2Step - 4);
        var checkpoints = new Dictionary<double, Checkpoint<T>?>();
        FunctionElement? Element(Behaviour behaviour, int derivative) =>
            behaviour.Constant is { } constant
                ? new ConstantElement(low.ToDoubleDouble(), high.ToDoubleDouble(), constant, localLength)
                : SlowElement.Of(low, high, x => Known(checkpoints, x)?.Fine[derivative], localLength);

        return Element(ofDerivative, 1) is { } slope && Element(ofValue, 0) is { } value ? (value, slope) : null;
    }

    /// <summary>The two interpolants have the same nodes.</summary>
    private Checkpoint<T>? Known(Dictionary<double, Checkpoint<T>?> checkpoints, BigFloat x)
    {
        double key = (x - Left.X).ToDouble();
        return checkpoints.TryGetValue(key, out var known) ? known : checkpoints[key] = Leap.At(x);
    }

    private Behaviour? BehaviourOf(int derivative, Lazy<Modes?> modes)
    {
        if (UnderflowsFrom(Left, derivative) || UnderflowsFrom(Right, derivative))
        {
            return new(default(PairFloat));
        }

        var (left, right) = (Left.Fine[derivative], Right.Fine[derivative]);
        if (left.Sign * right.Sign <= 0)
        {
            return null;
        }

        if (modes.Value?.FollowedBy(Ratios(Left, derivative), Ratios(Right, derivative)) is not { } rates)
        {
            return null;
        }

        bool isMonotonic = rates.All(rate => rate > SlowRate) || rates.All(rate => rate < -SlowRate);
        if (isMonotonic)
        {
            bool overflows = Math.Min(left.Magnitude, right.Magnitude) > ConstantElement.Overflow;
            return overflows ? new(left) : null;
        }

        return rates.All(rate => Math.Abs(rate) <= SlowRate) ? new(Constant: null) : null;
    }

    /// <summary>Grönwall's inequality: the jet grows by no more than the e-foldings that the coefficients allow.</summary>
    private bool UnderflowsFrom(Checkpoint<PairFloat> end, int derivative)
    {
        // Without a term in y, the equation is one for y′.
        int first = derivative == 1 && Equation.Monic[0].IsZero ? 1 : 0;
        int log2Width = Width.Magnitude;
        double size = BigFloat.ZeroMagnitude;
        for (int k = first; k < Equation.Order; k++)
        {
            int uncertainty = end.Coarse[k].Magnitude - (Agreement.Margin / 2);
            size = Math.Max(size, Math.Max(end.Fine[k].Magnitude, uncertainty) + (k * log2Width));
        }

        size += derivative * (Doubles.Log2(AnyGrowth) - log2Width);
        double growth = Math.Min((ConstantElement.Underflow - size) / Doubles.Log2OfE, AnyGrowth);
        return growth >= 1 && HasAtMost(growth, end.X);
    }

    /// <summary>Whether the stretch is well within the radius of convergence, and has at most so many e-foldings.</summary>
    private bool HasAtMost(double growth, BigFloat from) => TaylorStep.Log2Reach(Equation, from, growth) >= Width.Log2;

    /// <summary>f′/f … f⁽ⁿ⁻¹⁾/f in units of the stretch, where f is y or y′.</summary>
    private double[] Ratios(Checkpoint<PairFloat> end, int derivative)
    {
        var width = Width.ToPair();
        var factor = Real.One<PairFloat>(PairFloat.Wide) / end.Fine[derivative];
        var ratios = new double[Equation.Order - 1];
        for (int k = 1; k < Equation.Order; k++)
        {
            factor *= width;
            ratios[k - 1] = (end.Fine[derivative + k] * factor).ToDouble();
        }

        return ratios;
    }

    /// <summary>A constant can stand for the function, or else it is slow.</summary>
    private sealed record Behaviour(PairFloat? Constant);
}
