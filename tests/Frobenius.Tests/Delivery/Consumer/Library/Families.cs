using Frobenius;

namespace Families
{
    [Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Parameters = "nu", To = 50)]
    public sealed partial class Bessel { }

    [Ode("y' = (in + class x) y", Parameters = "in, class", To = 1)]
    internal partial class Keywords<T> { }

    [Ode("y' = k y", Parameters = "k", Terms = 90)]
    public partial struct Sum
    {
        public int Tag { get; set; }
    }

    [Ode("y' = x y", Parameters = "x", Variable = "t", To = 1)]
    public readonly partial struct System { }
}
