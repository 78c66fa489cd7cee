using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>Checks formal solutions that were found in symbols against those of the numeric engine.</summary>
internal sealed class FormalComparison(SymbolicProblem problem)
{
    /// <summary>Two series are compared over this many steps.</summary>
    private const int Steps = 4;

    /// <summary>For each numeric solution the symbolic one that agrees with it, or null unless all have one.</summary>
    public List<FormalSeries>? Matched(IReadOnlyList<FormalSeries> symbolic, IReadOnlyList<FormalSeries> numeric)
    {
        var matches = numeric.Select(reference => symbolic.FirstOrDefault(candidate => Agree(candidate, reference)));
        var found = matches.OfType<FormalSeries>().ToList();
        return found.Count == numeric.Count && found.Count == symbolic.Count ? found : null;
    }

    private bool Agree(FormalSeries symbolic, FormalSeries numeric) =>
        symbolic.Exponential.Count == numeric.Exponential.Count
        && symbolic.Exponential.Zip(numeric.Exponential, Agree).All(agrees => agrees)
        && Agree(symbolic.Exponent, numeric.Exponent)
        && symbolic.InSteps.LogPower == numeric.InSteps.LogPower
        && symbolic.HighestLogPower == numeric.HighestLogPower
        && StartAlike(symbolic, numeric, symbolic.Step)
        && StartAlike(symbolic, numeric, numeric.Step);

    private bool StartAlike(FormalSeries symbolic, FormalSeries numeric, Fraction step)
    {
        bool AgreeAt(int k, int j) =>
            Agree(symbolic.CoefficientOfPower(k * step, j), numeric.CoefficientOfPower(k * step, j));
        return Enumerable.Range(0, Steps).All(k => Enumerable.Range(0, symbolic.Order).All(j => AgreeAt(k, j)));
    }

    private bool Agree(PowerTerm symbolic, PowerTerm numeric) =>
        (symbolic.Power - numeric.Power).IsZero && Agree(symbolic.Coefficient, numeric.Coefficient);

    private bool Agree(Formula symbolic, Formula numeric) => problem.ValueOf(symbolic).IsEqualTo(numeric.Scale);
}
