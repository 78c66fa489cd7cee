using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Evaluation;

namespace Frobenius.Core.Spectra;

/// <summary>
/// The cells from the one about the origin to one end, each as long as the coefficients allow. They are made as they are
/// needed. Towards a singular or infinite end there is no last one.
/// </summary>
internal sealed class Mesh
{
    /// <summary>The factor of y″ may change by this share of itself, so that its zeros are well outside a cell.</summary>
    private const double LeadingChange = 0.35;

    /// <summary>A cell may be this much longer, in log₂, than a Taylor step, since its length is a power of two.</summary>
    private const double Log2Excess = 0.6;

    /// <summary>Cells that have shrunk by this many bits are closing in on a singular point.</summary>
    private const int ShrunkBits = 60;

    /// <summary>Rough series cannot follow that far, so from here on the point itself is looked for.</summary>
    private const int SuspiciousBits = 16;

    /// <summary>The last cell ends on a binary number with this many bits of its length, or of the end.</summary>
    private const int EndBits = 62;

    private readonly EigenvalueProblem problem;
    private readonly EndCondition end;
    private readonly List<Cell> cells;
    private int log2Longest;
    private bool isComplete;

    /// <param name="problem">The problem.</param>
    /// <param name="first">The cell about the origin.</param>
    /// <param name="direction">−1 for the left end, and 1 for the right.</param>
    public Mesh(EigenvalueProblem problem, Cell first, int direction)
    {
        this.problem = problem;
        Direction = direction;
        end = problem.Form.Ends[(direction + 1) / 2];
        cells = [first];
        log2Longest = Log2Radius(first);
        IsRegular = !end.Point.IsInfinite && problem.With(bits: 0, form => IsRegularAt(form, direction));
    }

    public int Direction { get; }

    /// <summary>Whether the end is an ordinary point, at which no coefficient even looks singular.</summary>
    public bool IsRegular { get; }

    /// <summary>The index of the last cell before a regular end.</summary>
    public int Last
    {
        get
        {
            while (!isComplete)
            {
                Extend();
            }

            return cells.Count - 1;
        }
    }

    /// <summary>The cell about the origin has the index 0.</summary>
    public Cell this[int index]
    {
        get
        {
            while (cells.Count <= index)
            {
                Extend();
            }

            return cells[index];
        }
    }

    public static Cell AboutOrigin(EigenvalueProblem problem)
    {
        var finite = problem.Form.Ends.Where(end => !end.Point.IsInfinite);
        int log2Radius = finite.Select(end => Distance(end, problem.Origin).Magnitude - 2).DefaultIfEmpty().Min();
        var form = problem.With(bits: 0, rough => rough.Coefficients.TaylorFormAt(problem.Origin));
        log2Radius = (int)Math.Floor(Math.Min(log2Radius, form.Log2Radius + Log2Excess));
        return Longest(problem, _ => problem.Origin, log2Radius);
    }

    /// <summary>Where a cell ends on the way out.</summary>
    public BigFloat Node(int index) => this[index].End(Direction);

    /// <summary>log₂ of the distance from a node to the end, or of 1/|x| at infinity. It is infinite on the far side of 0.</summary>
    public double Log2Distance(int index)
    {
        var x = Node(index);
        if (end.Point.IsInfinite)
        {
            return x.Sign == Direction ? -x.Log2 : double.PositiveInfinity;
        }

        return Distance(end, x).Log2;
    }

    /// <summary>The first node that is at least this near to the end.</summary>
    public int FirstWithin(double log2Distance)
    {
        int index = 1;
        while (Log2Distance(index) is var here && (here > log2Distance || double.IsInfinity(here)))
        {
            index++;
        }

        return index;
    }

    private static bool IsRegularAt(SturmLiouvilleForm form, int direction)
    {
        var end = form.Ends[(direction + 1) / 2];
        var near = form.Coefficients.SingularPointRoundingTo(end.X);
        return !form.Coefficients.Classify(end.Point).IsSingular
            && !(near is not null && near.Point.Location.IsEqualTo(end.Point.Location));
    }

    private static BigFloat Distance(EndCondition end, BigFloat x) =>
        (end.Point.Location - x.ToFraction()).Estimate.Re.Abs();

    private static int Log2Radius(Cell cell) => cell.Radius.Magnitude - 1;

    /// <summary>The longest cell, up to a radius, on which the series converge fast.</summary>
    private static Cell Longest(EigenvalueProblem problem, Func<BigFloat, BigFloat> centreFor, int log2Radius)
    {
        for (; ; log2Radius--)
        {
            var radius = new BigFloat(1, log2Radius);
            var centre = centreFor(radius);
            if (
                problem.Form.Coefficients is RationalEquation rational
                && rational.TaylorFormAt(centre).FirstTerms[3][0].IsZero
            )
            {
                throw problem.SingularInside(centre.ToDouble());
            }

            var cell = new Cell(problem, centre, radius);
            if (cell.Bounds.LeadingChange <= LeadingChange && log2Radius <= cell.Log2Convergence + Log2Excess)
            {
                return cell.Bounds.NegativeWeight() is { } u
                    ? throw problem.WeightChangesSign(centre.ToDouble() + (u * radius.ToDouble()))
                    : cell;
            }
        }
    }

    private void Extend()
    {
        var previous = cells[^1];
        var x = previous.End(Direction);
        if (cells.Count > Limits.Steps || x.Magnitude > Doubles.Bias)
        {
            throw Limits.Exceeded(
                $"The solutions would have to be followed beyond {problem.Place(x.ToDouble())}, which is too far."
            );
        }

        // The radius of the last cell keeps the next centre clear of any singular point.
        int log2Room = end.Point.IsInfinite ? int.MaxValue : Distance(end, x).Magnitude - (IsRegular ? 2 : 3);
        double log2Most = Math.Min(Log2Radius(previous) + 1, previous.Log2Convergence + Log2Excess + 0.3);
        int log2Radius = Math.Min(log2Room, (int)Math.Floor(log2Most));
        if (IsRegular && log2Radius == log2Room && LastCell(x) is { } last)
        {
            cells.Add(last);
            isComplete = true;
            return;
        }

        var cell = Longest(
            problem,
            radius => x + (radius * Direction),
            log2Radius - (IsRegular && log2Radius == log2Room ? 1 : 0)
        );
        log2Longest = Math.Max(log2Longest, Log2Radius(cell));
        int shrunk = Math.Min(log2Longest, log2Room) - Log2Radius(cell);
        if (shrunk > ShrunkBits || (shrunk > SuspiciousBits && IsNextToZeroOfDivisor(cell)))
        {
            throw problem.SingularInside(x.ToDouble() + 0.0);
        }

        cells.Add(cell);
    }

    private bool IsNextToZeroOfDivisor(Cell cell)
    {
        const int Radii = 64;
        bool IsAhead(Number x) => (x - cell.Centre.ToFraction()).Sign == Direction;
        return problem.With(bits: 0, form =>
            form.Coefficients is AnalyticEquation analytic
            && analytic.ZerosNear(cell.Centre.ToFraction(), Radii * cell.Radius.ToDouble()).Any(IsAhead)
        );
    }

    /// <summary>The cell from x to a regular end, or to a binary number just short of it. Null if that is too long.</summary>
    private Cell? LastCell(BigFloat x)
    {
        var location = end.Point.Location.Round(problem.Form.Precision.Bits).Estimate.Re;
        int log2Length = Distance(end, x).Magnitude;
        int unit = (location.IsZero ? log2Length : Math.Min(log2Length, location.Magnitude)) - EndBits;
        var target = location.ToMultiple(unit, -Direction);
        var cell = new Cell(problem, (x + target).Scaled(-1), (target - x).Abs().Scaled(-1));
        bool converges =
            cell.Bounds.LeadingChange <= LeadingChange && cell.Radius.Log2 <= cell.Log2Convergence + Log2Excess;
        return converges && cell.Bounds.NegativeWeight() is null ? cell : null;
    }
}
