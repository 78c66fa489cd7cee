using Frobenius.Core.Mathematics.Algebra;

namespace Frobenius.Core.Reading.Equations;

/// <summary>A point where a coefficient is singular, or looks so until its parts cancel.</summary>
/// <param name="Point">Where it is.</param>
/// <param name="Poles">
/// For each pᵢ the order of its pole in t, or <see cref="Essential"/> or <see cref="Branch"/>.
/// </param>
internal sealed record ClassifiedPoint(Point Point, IReadOnlyList<int> Poles)
{
    /// <summary>An essential singularity, which counts as stronger than any pole.</summary>
    public const int Essential = int.MaxValue;

    /// <summary>A branch point, which does too.</summary>
    public const int Branch = int.MaxValue - 1;

    /// <summary>The same as an entry of <see cref="Poles"/> for the right side, where that is looked at.</summary>
    public int RightSidePole { get; init; }

    /// <summary>Whether the right side has a branch point or an essential singularity, and so no Laurent series.</summary>
    public bool RightSideLacksSeries => RightSidePole >= Branch;

    public bool IsSingular => RightSidePole > 0 || Poles.Any(order => order > 0);

    public PointKind Kind
    {
        get
        {
            if (IrregularCoefficient is not null)
            {
                return PointKind.IrregularSingular;
            }

            return IsSingular ? PointKind.RegularSingular : PointKind.Ordinary;
        }
    }

    /// <summary>
    /// The highest i for which pᵢ breaks Fuchs's condition, or null at an ordinary or regular singular point.
    /// </summary>
    public int? IrregularCoefficient
    {
        get
        {
            for (int i = Poles.Count - 1; i >= 0; i--)
            {
                if (Poles[i] > AllowedPole(i))
                {
                    return i;
                }
            }

            return null;
        }
    }

    /// <summary>pᵢ may grow like t^(i − n) at a finite point, and must fall like x^(i − n) at infinity.</summary>
    public int AllowedPole(int i) => Point.IsInfinite ? i - Poles.Count : Poles.Count - i;
}
