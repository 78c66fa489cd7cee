using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// A coarse and a fine integration of one solution, side by side. Their difference measures the digits that are lost.
/// </summary>
internal sealed class CheckedIntegration<T>
    where T : struct, IReal<T>
{
    private const int ManySteps = 1024;

    /// <summary>log₂ of a size that is several times the range of a double away.</summary>
    private const int FarOutOfRange = 4096;

    private readonly ContinuationPath path;
    private readonly Agreement agreement;
    private readonly int precision;
    private readonly Integration<T> coarse;
    private readonly Integration<T> fine;

    /// <summary>The end of the last step on which the two agreed.</summary>
    private BigFloat covered;

    public CheckedIntegration(
        ContinuationPath path,
        IReadOnlyList<Number> weights,
        Agreement agreement,
        int coarseBits,
        int fineBits
    )
    {
        var first = path.Sections[0].Start;
        var firstTerms = (first.Basis as ForcedBasis)?.FirstTerms(weights, first.Side);
        Integration<T> Start(int bits) =>
            new(path.Equation, bits, [.. weights.Select(weight => Real.Of<T>(weight, bits).Re)])
            {
                Start = (first, firstTerms),
            };

        this.path = path;
        this.agreement = agreement;
        precision = fineBits;
        coarse = Start(coarseBits);
        fine = Start(fineBits);
    }

    /// <summary>What the definition of the solution tells of its tails.</summary>
    public IReadOnlyList<VanishingModes> Vanishing { get; init; } = [];

    public ElementLists Elements { get; } = new();

    /// <summary>The Taylor series of the last step.</summary>
    public IReadOnlyList<T> LastTerms { get; private set; } = [];

    /// <summary>The solution next to the last expansion point.</summary>
    public Expansion<T>? LastExpansion { get; private set; }

    /// <summary>y, y′ … y⁽ⁿ⁻¹⁾ at the target of the last section that was crossed.</summary>
    public (T[] Coarse, T[] Fine) StatesAtTarget { get; private set; } = ([], []);

    public bool HasReachedTail { get; private set; }

    /// <summary>Whether the two agreed as far as a singular point, but not on the weights there.</summary>
    public bool HasUnsettledWeights { get; private set; }

    /// <summary>How far the two agree.</summary>
    public BigFloat Reached { get; private set; }

    private Equation Equation => path.Equation;

    /// <summary>Goes along the path for as long as the two agree, and returns whether that is to its end.</summary>
    public bool Run() => path.Sections.All(Integrate);

    private bool Integrate(PathSection section)
    {
        Reached = section.Start.Node;
        if (!AddSeries(section.Start))
        {
            return false;
        }

        coarse.Leave(section.Start);
        fine.Leave(section.Start);
        if (KnownTail(section) is { } weights)
        {
            // The way out goes as far as it is stable, and the way in takes the rest.
            covered = section.Start.Node;
            _ = TakeSteps(section);
            return InwardIntegration.Run(section, weights, covered, Elements);
        }

        if (!Cross(section))
        {
            return false;
        }

        StatesAtTarget = ([.. coarse.State], [.. fine.State]);
        if (section.StepBeyond is { } beyond)
        {
            return AddStep(beyond);
        }

        if (section.Tail is { } tail)
        {
            return AddTail(tail);
        }

        HasUnsettledWeights = section.End is { } end && !(Match(end) && AddSeries(end));
        return !HasUnsettledWeights;
    }

    /// <summary>The weights of the tail, if the definition gives them and pairs of doubles can go inward from there.</summary>
    private IReadOnlyList<Number>? KnownTail(PathSection section) =>
        section is { Tail: { } tail, IsLong: false } && precision <= PairFloat.Wide
            ? VanishingModes.At(tail.Basis.Variable, Vanishing).Weights
            : null;

    private bool Cross(PathSection section)
    {
        bool isInPairs = precision <= PairFloat.Wide;
        if (!isInPairs && section.TakesLeaps)
        {
            return Leap(section);
        }

        return !section.IsLong && TakeSteps(section);
    }

    private bool TakeSteps(PathSection section)
    {
        // Leaps are quicker than many steps on which the solution is far out of range.
        bool isWorthLeaps = section.TakesLeaps && section.Steps.Count > ManySteps;
        bool IsFarOutOfRange() => !LastTerms[0].IsZero && Math.Abs(LastTerms[0].Magnitude) > FarOutOfRange;

        var forecast = new WorkForecast(Equation.Budget, batch: 16);
        int remaining = section.Steps.Count;
        foreach (var step in section.Steps)
        {
            if (!AddStep(step) || (isWorthLeaps && IsFarOutOfRange()))
            {
                return false;
            }

            // Where leaps can take over, the steps need not be paid for.
            forecast.Step(section.TakesLeaps ? 0 : --remaining);
        }

        return true;
    }

    private bool Leap(PathSection section)
    {
        var (from, to) = path.Tabulated;
        var leaps = new LeapingIntegration<T>(section, coarse, fine, agreement, new(from, to, Elements));
        bool agree = leaps.Run();
        Reached = leaps.Reached;
        return agree;
    }

    private bool AddStep(TaylorStep step)
    {
        // The fine one goes first, so that the coarse one can round its coefficients instead of expanding them again.
        var terms = fine.Take(step);
        var coarseTerms = coarse.Take(step);
        if (!agreement.Holds(coarseTerms, terms, Equation.ScaleTerms, step.Length.Magnitude))
        {
            return false;
        }

        LastTerms = terms;
        Reached = step.Origin;
        covered = step.End;
        Elements.Add(TaylorElement.Of(step, terms, Equation.ScaleTerms));
        if (agreement.Surplus > 0 && terms is BigFloat[] precise)
        {
            Elements.Precise.Add(PreciseElement.Of(step, precise, Equation.Budget));
        }

        return true;
    }

    /// <summary>
    /// Compares the two at the radius of a point, and as near to it as a double can be. Noise that is left in the
    /// coarse weights shows that dropping it is harmless.
    /// </summary>
    private bool AddSeries(ExpansionPoint point)
    {
        bool AgreeAt(int power) =>
            agreement.Holds(coarse.Jet(point, power), fine.Jet(point, power), Equation.Order, point.Log2Length(power));

        int nearest = Math.Max(point.Log2Nearest, -point.Basis.Log2Range);
        if (!AgreeAt(point.Log2Radius) || !AgreeAt(Math.Min(point.Log2Radius, nearest)))
        {
            return false;
        }

        DropCoarseNoise();
        var series = fine.SeriesAt(point);
        LastExpansion = series[0];
        Elements.Add((FrobeniusElement.Of(point, series[0]), FrobeniusElement.Of(point, series[1])));
        if (agreement.Surplus > 0 && series[0] is Expansion<BigFloat> precise)
        {
            Elements.Precise.Add(PreciseElement.Of(point, precise));
        }

        return true;
    }

    private bool AddTail(AsymptoticEnd end)
    {
        HasReachedTail = true;
        var vanishing = VanishingModes.At(end.Basis.Variable, Vanishing).Modes;
        if (new TailMatch<T>(end, agreement, coarse, fine).Run(vanishing) is not { } tails)
        {
            return false;
        }

        Elements.Tails.Add(tails);
        return true;
    }

    private bool Match(ExpansionPoint point) =>
        coarse.Match(point) && fine.Match(point) && SettleZeros(point.Basis.Exact);

    /// <summary>
    /// Makes a connection coefficient that is only noise exactly zero, once the precision can tell. Pairs of doubles
    /// never can.
    /// </summary>
    private bool SettleZeros(FrobeniusBasis basis)
    {
        var noise = new NoiseRule(precision, Equation.Precision.Guard);
        var settled = new T[fine.Weights.Length];
        for (int i = 0; i < settled.Length; i++)
        {
            var weight = agreement.Settle(coarse.Weights[i], fine.Weights[i]);
            bool isExactlyZero = fine.Weights[i].IsZero && coarse.Weights[i].IsZero && precision > PairFloat.Wide;
            bool isSettled = weight is { IsZero: false } || (weight is not null && (isExactlyZero || noise.CanTell));
            if (!isSettled && !IsHidden(i, basis))
            {
                return false;
            }

            settled[i] = isSettled ? weight!.Value : fine.Weights[i];
        }

        fine.Weights = settled;
        if (noise.IsConclusive)
        {
            DropCoarseNoise();
        }

        return true;
    }

    /// <summary>
    /// Whether a much lower power, whose weight agrees, outgrows a solution in every derivative. Its weight may then be
    /// rough, as far as the jets allow.
    /// </summary>
    private bool IsHidden(int solution, FrobeniusBasis basis)
    {
        const int WideGap = 8;
        var exponent = basis.Solutions[solution].Exponent;
        bool Hides(FrobeniusSolution other, int i) =>
            (exponent - other.Exponent).ToDouble() > WideGap
            && other.Exponent.AsInteger() is not { Sign: >= 0 }
            && agreement.Settle(coarse.Weights[i], fine.Weights[i]) is { IsZero: false };
        return basis.Solutions.Where(Hides).Any();
    }

    private void DropCoarseNoise()
    {
        bool hasNoise = coarse.Weights.Where((weight, i) => fine.Weights[i].IsZero && !weight.IsZero).Any();
        if (hasNoise)
        {
            coarse.Weights = [.. coarse.Weights.Select((weight, i) => fine.Weights[i].IsZero ? default : weight)];
        }
    }
}
