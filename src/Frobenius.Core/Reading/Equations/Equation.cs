using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// An equation in its <see cref="Equations.NormalForm"/>, with what the solver asks of it: its singular points, and its
/// local form at a point. It belongs to one computation, whose precision and budget it holds.
/// </summary>
internal abstract class Equation(NormalForm normalForm, Names names, WorkingPrecision precision, WorkBudget budget)
{
    public NormalForm NormalForm { get; } = normalForm;

    /// <summary>p₀ … pₙ₋₁.</summary>
    public IReadOnlyList<Expression> Monic => NormalForm.Coefficients;

    public int Order => NormalForm.Order;

    public Names Names { get; } = names;

    public WorkingPrecision Precision { get; } = precision;

    public WorkBudget Budget { get; } = budget;

    /// <summary>The expansion point, where it is known better than as a double.</summary>
    public Number? Centre { get; init; }

    /// <summary>Reads the same equation at another precision.</summary>
    public required Func<WorkingPrecision, Equation> ReadAt { get; init; }

    /// <summary>The equation without its right side. Unless it is a <see cref="ForcedEquation"/>, that is this one.</summary>
    public virtual Equation Homogeneous => this;

    /// <summary>The equation with its right side, or null if that is zero.</summary>
    public virtual ForcedEquation? Forced =>
        NormalForm.RightSide.IsZero
            ? null
            : field ??= new(this) { Centre = Centre, ReadAt = other => ReadAt(other).Whole };

    /// <summary>The equation with any right side that it has.</summary>
    public Equation Whole => Forced ?? this;

    /// <summary>How many derivatives of a function, from the 0th on, its errors are measured against on a step.</summary>
    public virtual int ScaleTerms => Math.Max(Order, 2);

    /// <summary>
    /// The exact point that <c>At</c> means: a singular point that rounds to it, or the centre, or else the simplest
    /// fraction.
    /// </summary>
    public Point PointAt(double at)
    {
        if (double.IsInfinity(at))
        {
            return Point.Infinity;
        }

        if (Whole.SingularPointRoundingTo(at) is { } singular)
        {
            return singular.Point;
        }

        return new(Centre ?? Fraction.Simplest(at));
    }

    /// <summary>c₀ … cₙ with cᵢ/cₙ = pᵢ, as the equation is best written for people.</summary>
    public virtual IReadOnlyList<Expression> WrittenCoefficients() => [.. Monic, Expression.Of(1)];

    /// <summary>The singular point that rounds to a double, if there is one.</summary>
    public abstract ClassifiedPoint? SingularPointRoundingTo(double x);

    /// <summary>The finite singular points; where there may be infinitely many, those nearest to the centre.</summary>
    public abstract IReadOnlyList<ClassifiedPoint> SingularPoints(Point centre);

    /// <summary>
    /// The real points that a path must stop at, in order from the start, at least as far as the limit. They are found as they are asked for, and the list may end at one that is irregular. A path from infinity starts at the end that the direction leads away from.
    /// </summary>
    /// <param name="start">Where the path starts.</param>
    /// <param name="direction">The sign of its steps.</param>
    /// <param name="limit">How far to look.</param>
    /// <param name="mayGoOn">
    /// Is asked once about a search that turns out long, with where it is and where it would end. If it says no, the
    /// list ends there.
    /// </param>
    public abstract IEnumerable<ClassifiedPoint> Waypoints(
        Point start,
        int direction,
        double limit,
        Func<BigFloat, BigFloat, bool>? mayGoOn = null
    );

    /// <summary>The equation in θ = t d/dt at an ordinary or regular singular point.</summary>
    /// <param name="point">The centre.</param>
    /// <param name="bits">The good bits that are needed, or null for exact numbers wherever possible.</param>
    public abstract ThetaForm ThetaFormAt(Point point, int? bits = null);

    /// <summary>The equation about an ordinary point, for one Taylor step.</summary>
    public abstract TaylorForm TaylorFormAt(BigFloat origin);

    /// <summary>Finds out what the coefficients do at a point.</summary>
    public virtual ClassifiedPoint Classify(Point point)
    {
        var expander = new SeriesExpander(point, Precision.Bits, exact: true, Budget);
        int[] poles = [.. Monic.Select(p => PoleOrder(p, point, expander))];
        return new(point, poles);
    }

    /// <summary>An entry of <see cref="ClassifiedPoint.Poles"/>.</summary>
    protected int PoleOrder(Expression coefficient, Point point, SeriesExpander expander)
    {
        // At infinity, Fuchs's condition asks for a zero of an order up to n.
        int seriesOrder = point.IsInfinite ? Order + 1 : 1;
        try
        {
            return -expander.Expand(coefficient, seriesOrder).Valuation;
        }
        catch (NotAnalyticException failure)
        {
            return failure.IsEssential ? ClassifiedPoint.Essential : ClassifiedPoint.Branch;
        }
        catch (DivideByZeroException)
        {
            throw new OdeException(
                Fault.Unreadable,
                "A divisor, or the coefficient of the highest derivative, is zero for every value of the variable. "
                    + "Correct the equation."
            );
        }
    }
}
