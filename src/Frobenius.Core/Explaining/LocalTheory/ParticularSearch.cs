using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Continuation;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>For a side, a part of the particular solution there, k and j: a coefficient with more digits than the part has.</summary>
internal delegate Number ParticularDigits(int side, int part, int k, int logPower);

/// <summary>
/// Derives the particular solution at a point that has a basis. A formula is kept only if the numeric engine finds the
/// same, for the given values or for the sample.
/// </summary>
internal sealed class ParticularSearch(LocalAnalysis analysis)
{
    /// <summary>Two series are compared in this many terms.</summary>
    private const int ComparedTerms = 6;

    private readonly SymbolicProblem problem = analysis.Problem;
    private readonly SymbolTable table = analysis.Table;

    /// <summary>The series are for t &gt; 0, unless there are some only on the other side.</summary>
    public ParticularAnalysis ForGivenValues(ForcedEquation equation, Point point, ParticularDigits? digits)
    {
        var numeric = Numeric(new ForcedBasis(equation, point), digits);
        if (numeric.Parts.Count == 0 || table.Try(() => Confirmed(Derive(), numeric)) is not { } derived)
        {
            return WithTrial(numeric);
        }

        var parts = derived.Zip(numeric.Parts, (part, reference) => WithDigitsOf(part.Solution, reference));
        return WithTrial(numeric with { Parts = [.. parts], Derivation = derived });
    }

    public ParticularAnalysis ForGeneralValues(Point point)
    {
        var unknown = new ParticularAnalysis(new(analysis.Centre, Side: 1));
        var derived = table.Try(Derive);
        if (problem.Numeric is not null)
        {
            derived = problem.TryOnSample(sample =>
                sample.Forced is { } forced
                    ? table.Try(() => Confirmed(derived, Numeric(new(forced, point), digits: null)))
                    : null
            );
        }

        if (derived is null)
        {
            return unknown;
        }

        return WithTrial(
            unknown with
            {
                Parts = derived.ConvertAll(part => part.Solution),
                Derivation = derived,
                IsTwoSided = table.Try(() => problem.Symbolic!.RightSidePole(analysis.Centre) < ClassifiedPoint.Branch),
            }
        );
    }

    private static LogSeries WithDigitsOf(LogSeries symbolic, LogSeries numeric) =>
        numeric with
        {
            Exponent = symbolic.Exponent,
            Coefficient = (k, j) =>
                symbolic.Coefficient(k, j) is { IsExact: true } own ? own : numeric.Coefficient(k, j),
        };

    private ParticularAnalysis Numeric(ForcedBasis basis, ParticularDigits? digits)
    {
        int side = basis.On(1).FellShort && !basis.On(-1).FellShort ? -1 : 1;
        var outcome = basis.On(side);
        var unknown = new ParticularAnalysis(new(analysis.Centre, side));
        if (outcome.Value is not { } series)
        {
            return unknown with { Obstacle = (outcome.Shortfall as NoFormalSolutions)?.Cause };
        }

        LogSeries Part(FormalSolution part, int index) =>
            LogSeries.Of(part, series.Variable, digits is null ? null : (k, j) => digits(side, index, k, j));

        return unknown with
        {
            Parts = [.. series.Parts.Select(Part)],
            IsTwoSided = !basis.Classified.RightSideLacksSeries,
        };
    }

    private List<ForcedPart>? Derive() =>
        problem.Symbolic is { } equation ? ForcedPart.AllOf(equation, analysis.Basis!) : null;

    /// <summary>The parts in the numeric order, or null unless the two agree.</summary>
    private List<ForcedPart>? Confirmed(List<ForcedPart>? derived, ParticularAnalysis numeric)
    {
        if (derived is null || derived.Count != numeric.Parts.Count || numeric.Approach.Side < 0)
        {
            return null;
        }

        var matches = numeric.Parts.Select(reference => derived.Find(part => Agree(part.Solution, reference)));
        var found = matches.OfType<ForcedPart>().ToList();
        return found.Count == derived.Count ? found : null;
    }

    private bool Agree(LogSeries symbolic, LogSeries numeric)
    {
        bool AgreeAt(int k) =>
            Enumerable
                .Range(0, Math.Max(symbolic.LogPowerAt(k), numeric.LogPowerAt(k)) + 1)
                .All(j => Agree(symbolic.Coefficient(k, j), numeric.Coefficient(k, j)));

        return (symbolic.Step - numeric.Step).IsZero
            && Agree(symbolic.Exponent, numeric.Exponent)
            && Enumerable.Range(0, ComparedTerms).All(AgreeAt);
    }

    private bool Agree(Formula a, Formula b) => problem.ValueOf(a).IsEqualTo(problem.ValueOf(b));

    private ParticularAnalysis WithTrial(ParticularAnalysis particular) =>
        particular with
        {
            Trial = table.Try(() => ConfirmedTrial(particular)),
        };

    /// <summary>A trial solution is the particular one plus the basis, weighted by its own first n coefficients.</summary>
    private TrialSolution? ConfirmedTrial(ParticularAnalysis particular)
    {
        if (
            problem.Symbolic is not { } equation
            || analysis.Centre is not { } centre
            || TrialSolution.Of(equation) is not { } trial
        )
        {
            return null;
        }

        if (particular.Laurent is null || !trial.Terms.All(term => term.Weight.IsExact))
        {
            return null;
        }

        var solutions = analysis.Basis!.Solutions;
        var weights = solutions.Select((_, i) => problem.ValueOf(trial.TaylorCoefficient(centre, i))).ToList();
        Number Expected(int power) =>
            solutions
                .Select((y, i) => weights[i] * problem.ValueOf(y.Coefficient(power - i, 0)))
                .Aggregate(problem.ValueOf(particular.LaurentCoefficient(power)), (sum, term) => sum + term);

        var powers = Enumerable.Range(particular.LaurentStart, ComparedTerms);
        return powers.All(power => Agree(trial.TaylorCoefficient(centre, power), Expected(power))) ? trial : null;
    }
}
