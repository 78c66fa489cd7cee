namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>The real functions of a complex constant.</summary>
internal static class ComplexParts
{
    /// <summary>abs, arg, re or im. The argument lies in (−π, π], and is 0 at 0.</summary>
    public static Number Of(string function, Number z, int precision) =>
        function switch
        {
            "abs" when z.IsReal => z * z.Sign,
            "abs" => Elementary.Power((z.Re * z.Re) + (z.Im * z.Im), new Fraction(1, 2), precision),
            "arg" => z.IsZero ? 0 : Elementary.Apply(Primitive.Ln, z, precision).Im,
            "re" => z.Re,
            _ => z.Im,
        };
}
