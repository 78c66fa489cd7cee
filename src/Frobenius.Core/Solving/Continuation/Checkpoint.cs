using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>y, y′ … y⁽ⁿ⁾ at x, from a coarse and a fine integration that agree there.</summary>
internal sealed record Checkpoint<T>(BigFloat X, T[] Coarse, T[] Fine)
    where T : struct, IReal<T>
{
    public Checkpoint<PairFloat> InPairs() =>
        new(X, Array.ConvertAll(Coarse, y => y.ToPair()), Array.ConvertAll(Fine, y => y.ToPair()));
}

/// <summary>The same leap in the coarse and in the fine integration.</summary>
internal sealed record CheckedLeap<T>(PathSection Section, ILeap<T> Coarse, ILeap<T> Fine, Agreement Agreement)
    where T : struct, IReal<T>
{
    /// <summary>Null if the two disagree.</summary>
    public Checkpoint<T>? At(BigFloat x) => Checked(x, Fine.DerivativesAt(x));

    /// <summary>The same, for a caller that has the fine derivatives.</summary>
    public Checkpoint<T>? Checked(BigFloat x, T[] fine)
    {
        var coarse = Coarse.DerivativesAt(x);
        int log2Step = (int)Math.Floor(Section.Log2StepAt(x));
        T[] Jet(T[] derivatives) => [.. derivatives.Select((y, k) => y.Scaled(k * log2Step))];
        int order = Section.Start.Basis.Exact.Equation.Order;
        return Agreement.Holds(Jet(coarse), Jet(fine), order, log2Step) ? new(x, coarse, fine) : null;
    }
}
