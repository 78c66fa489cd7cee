using Frobenius;

[assembly: System.CLSCompliant(true)]

[Ode("x y'' + y' + x y = 0", From = 0, To = 50)]
public static partial class Bessel0 { }

// Every other equation is y' = k y, with a k of its own.
[Ode("y' = y", To = 1)]
public static partial class Math { }

[Ode("y' = 2y", To = 1)]
public partial struct Double { }

namespace Shapes
{
    public static partial class Outer<TOuter>
    {
        public partial struct Middle
        {
            [Ode("y' = 3y", From = -1.5, To = 1)]
            public static partial class Inner<TInner>
                where TInner : class, new() { }
        }
    }

    [Ode("y' = 4y", To = 1)]
    public static partial class Same { }

    [Ode("y' = 5y", To = 1)]
    internal static partial class SAME { }

    [Ode("y' = 6y", To = 1)]
    public readonly ref partial struct Same<T> { }

    [Ode("y' = 7y", To = 1)]
    public static partial class Split { }

    // Minus signs, decimal points, exponents and the letter i, which cultures write differently.
    [Ode("x^2 y'' + 2.5e-1 x y' + (1 - sin(x)) y = 0", From = -1.5, To = 0.25)]
    [Solution("Initial", "y(-1) = 1, y'(-1) = -0.5")]
    public static partial class Indicial { }
}

namespace Shapes.@namespace
{
    [Ode("y' = 8y", To = 1)]
    public static partial class Same { }

    [Ode("y' = 9y", To = 1)]
    [Solution("double", "y1")]
    public static partial class @class { }
}

namespace Hiding
{
    public static class System { }

    public static class Frobenius { }

    [Ode("x y' = (1/2 + 10x) y", To = 1)]
    public static partial class Tables { }

    [Ode("x y' = (1/2 + 11x) y", Terms = 70)]
    public static partial class Sums { }
}
