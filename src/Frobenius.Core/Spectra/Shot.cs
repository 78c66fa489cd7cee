using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Spectra;

/// <summary>Where the solutions from the two ends meet.</summary>
/// <param name="X">An end of a step.</param>
/// <param name="Log2Wavenumber">log₂ of the k in the Prüfer angle, whose tangent is k y/y′.</param>
internal sealed record Junction(BigFloat X, int Log2Wavenumber);

/// <summary>A solution that is positive next to its end, where it meets the other.</summary>
/// <param name="Y">Its value.</param>
/// <param name="Slope">Its derivative.</param>
/// <param name="Zeros">Its zeros on the way.</param>
/// <param name="Sign">The sign that its start was multiplied by.</param>
internal sealed record Arrival(BigFloat Y, BigFloat Slope, int Zeros, int Sign);

/// <summary>
/// The solutions from both ends, for one μ. The sum of their Prüfer angles is Turns · π + atan(Tangent). It grows with μ, and
/// is (n + 1) π at the eigenvalue whose eigenfunction has n zeros.
/// </summary>
internal sealed class Shot
{
    /// <summary>The junction lies at this share of the phase. The middle would be in the barrier of a double well.</summary>
    private const double ShareOfPhase = 0.4;

    private Shot(ShootingPath path, BigFloat mu, Junction junction, Arrival left, Arrival right)
    {
        (Path, Junction, Left, Right) = (path, junction, left, right);

        // Each angle is that of the point (inward slope, k y), taken into the upper half plane.
        (BigFloat X, BigFloat Y) Vector(Arrival arrival, int direction)
        {
            int sign = arrival.Zeros % 2 == 0 ? 1 : -1;
            return (arrival.Slope * (sign * direction), arrival.Y.Scaled(junction.Log2Wavenumber) * sign);
        }

        var (a, b) = (Vector(left, 1), Vector(right, -1));
        var sine = (a.Y * b.X) + (a.X * b.Y);
        var cosine = (a.X * b.X) - (a.Y * b.Y);
        Tangent = sine / (cosine.IsZero ? sine.Scaled(-64) : cosine);
        Turns =
            left.Zeros + right.Zeros + (int)Math.Round((Angle(a) + Angle(b) - Math.Atan(Tangent.ToDouble())) / Math.PI);
        Scale = path.Steps.Find(step => (step.End(1) - junction.X).IsZero)!.Bounds.Scale(mu.ToDouble());
    }

    public ShootingPath Path { get; }

    public Junction Junction { get; }

    public Arrival Left { get; }

    public Arrival Right { get; }

    public int Turns { get; }

    public BigFloat Tangent { get; }

    /// <summary>It is 0 at each eigenvalue, and has none of the jumps that the angle can have.</summary>
    public BigFloat Wronskian => (Left.Y * Right.Slope) - (Left.Slope * Right.Y);

    /// <summary>Rounding errors move an eigenvalue by about this, times their relative size.</summary>
    public double Scale { get; }

    /// <summary>Integrates along a path, in pairs of doubles if the bits allow it.</summary>
    public static Shot Along(ShootingPath path, BigFloat mu, int bits, Junction? junction = null)
    {
        var steps = path.Steps;
        junction ??= JunctionOn(path, mu.ToDouble());
        int split;
        while (
            (split = steps.FindIndex(step => (step.End(1) - junction.X).Sign >= 0)) >= 0
            && !(steps[split].End(1) - junction.X).IsZero
        )
        {
            // A junction of another shot may lie inside a step of this one.
            steps.InsertRange(split + 1, steps[split].Halves);
            steps.RemoveAt(split);
        }

        Arrival From(int side, IEnumerable<Cell> way) =>
            bits <= PairFloat.Wide
                ? Integrate<PairFloat>(path.Starts[side], way, 1 - (2 * side), mu, bits)
                : Integrate<BigFloat>(path.Starts[side], way, 1 - (2 * side), mu, bits);
        return new(path, mu, junction, From(0, steps.Take(split + 1)), From(1, steps.Skip(split + 1).Reverse()));
    }

    /// <summary>The angle less that of an eigenvalue. Its sign is right however small it is.</summary>
    public double Mismatch(int index)
    {
        double rest = Math.Atan(Tangent.ToDouble());
        return ((Turns - index - 1.0) * Math.PI) + (rest == 0 ? Tangent.Sign * double.Epsilon : rest);
    }

    private static double Angle((BigFloat X, BigFloat Y) vector)
    {
        int unit = Math.Max(vector.X.Magnitude, vector.Y.Magnitude);
        return Math.Atan2(Math.Abs(vector.Y.Scaled(-unit).ToDouble()), vector.X.Scaled(-unit).ToDouble());
    }

    /// <summary>It is never at 0, where the eigenfunctions of a symmetric problem or their slopes vanish.</summary>
    private static Junction JunctionOn(ShootingPath path, double mu)
    {
        var steps = path.Steps;
        // Where nothing oscillates, the steps that are not forbidden count alike.
        const double LeastPhase = 1e-3;
        var ranges = steps.ConvertAll(step => step.Bounds.At(mu));
        var phases = ranges.ConvertAll(range =>
            Math.Sqrt(Math.Max(0, range.Middle)) + (range.IsForbidden ? 0 : LeastPhase)
        );
        double rest = ShareOfPhase * phases.Sum();

        // If all are forbidden, the solution is large at an end that the path reaches.
        int i = rest == 0 && path.Starts[0].IsCut ? Math.Max(0, steps.Count - 2) : 0;
        while (i < steps.Count - 2 && (rest -= phases[i]) > 0)
        {
            i++;
        }

        i += !steps[i].End(1).IsZero ? 0 : (i < steps.Count - 2 ? 1 : -Math.Min(i, 1));
        double log2Wavenumber =
            (Doubles.Log2(Math.Max(Math.Abs(ranges[i].Middle), 1.0 / 16)) / 2) - steps[i].Radius.Log2;
        return new(steps[i].End(1), (int)Math.Round(log2Wavenumber));
    }

    /// <summary>A step holds at most one zero, so the signs at its ends count them.</summary>
    private static Arrival Integrate<T>(Start start, IEnumerable<Cell> steps, int direction, BigFloat mu, int bits)
        where T : struct, IReal<T>
    {
        int sign = start.Y.IsZero ? start.Slope.Sign * direction : start.Y.Sign;
        var state = (Y: Real.Of<T>(start.Y * sign, bits), Slope: Real.Of<T>(start.Slope * sign, bits));
        var value = Real.Of<T>(mu, bits);
        int zeros = 0;
        foreach (var step in steps)
        {
            state = step.Carry(state, direction, value, bits);
            zeros += state.Y.ToPair().Sign == (zeros % 2 == 0 ? 1 : -1) ? 0 : 1;
        }

        return new(ToBig(state.Y, bits), ToBig(state.Slope, bits), zeros, sign);
    }

    private static BigFloat ToBig<T>(T value, int bits)
        where T : struct, IReal<T>
    {
        if (value is BigFloat || value.IsZero)
        {
            return (value as BigFloat? ?? default).Round(bits);
        }

        var pair = value.ToPair().ToDoubleDouble(value.Magnitude);
        return (BigFloat.Of(pair.High) + BigFloat.Of(pair.Low)).Scaled(value.Magnitude).Round(2 * bits);
    }
}
