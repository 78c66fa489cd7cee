namespace Frobenius;

/// <summary>
/// Solves a linear differential equation at build time. The partial type that carries the attribute gets
/// the evaluators <c>Y1</c> … <c>Yn</c> and <c>Y1Prime</c> … <c>YnPrime</c>, and <c>From</c>, <c>To</c> and
/// <c>Analysis</c>. If conditions are typed with the equation, their solution is <c>Y</c>, with <c>YPrime</c>. An
/// equation with a right side also gets its particular solution <c>Yp</c>, with <c>YpPrime</c>.
/// </summary>
/// <param name="equation">The equation, such as <c>x y'' + y' + x y = 0</c> or <c>y' = y, y(0) = 1</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class OdeAttribute(string equation) : Attribute
{
    /// <summary>The equation as it was written.</summary>
    public string Equation { get; } = equation;

    /// <summary>
    /// The expansion point, 0 by default. It is read as the simplest fraction that rounds to the double, so
    /// <c>1.0 / 3</c> is 1/3. An infinity expands in 1/x.
    /// </summary>
    public double At { get; set; }

    /// <summary>
    /// The lower end of the interval that the evaluators serve. If only <see cref="To"/> is given, it is
    /// <see cref="At"/>. With neither, the interval is <see cref="At"/> ∓ 10, cut at the nearest singular points.
    /// </summary>
    public double From { get; set; }

    /// <summary>
    /// The upper end of the interval. If only <see cref="From"/> is given, it is <see cref="At"/>. Either end may be
    /// infinite, or a singular point.
    /// </summary>
    public double To { get; set; }

    /// <summary>Named constants, such as <c>nu = 1/3, k = 2 nu</c>. Decimals are exact: <c>0.1</c> is 1/10.</summary>
    public string? Where { get; set; }

    /// <summary>
    /// Constants given at run time, such as <c>a, b</c>. The type gets a constructor with one <c>double</c> for each,
    /// taken at its exact binary value, and its members become instance members.
    /// </summary>
    public string? Parameters { get; set; }

    /// <summary>The independent variable. By default it is inferred from the equation.</summary>
    public string? Variable { get; set; }

    /// <summary>
    /// A looser error bound, relative to the local scale, for smaller tables. The default is full precision.
    /// </summary>
    public double Tolerance { get; set; }

    /// <summary>
    /// Emits the textbook partial sums with the terms k = 0 … Terms − 1 and nothing else: no tables, no interval and no
    /// promise of accuracy.
    /// </summary>
    public int Terms { get; set; }

    /// <summary>
    /// The only evaluators to generate, such as <c>J0, J0Prime</c>. The tables of the others stay out of the assembly. By
    /// default the type gets them all.
    /// </summary>
    public string? Methods { get; set; }
}
