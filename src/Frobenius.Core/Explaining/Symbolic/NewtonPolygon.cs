using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>The first term of the coefficient Bᵢ of an <see cref="EulerOperator"/>.</summary>
/// <param name="Order">i.</param>
/// <param name="Power">Its power of τ.</param>
/// <param name="Coefficient">Its coefficient.</param>
internal sealed record PolygonPoint(int Order, int Power, Formula Coefficient);

/// <summary>The terms that balance for solutions with u y′/y ~ z τ^−Slope, from left to right.</summary>
internal sealed record PolygonEdge(Fraction Slope, IReadOnlyList<PolygonPoint> Points)
{
    /// <summary>The coefficients of the polynomial whose roots are those z, lowest power first.</summary>
    public Formula[] Characteristic()
    {
        Formula Coefficient(int i) => Points.FirstOrDefault(point => point.Order == i)?.Coefficient ?? 0;
        var orders = Enumerable.Range(Points[0].Order, Points[^1].Order - Points[0].Order + 1);
        return [.. orders.Select(i => Coefficient(i) / Points[^1].Coefficient)];
    }
}

/// <summary>The lower hull of the first terms of an operator.</summary>
/// <param name="Corner">
/// The last of the lowest points. Its order is the number of solutions without an exponential part.
/// </param>
/// <param name="Edges">The edges that rise from there.</param>
internal sealed record NewtonPolygon(PolygonPoint Corner, IReadOnlyList<PolygonEdge> Edges)
{
    public static NewtonPolygon Of(EulerOperator equation)
    {
        int top = equation.Top;
        var points = Enumerable
            .Range(0, equation.Order + 1)
            .SelectMany(i => equation.Powers(i, top).Take(1).Select(k => new PolygonPoint(i, k, equation.B[i][k])))
            .ToList();
        var corner = points.OrderBy(point => point.Power).ThenByDescending(point => point.Order).First();

        var edges = new List<PolygonEdge>();
        for (var left = corner; left.Order < equation.Order; left = edges[^1].Points[^1])
        {
            edges.Add(EdgeFrom(left, points));
        }

        return new(corner, edges);
    }

    private static PolygonEdge EdgeFrom(PolygonPoint left, List<PolygonPoint> points)
    {
        Fraction SlopeTo(PolygonPoint point) => new(point.Power - left.Power, point.Order - left.Order);

        var later = points.FindAll(point => point.Order > left.Order);
        var slope = later.Select(SlopeTo).Aggregate((least, next) => (next - least).Sign < 0 ? next : least);
        return new(slope, [left, .. later.Where(point => (SlopeTo(point) - slope).IsZero)]);
    }
}
