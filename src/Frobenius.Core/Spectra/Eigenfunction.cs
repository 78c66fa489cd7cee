using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Spectra;

/// <summary>
/// A normalised eigenfunction. No finite number of bits makes one solution decay at both ends, so it has two parts. Each
/// meets the condition at its own end exactly, and at the junction they agree to more bits than a double has.
/// </summary>
internal sealed class Eigenfunction
{
    /// <summary>The bits to which the parts agree, and to which the eigenvalue is known against its gap.</summary>
    private const int GoodBits = 72;

    /// <summary>A central difference over 2^-36 of the scale gives a derivative to as many bits.</summary>
    private const int DifferenceBits = GoodBits / 2;

    private const double VisibleFoldings = 4;

    private readonly Shooting shooting;

    private Eigenfunction(Shooting shooting, Trial trial, Shot shot, int bits, BigFloat slopeOfAngle)
    {
        this.shooting = shooting;

        // With r² = k² y² + y′² at the junction, ∫ w y² is p r²/k times the derivative of the angle with respect to μ.
        int log2K = shot.Junction.Log2Wavenumber;
        var radius =
            1 / BigMath.Sqrt((Weight.LeadingAt(shooting.Problem, shot.Junction.X) * slopeOfAngle).Scaled(-log2K));
        BigFloat Dot(Arrival a, Arrival b) => (a.Y * b.Y).Scaled(2 * log2K) + (a.Slope * b.Slope);
        var left = radius / BigMath.Sqrt(Dot(shot.Left, shot.Left));
        var right = left * Dot(shot.Left, shot.Right) / Dot(shot.Right, shot.Right);
        var parts = new PartBuilder(shooting, trial, shot, bits);
        Parts = [parts.On(side: 0, left.Round(0)), parts.On(side: 1, right.Round(0))];
        Resolution = Doubles.PowerOfTwo(-log2K - GoodBits);
        Visible = (VisibleEnd(From, -1), VisibleEnd(To, 1));

        double VisibleEnd(double end, int direction) =>
            double.IsInfinity(end) ? shot.Path.EdgeOfWell(direction, VisibleFoldings).ToDouble() : end;
    }

    /// <summary>The left part and the right one. Beyond them, up to the ends, the function has underflowed.</summary>
    public EigenfunctionPart[] Parts { get; }

    /// <summary>The error of the eigenvalue may move a zero by this much.</summary>
    public double Resolution { get; }

    /// <summary>The interval, with an infinite end moved in to where the function has decayed.</summary>
    public (double From, double To) Visible { get; }

    public WorkBudget Budget => shooting.Problem.Budget;

    public double From => shooting.Ends[0].Condition.X;

    public double To => shooting.Ends[1].Condition.X;

    /// <summary>The eigenfunction with so many zeros.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is none.</exception>
    public static Eigenfunction Of(Spectrum spectrum, int index)
    {
        var shooting = spectrum.Shooting;
        if (shooting.EndsOnThreshold && index == shooting.Count - 1)
        {
            const string Message =
                "This eigenvalue lies on the edge of the continuous spectrum, where its eigenfunction cannot be normalised accurately. "
                + "Put the value into the equation, and solve that with one of the conditions.";
            throw new OdeException(Fault.Inaccurate, Message);
        }

        return spectrum
            .Searches()
            .Skip(1)
            .Select(search => Try(spectrum, search, index))
            .First(found => found is not null)!;
    }

    /// <summary>Null if the precision is too low.</summary>
    private static Eigenfunction? Try(Spectrum spectrum, RootSearch search, int index)
    {
        var shooting = spectrum.Shooting;
        var (mu, scale) = search[index];
        int log2Noise = BigFloat.Of(scale).Magnitude + RootSearch.LostBits - search.Bits;
        int log2Gap = spectrum.Gap(search, index).Magnitude;
        if (shooting.Threshold is { } threshold)
        {
            log2Gap = Math.Min(log2Gap, (threshold.Value - mu).Magnitude);
        }

        // A simple value, such as 0 or 3, keeps an eigenfunction simple that is so.
        var simple = (mu + new BigFloat(1, log2Noise + 1)).ToMultiple(log2Noise + 2, direction: -1);
        var trial = Trial.Of(simple);
        int bits = search.Bits;
        shooting.Problem.Budget.Renew(1);
        var shot = log2Noise + 2 < log2Gap - GoodBits ? shooting.Whole(trial, bits) : null;
        if (shot is null || shot.Turns != index + 1 || shot.Tangent.Magnitude > -GoodBits)
        {
            return null;
        }

        Array.ForEach(shooting.Ends, end => end.Check(trial));
        for (int log2Step = log2Gap - DifferenceBits - 2; log2Step > log2Noise + GoodBits - 16; )
        {
            var step = new BigFloat(1, log2Step);
            var above = shooting.Through(shot.Junction, simple + step, index, bits);
            var below = shooting.Through(shot.Junction, simple - step, index, bits);
            var change = above.Tangent - below.Tangent;
            bool isSameTurn = above.Turns == shot.Turns && below.Turns == shot.Turns;
            if (isSameTurn && change.Sign > 0 && change.Magnitude <= 2 - DifferenceBits)
            {
                bool isAccurate = change.Magnitude > RootSearch.LostBits - bits + GoodBits - 16;
                return isAccurate ? new(shooting, trial, shot, bits, change.Scaled(-log2Step - 1)) : null;
            }

            log2Step -= isSameTurn ? Math.Max(1, change.Magnitude + DifferenceBits) : DifferenceBits;
        }

        return null;
    }
}
