using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Evaluation;

namespace Frobenius.Core.Spectra;

/// <summary>
/// The steps of one shot from left to right, and the values that start it on each side. A shot need not start at an end.
/// In a forbidden region any start soon turns into the solution that grows inward, so enough e-foldings of it will do.
/// </summary>
internal sealed class ShootingPath
{
    /// <summary>Where decay is slow, so many more cells are tried before the formal solutions take over.</summary>
    private const int RationalPatience = 256;
    private const int AnalyticPatience = 24;

    /// <summary>An eigenfunction is followed for this many e-foldings, to far below the smallest double.</summary>
    private const double Underflow = 1300 / Doubles.Log2OfE;

    private readonly EigenvalueProblem problem;
    private readonly Trial trial;
    private readonly double mu;
    private readonly int bits;

    /// <summary>The cells from left to right, halved until each is forbidden or one step.</summary>
    private readonly List<Cell> parts = [];

    /// <summary>Whether it is the path of an eigenfunction, which may start short of an end only where that has underflowed.</summary>
    private readonly bool isWhole;

    private ShootingPath(EigenvalueProblem problem, Trial trial, int bits, bool isWhole)
    {
        this.isWhole = isWhole;
        this.problem = problem;
        this.trial = trial;
        this.bits = bits;
        mu = trial.Value.ToDouble();
    }

    /// <summary>Positive if every solution has more zeros than were asked about, and negative if none has two. There are no steps then.</summary>
    public int Verdict { get; private set; }

    public List<Cell> Steps { get; } = [];

    /// <summary>On the left and on the right.</summary>
    public Start[] Starts { get; } = new Start[2];

    /// <param name="problem">The problem.</param>
    /// <param name="ends">Its left end and its right one.</param>
    /// <param name="trial">μ.</param>
    /// <param name="bits">The precision.</param>
    /// <param name="index">The index of the eigenvalue that is sought, or null for the whole way of an eigenfunction.</param>
    public static ShootingPath Of(EigenvalueProblem problem, End[] ends, Trial trial, int bits, int? index)
    {
        var path = new ShootingPath(problem, trial, bits, isWhole: index is null);
        path.Find(ends, index ?? int.MaxValue);
        return path;
    }

    /// <summary>The place so many e-foldings beyond the last step in a direction that is not forbidden.</summary>
    public BigFloat EdgeOfWell(int direction, double foldings)
    {
        var outward = direction > 0 ? Steps : [.. Enumerable.Reverse(Steps)];
        int i = Math.Max(0, outward.FindLastIndex(step => step.Bounds.At(mu).Middle >= 0));
        while (i < outward.Count - 1 && foldings > 0)
        {
            foldings -= 2 * Math.Sqrt(-outward[++i].Bounds.At(mu).Middle);
        }

        return outward[i].End(direction);
    }

    private void Find(End[] ends, int index)
    {
        // A μ that is far too large shows it on the first cell, before an end is expanded for it.
        if (!Split(ends[0].Mesh[0], index))
        {
            return;
        }

        parts.Clear();
        int?[] forbidden = [.. ends.Select(end => isWhole && !end.Underflows(trial) ? null : end.ForbiddenFrom(trial))];
        Start?[] starts = [.. ends.Select((end, i) => forbidden[i] is null ? end.StartAt(trial, bits, 1) : null)];
        int[] nodes = [.. starts.Select((start, i) => start?.Node ?? forbidden[i]!.Value)];
        var cells = Enumerable
            .Range(-nodes[0], nodes[0] + nodes[1] + 1)
            .Select(i => ends[i < 0 ? 0 : 1].Mesh[Math.Abs(i)]);
        if (!cells.All(cell => Split(cell, index)))
        {
            return;
        }

        // A solution that falls away from its end is large there, as it is where it oscillates.
        bool Stays(int i) => starts[i] is { } start && (isWhole || !Rises(start, ends[i].Mesh));
        bool IsLarge(int k) =>
            !parts[k].Bounds.At(mu).IsForbidden || (k == 0 && Stays(0)) || (k == parts.Count - 1 && Stays(1));
        var large = Enumerable.Range(0, parts.Count).Where(IsLarge).ToList();
        if (large.Count == 0)
        {
            Verdict = -1;
            return;
        }

        var (first, last) = (large[0], large[^1]);
        double foldings = isWhole ? Underflow : FoldingsFor(bits);
        Starts[0] = Outward(ends[0], parts.Take(first).Reverse(), nodes[0], starts[0], Stays(0) ? null : foldings);
        Steps.Reverse();
        Steps.AddRange(parts.Skip(first).Take(last - first + 1).SelectMany(part => StepsOn(part, direction: 1)));
        Starts[1] = Outward(ends[1], parts.Skip(last + 1), nodes[1], starts[1], Stays(1) ? null : foldings);
    }

    /// <summary>The wrong part of a start falls twice as fast as the solution grows.</summary>
    private static double FoldingsFor(int bits) => (bits + 8) / Doubles.Log2OfE / 2;

    /// <summary>Whether y · exp(∫P/2) grows as it leaves an end.</summary>
    private static bool Rises(Start start, Mesh mesh)
    {
        var cell = mesh[start.Node];
        var slope = (start.Slope * cell.Radius) + (start.Y * BigFloat.Of(cell.Bounds.Damping(mesh.Direction) / 2));
        return slope.Sign * start.Y.Sign * mesh.Direction <= 0;
    }

    /// <summary>Adds the parts of a cell, unless it has so many zeros that the verdict is plain.</summary>
    private bool Split(Cell cell, int index)
    {
        var range = cell.Bounds.At(mu);
        if (range.HalfTurns > index + 2.0)
        {
            Verdict = 1;
            return false;
        }

        if (range.IsForbidden || range.IsOneStep)
        {
            parts.Add(cell);
            return true;
        }

        return HalvesOf(cell).All(half => Split(half, index));
    }

    private Cell[] HalvesOf(Cell cell) =>
        parts.Count + Steps.Count <= 2 * Limits.Steps && Doubles.IsFinite(cell.Bounds.Scale(mu))
            ? cell.Halves
            : throw Limits.Exceeded(
                $"Near {problem.Place(cell.Centre.ToDouble())} the solutions take more steps than are allowed. "
                    + "Ask for fewer eigenvalues, or use smaller constants."
            );

    private IEnumerable<Cell> StepsOn(Cell cell, int direction)
    {
        var pending = new Stack<Cell>([cell]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (next.Bounds.At(mu).IsOneStep)
            {
                yield return next;
                continue;
            }

            var halves = HalvesOf(next);
            pending.Push(halves[direction > 0 ? 1 : 0]);
            pending.Push(halves[direction > 0 ? 0 : 1]);
        }
    }

    /// <summary>Adds the steps towards an end, until they have enough e-foldings or reach a start.</summary>
    private Start Outward(End end, IEnumerable<Cell> forbiddenParts, int node, Start? start, double? foldings)
    {
        var mesh = end.Mesh;
        bool IsEnoughAfter(Cell cell)
        {
            foreach (var step in StepsOn(cell, mesh.Direction))
            {
                Steps.Add(step);

                // The e-foldings are those of y · exp(∫P/2), and y itself may have fewer.
                double damping = mesh.Direction * (step.Bounds.Damping(-1) + step.Bounds.Damping(1)) / 2;
                foldings -= step.Bounds.At(mu).Foldings + (isWhole ? Math.Min(damping, 0) : 0);
                if (foldings < 0)
                {
                    return true;
                }
            }

            return false;
        }

        int patience = end switch
        {
            _ when start is not null => 0,
            SteepEnd => Limits.Steps,
            _ => problem.Form.Coefficients is RationalEquation ? RationalPatience : AnalyticPatience,
        };
        var beyond = Enumerable.Range(node + 1, patience).Select(i => mesh[i]);
        if (forbiddenParts.Concat(beyond).Any(IsEnoughAfter))
        {
            return Decaying(Steps[^1], mesh.Direction);
        }

        // The series may need a node further out. That depends on the bits, and the start of an eigenfunction must not.
        node += patience;
        foldings = isWhole ? null : foldings;
        start ??= end.StartAt(trial, bits, node);
        if (Enumerable.Range(node + 1, start.Node - node).Any(i => IsEnoughAfter(mesh[i])))
        {
            return Decaying(Steps[^1], mesh.Direction);
        }

        Steps.AddRange(start.Remainder is { } remainder ? [remainder] : []);
        return start;
    }

    /// <summary>The slope that the decaying solution roughly has at the outer end of a step.</summary>
    private Start Decaying(Cell step, int direction)
    {
        double rate = (-direction * Math.Sqrt(-step.Bounds.At(mu).Highest)) - (step.Bounds.Damping(direction) / 2);
        return new(Node: 0, Y: 1, (BigFloat.Of(rate).Round(64) / step.Radius.Round(64)).Round(0)) { IsCut = true };
    }
}
