using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Solving.Continuation;

/// <summary>
/// One side of a point, as far as its Frobenius series serve. They are in s = |t|, which is the distance to the point,
/// or 1/|x| at infinity.
/// </summary>
internal abstract class Neighbourhood(EndVariable variable)
{
    public EndVariable Variable => variable;

    public Point Point => variable.Point;

    public int Side => variable.Side;

    /// <summary>The series serve for s up to 2 to this power.</summary>
    public int Log2Radius { get; protected init; }

    /// <summary>The exact x at which the series and the Taylor steps meet.</summary>
    public BigFloat Node { get; protected init; }

    /// <summary>Whether every solution is a power series there.</summary>
    public abstract bool IsAnalytic { get; }

    /// <summary>The double next to the point, or the infinity on this side.</summary>
    public double X { get; } = variable.X;

    /// <summary>log₂ of the smallest s that a double other than <see cref="X"/> can have.</summary>
    public int Log2Nearest => variable.Log2NearestS;

    /// <summary>log₂ of the distance to the point, or of |x| at infinity, where s = 2^power.</summary>
    public int Log2Length(int power) => Point.IsInfinite ? -power : power;

    /// <summary>The s of an x.</summary>
    public BigFloat Distance(BigFloat x, int precision) => variable.Distance(x, precision);

    /// <summary>The local length at s, as a share of the distance to the point, or of |x| at infinity.</summary>
    public abstract double RelativeLength(double s);
}
