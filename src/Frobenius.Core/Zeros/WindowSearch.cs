using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Zeros;

/// <summary>
/// Halves windows, from left to right, until each has no zero or is monotonic. What stays undecided holds zeros that are
/// multiple or very close, and goes to <see cref="Cluster"/>.
/// </summary>
internal sealed class WindowSearch(SampledFunction function, ZeroList zeros)
{
    /// <summary>A window needs this many doubles for its nodes.</summary>
    public const int FewestDoubles = 64;

    /// <summary>A resolved window is cut into no more parts than this.</summary>
    private const int MostParts = 256;

    private Cluster? undecided;

    public static double Ulp(double low, double high) =>
        Doubles.PowerOfTwo(Doubles.UlpExponent(Math.Max(Math.Abs(low), Math.Abs(high))));

    /// <summary>Searches a stretch on which the function turns by no more than a few radians.</summary>
    public void Search(double low, double high) => Search(low, high, smoothLength: high - low, isResolved: false);

    /// <summary>Settles what is still undecided.</summary>
    public void Finish()
    {
        undecided?.Solve(function).ForEach(zeros.Add);
        undecided = null;
    }

    /// <summary>The secant method within a bracket, with a bisection where that stalls. It ends on the nearest double.</summary>
    [MethodImpl(Jit.Hot)]
    private static double Root(Window window)
    {
        const int SecantSteps = 12;
        (double X, double Y) low = (window.Low, window.AtLow);
        (double X, double Y) high = (window.High, window.AtHigh);
        var (before, last) = (low, high);
        for (int step = 0; Doubles.Next(low.X, 1) < high.X; step++)
        {
            if (Math.Min(Math.Abs(low.Y), Math.Abs(high.Y)) <= window.Noise)
            {
                break;
            }

            double x = last.X - ((last.X - before.X) * (last.Y / (last.Y - before.Y)));
            bool isUseful = x >= low.X && x <= high.X && (step < SecantSteps || step % 2 == 0);
            x = isUseful ? x : low.X + ((high.X - low.X) / 2);
            x = Math.Min(Math.Max(x, Doubles.Next(low.X, 1)), Doubles.Next(high.X, -1));
            (before, last) = (last, (x, window.ValueAt(x)));
            (low, high) = last.Y < 0 == low.Y < 0 ? (last, high) : (low, last);
        }

        return Math.Abs(low.Y) <= Math.Abs(high.Y) ? low.X : high.X;
    }

    private void Search(double low, double high, double smoothLength, bool isResolved)
    {
        double doubles = (high - low) / Ulp(low, high);
        if (doubles < FewestDoubles)
        {
            CompareSigns(low, high);
            return;
        }

        var window = Window.Of(function, low, high);
        if (window.IsResolved && !window.IsNoise && TrySettle(window))
        {
            return;
        }

        smoothLength = window.IsResolved && !isResolved ? high - low : smoothLength;
        isResolved |= window.IsResolved;
        bool isNarrow = MostParts * (high - low) <= smoothLength || doubles < 2 * FewestDoubles;
        if (window.IsNoise || (isResolved && isNarrow))
        {
            Postpone(new(low, high, smoothLength));
            return;
        }

        double middle = low + ((high - low) / 2);
        Search(low, middle, smoothLength, isResolved);
        Search(middle, high, smoothLength, isResolved);
    }

    private bool TrySettle(Window window)
    {
        if (window.HasNoZero)
        {
            return true;
        }

        double slope = window.LeastSlope;
        if (!(slope > 0))
        {
            return false;
        }

        bool mayEndInZero = Math.Min(Math.Abs(window.AtLow), Math.Abs(window.AtHigh)) <= window.Noise;
        if (mayEndInZero || window.AtLow < 0 != window.AtHigh < 0)
        {
            AddSimple(window, uncertainty: window.Noise / slope * (window.High - window.Low));
        }

        return true;
    }

    /// <summary>Next to x = 0 the doubles are closer than the samples can tell, and it takes precise values.</summary>
    private void AddSimple(Window window, double uncertainty)
    {
        double x = Root(window);
        double ulp = Ulp(x, x);
        bool isChecked = window.Unit > function.Floor;
        if (isChecked && uncertainty <= ulp / 2)
        {
            zeros.Add(x);
            return;
        }

        double reach = 4 * Math.Max(uncertainty, ulp);
        if (!zeros.Meets(x - reach, x + reach) || (!isChecked && function.ErrorsGrow()))
        {
            return;
        }

        var precise = new Cluster(x - reach, x + reach, window.High - window.Low).SolvePrecisely(function);
        if (precise is null && !isChecked)
        {
            throw ZeroList.Underflows(x);
        }

        if (precise is null && uncertainty > 2 * ulp)
        {
            throw ZeroList.Uncertain(x, "the function cannot be had there in more than pairs of doubles");
        }

        (precise ?? [x]).ForEach(zeros.Add);
    }

    private void Postpone(Cluster cluster)
    {
        if (undecided is { } earlier && earlier.High == cluster.Low)
        {
            undecided = earlier with { High = cluster.High };
            return;
        }

        Finish();
        undecided = cluster;
    }

    /// <summary>Where there are only a few doubles, each is tried.</summary>
    private void CompareSigns(double low, double high)
    {
        var previous = function.At(low);
        for (double x = low; x <= high; x = Doubles.Next(x, 1))
        {
            var sample = function.At(x);
            double before = previous.In(sample.Exponent).High;
            if (sample.Value.High == 0)
            {
                zeros.Add(x);
            }
            else if (Math.Sign(previous.Value.High) == -Math.Sign(sample.Value.High))
            {
                zeros.Add(Math.Abs(before) < Math.Abs(sample.Value.High) ? Doubles.Next(x, -1) : x);
            }

            previous = sample;
        }
    }
}
