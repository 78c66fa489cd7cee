// The files *.g.cs beside this one are what the first released generator wrote for these types. They stand for the
// libraries that users have compiled, so never change or regenerate them.
using Frobenius;

namespace Released
{
    // Equal pieces for J0, and graded ones with a logarithmic series next to 0 for Y0.
    [Ode("x y'' + y' + x y = 0", From = 0, To = 4)]
    [Solution("Y0", "2/pi (y2 + (euler_gamma - ln(2)) y1)")]
    public static partial class Bessel0 { }

    // Several segments, with a series at each end.
    [Ode("(1 - x^2) y' = -x y", From = -1, To = 1)]
    public static partial class Circle { }

    // Scaled rows, and results that overflow.
    [Ode("y' = 1000y", From = 0.69, To = 0.72)]
    public static partial class Growth { }

    // Complex exponents.
    [Ode("x^2 y'' + x y' + y = 0", From = 0, To = 1, Tolerance = 1e-9)]
    public static partial class Spiral { }

    // A series at infinity.
    [Ode("x y' = -y/2", At = double.PositiveInfinity, From = 1, Tolerance = 1e-9)]
    public static partial class InverseRoot { }

    [Ode("y'' + y = 0", Terms = 4)]
    public static partial class Sums { }

    [Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Parameters = "nu", From = 0, To = 10)]
    [Solution("J", "y1/(2^nu gamma(nu + 1))")]
    public sealed partial class Bessel { }

    [Ode("y' = k y", Parameters = "k", Terms = 3)]
    public sealed partial class FamilySums { }
}
