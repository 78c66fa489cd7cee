using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Tests.Engine;

/// <summary>Solutions that are named by their behaviour. The values are from mpmath or from closed forms.</summary>
public class BehaviourTests
{
    [Theory]
    [InlineData("x y'' + y' + x y = 0", "y(0) = 1", 0, 2, "0.2238907791412356680518")]
    [InlineData("x y'' + y' + x y = 0", "y(0) = 1", 1, 2, "0.2238907791412356680518")]
    [InlineData("x y'' + y' + x y = 0", "y(0) is finite, y(1) = 2", 3, 2, "0.5851841506430772891886")]
    [InlineData("x y'' + y' + x y = 0", "y'(0) is finite, y(1) = 2", 0, 2, "0.5851841506430772891886")]
    [InlineData("x y'' + y' + x y = 0", "y''(0) = 1", 0, 2, "-0.4477815582824713361037")]
    [InlineData("x y'' + 2y' + x y = 0", "y(0) = 1, y'(0) = 0", 0, 2, "0.454648713412840847698")]
    [InlineData("x y'' + 2y' + x y = 0", "|y(0)| < inf, y'(2) = 1", 0, 1, "-1.932648794189556166792")]
    [InlineData("x y'' + 2y' + x y = 0", "3y''(0) + 2y(0) = 5", 1, 2, "2.27324356706420423849")]
    [InlineData("x y'' + y' - x y = 0", "y(1) = 1, y(inf) = 0", 0, 2, "0.2705160613133291930039")]
    [InlineData(
        "x y'' + y' - x y = 0",
        "y(1) = 1, y(inf) = 0, y'(inf) = 0, y(inf) is bounded",
        1,
        2,
        "0.2705160613133291930039"
    )]
    [InlineData("y'' + 2x y' = 0", "y(0) = 0, y(inf) = 1", 0, 2, "0.9953222650189527341621")]
    [InlineData("y'' + 2x y' = 0", "y(-inf) = 2, y(inf) = 0", 0, 5, "1.537459794428034850188e-12")]
    [InlineData("y'' + 2x y' = 0", "y(inf) - y(-inf) = 2, y(0) + y(inf) = 1", 0, 2, "0.9953222650189527341621")]
    [InlineData("y'' + 2x y' = 0", "y2/y2(inf)", 0, 2, "0.9953222650189527341621")]
    [InlineData("y'' + 2x y' = 0", "1*y1 + y2/y2(-inf)", 0, 5, "1.537459794428034850188e-12")]
    [InlineData("x y''' + 2y'' + x y' = 0", "y(0) = 0, y(inf) = pi/2", 0, 3, "1.848652527999468256398")]
    [InlineData("(1 - x^2) y'' - 2x y' + 374/25 y = 0", "y(1) = 1", 0, 0.5, "-0.4277408721393599062658")]
    [InlineData("(1 - x^2) y'' - 2x y' + 374/25 y = 0", "y'(1-) = 374/50", 0, 0.5, "-0.4277408721393599062658")]
    [InlineData("y'' + (5 - x^2) y = 0", "y(0) = 1, y(-inf) = 0, y(inf) = 0", 0, 2, "-0.947346982656288843258")]
    [InlineData("y'' + (5 - x^2) y = 0", "y(0) = 1, y(-inf) = 0, y(inf) = 0", 1, 2, "-0.947346982656288843258")]
    [InlineData("y'' = sqrt(x) y", "y(0) = 0, y'(0) = 1, y''(0) = 0", 1, 2, "3.559589972725751447642")]
    [InlineData("x y'' = y", "y'(0) = 1", 1, 2, "4.789666198546809433045")]
    [InlineData("x y'' - y' + 4x^3 y = 0", "y''(0) = 2, y(0) = 3", -1, -1.5, "-1.106447671280296025329")]
    [InlineData("x^3 y'' = y", "y'(inf) = 1, y(0) = 0", 1, 2, "0.8886850472644720826782")]
    [InlineData("x y'' = 0", "y'(inf) = 2, y(0) = 1", 0, 3, "7.0")]
    [InlineData("x^2 y'' + x y' - y = 0", "y'(inf) = 2, y(1) = 5", 1, 4, "8.75")]
    [InlineData("x y'' + y' = 0", "y'(inf) + y(inf) = 2", 1, 4, "2.0")]
    [InlineData("y'' - 2y' + y = 0", "y'(inf) - y(inf) = 0, y(0) = 1", 0, 2, "7.38905609893065022723")]
    [InlineData("x^4 y'' + 2x^3 y' - y = 0", "y(0) = 0, y(inf) = 1", 1, 2, "0.6065306597126334236038")]
    [InlineData(
        "x^4 y'' + 2x^3 y' - y = 0",
        "y(0) = 0, y(inf) = 1",
        double.PositiveInfinity,
        2,
        "0.6065306597126334236038"
    )]
    [InlineData(
        "(1 + x^2) y'' + 2x y' = 0",
        "y(inf) = 0, y(-inf) = pi",
        double.PositiveInfinity,
        2,
        "0.4636476090008061162143"
    )]
    [InlineData(
        "(1 + x^2) y'' + 2x y' = 0",
        "y(0) = 0, y(-1) = -pi/4",
        double.PositiveInfinity,
        2,
        "1.107148717794090503017"
    )]
    [InlineData("y''' + y' = 0", "y(inf) = 3", 0, 2, "3.0")]
    [InlineData("y''' - y'' + y' - y = 0", "y(inf) is finite, y(0) = 0, y'(0) = 1", 0, 2, "0.909297426825681695396")]
    [InlineData("y'' + y = 0", "y(0) = 0, y(pi) = 0, y'(0) = 1, y(pi/2) = 1", 0, 2, "0.909297426825681695396")]
    [InlineData("y'' = x y", "y(0) = 1, y(1000) = 0", 0, 2, "0.09837005848081460027339")]
    [InlineData("y'' = y", "y(0) = 1, y(300) = 0", 0, 2, "0.135335283236612691894")]
    [InlineData("y'' = y", "y(200) = 1, y'(200) = -1", 0, 2, "9.779292065696317602741e85")]
    public void Values_and_limits_give_the_one_solution(
        string equation,
        string definition,
        double at,
        double x,
        string value
    ) => Accuracy.Within4Units(value, Evaluate(equation, definition, at, x));

    [Theory]
    [InlineData(
        "x y'' + y' + x y = 0",
        "y ~ sqrt(2/(pi x)) sin(x - pi/4) as x -> inf",
        0,
        2,
        "0.5103756726497451195966"
    )]
    [InlineData(
        "x y'' + y' + x y = 0",
        "y ~ (sin(x) + cos(x))/sqrt(pi x) + 7/x as x -> inf",
        0,
        2,
        "0.2238907791412356680518"
    )]
    [InlineData("x y'' + y' + x y = 0", "y ~ 2/pi ln(x) as x -> 0, y(1) = 0", 0, 2, "0.4845523843283014262808")]
    [InlineData("x^2 y'' + x y' + (x^2 - (1)^2) y = 0", "y ~ x/2 as x -> 0", 0, 2, "0.5767248077568733872024")]
    [InlineData("x^2 y'' + x y' + (x^2 - (1)^2) y = 0", "y ~ x/2 as x -> 0", 0, -2, "-0.5767248077568733872024")]
    [InlineData("x^2 y'' + x y' + (x^2 - (1)^2) y = 0", "y ~ x/2 as x -> 0", -1, -2, "-0.5767248077568733872024")]
    [InlineData(
        "x^2 y'' + x y' + (x^2 - (1/3)^2) y = 0",
        "y ~ (-x)^(1/3) as x -> 0",
        0,
        -2,
        "0.4983443622825713733967"
    )]
    [InlineData(
        "x^2 y'' + x y' + (x^2 - (60)^2) y = 0",
        "y ~ sqrt(2/(pi x)) cos(x - 30pi - pi/4) as x -> inf",
        0,
        5,
        "8.160024038093517777091e-59"
    )]
    [InlineData(
        "x^2 y'' + x y' + (x^2 - (60)^2) y = 0",
        "y ~ sqrt(2/(pi x)) sin(x - 30pi - pi/4) as x -> inf",
        0,
        5,
        "-6.524107293782372722111e55"
    )]
    [InlineData(
        "x^2 y'' + x y' + (x^2 - (30)^2) y = 0",
        "y ~ sqrt(2/(pi x)) cos(x - 15pi - pi/4 + 10^-60) as x -> inf",
        0,
        0.5,
        "3.251806560144775664316e-12"
    )]
    [InlineData(
        "x^2 y'' + x y' + (x^2 - (30)^2) y = 0",
        "y ~ sqrt(2/(pi x)) (cos(x - 61pi/4) + exp(-150) sin(x - 61pi/4)) as x -> inf",
        0,
        0.5,
        "-2.333202415520439304779e-17"
    )]
    [InlineData(
        "x^2 y'' + x y' + (x^2 - (1200)^2) y = 0",
        "y ~ (x/2)^1200/gamma(1201) as x -> 0",
        0,
        900,
        "2.25966845632099242385e-72"
    )]
    [InlineData("x y'' + y' - x y = 0", "y ~ sqrt(pi/(2x)) exp(-x) as x -> inf", 0, 2, "0.1138938727495334356527")]
    [InlineData(
        "x y'' + y' - x y = 0",
        "y ~ exp(x)/sqrt(2 pi x) as x -> inf, y(0) is finite",
        0,
        2,
        "2.279585302336067267437"
    )]
    [InlineData(
        "x y'' + y' - x y = 0",
        "y ~ 2cosh(x)/sqrt(2 pi (x + 1)) as x -> inf, y(0) is finite",
        0,
        2,
        "2.279585302336067267437"
    )]
    [InlineData(
        "y'' = x y",
        "y ~ exp(-2/3 x^(3/2))/(2 sqrt(pi) x^(1/4)) as x -> inf",
        0,
        2,
        "0.03492413042327437913532"
    )]
    [InlineData(
        "y'' = x y",
        "y ~ cos(2/3 (-x)^(3/2) + pi/4)/(sqrt(pi) (-x)^(1/4)) as x -> -inf",
        0,
        2,
        "3.298094999978214710281"
    )]
    [InlineData(
        "y'' = x y",
        "y ~ sin(2/3 abs(x)^(3/2) + pi/4)/(sqrt(pi) abs(x)^(1/4)) as x -> -inf",
        0,
        2,
        "0.03492413042327437913532"
    )]
    [InlineData(
        "y'' = (x + 1) y",
        "y ~ e^(-2/3 (x + 1)^(3/2))/(2 sqrt(pi) x^(1/4)) as x -> inf",
        0,
        2,
        "0.006591139357460719144257"
    )]
    [InlineData("x y'' + (1/4 - x) y' - 2/3 y = 0", "y ~ x^(-2/3) as x -> inf", 0, 2, "0.4650732615654560386309")]
    [InlineData("y'' + (17/6 - x^2/4) y = 0", "y ~ x^(7/3) exp(-x^2/4) as x -> inf", 0, 2, "1.124279854909834788562")]
    [InlineData(
        "y'' + (1 - 3/x - 2/x^2) y = 0",
        "y ~ sin(x - 3/2 ln(2x) - pi/2 + arg(gamma(2 + 3i/2))) as x -> inf",
        0,
        2,
        "0.1813177470977941803992"
    )]
    [InlineData(
        "y'' + (1 - 3/x - 2/x^2) y = 0",
        "y ~ cos(x - 3/2 ln(2x) - pi/2 + arg(gamma(2 + 3i/2))) as x -> inf",
        0,
        2,
        "2.781538964630484188888"
    )]
    [InlineData("x^4 y'' + 2x^3 y' - y = 0", "y ~ exp(-1/x) as x -> 0", 1, 2, "0.6065306597126334236038")]
    [InlineData("x^4 y'' + 2x^3 y' + y = 0", "y ~ sin(1/x) as x -> 0+", 1, 2, "0.4794255386042030002733")]
    [InlineData("x^4 y'' + 2x^3 y' + y = 0", "y ~ sin(1/x) as x -> 0", -1, -2, "-0.4794255386042030002733")]
    [InlineData("x^2 y'' + x y' + 4y = 0", "y ~ sin(2 ln(x) + 1) as x -> 0", 0, 2, "0.6855058760836655133429")]
    [InlineData("x^2 y'' + x y' + 4y = 0", "y ~ sin(2 ln(x) + 1) as x -> inf", 0, 2, "0.6855058760836655133429")]
    [InlineData(
        "x^2 y'' + x y' + 4y = 0",
        "y ~ sin(2 ln(x) + 1) as x -> inf",
        double.PositiveInfinity,
        2,
        "0.6855058760836655133429"
    )]
    [InlineData("y'' + (2/cosh(x)^2 - 1/4) y = 0", "y ~ exp(-x/2) as x -> inf", 0, 2, "0.3590570986785803600618")]
    [InlineData("x y''' + 2y'' + x y' = 0", "y ~ sin(x)/x as x -> inf", 0, 2, "0.4229808287748649956986")]
    [InlineData(
        "x^4 y'''' + 2x^3 y''' - x^2 y'' + x y' + x^4 y = 0",
        "y ~ sqrt(pi/(2x)) exp(-x/sqrt(2)) cos(x/sqrt(2) + pi/8) as x -> inf",
        0,
        2,
        "-0.04166451399150953225868"
    )]
    [InlineData("y''' + y' = 0", "y ~ 2 + re((1 + i) exp(i x)) as x -> inf", 0, 2, "0.6745557366271759176064")]
    [InlineData("y'' + y = 0", "y ~ 3(x - 1) as x -> 1", 0, 2, "2.524412954423689519958")]
    [InlineData("y'' + y = 0", "y ~ 3(x - 1) as x -> 1", 3, 2, "2.524412954423689519958")]
    [InlineData("y'' + y = 0", "y ~ sin(x) as x -> 0", 0, 2, "0.909297426825681695396")]
    [InlineData(
        "y'' + 2y' + y = 0",
        "y ~ x*2^x exp(-x - x ln(2)) as x -> inf, y(0) = 1",
        0,
        2,
        "0.406005849709838075682"
    )]
    public void An_asymptotic_form_gives_the_one_solution(
        string equation,
        string definition,
        double at,
        double x,
        string value
    ) => Accuracy.Within4Units(value, Evaluate(equation, definition, at, x));

    [Theory]
    [InlineData("x y'' + (1/4 - x) y' - 2/3 y = 0", "frobenius(0)", 0, 2, "24.33038530551077423906")]
    [InlineData(
        "x^2 y'' + x y' + (x^2 - (23/10)^2) y = 0",
        "frobenius(-2.3)/(2^(-2.3) gamma(-1.3))",
        0,
        2,
        "0.7583948606927245824739"
    )]
    [InlineData("x y'' + y' + x y = 0", "frobenius(0)", 0, 2, "0.2238907791412356680518")]
    [InlineData("y'' + y = 0", "2 frobenius(1) + y1", 0, 2, "1.402448017104221003794")]
    [InlineData("x^2 y'' = 2y", "frobenius(1)", double.PositiveInfinity, 2, "0.5")]
    public void An_exponent_names_its_basis_solution(
        string equation,
        string definition,
        double at,
        double x,
        string value
    ) => Accuracy.Within4Units(value, Evaluate(equation, definition, at, x));

    [Theory]
    [InlineData(-2.5, "0.828220632444303744792")]
    [InlineData(2.5, "0.2239245314689157658446")]
    [InlineData(0, "0.2238907791412356680518")]
    public void A_family_keeps_its_function_when_the_exponents_change_their_order(double nu, string value)
    {
        var project = Project.With(
            """
            [Ode("x^2 y'' + x y' + (x^2 - nu^2) y = 0", Parameters = "nu", From = 0, To = 3)]
            [Solution("J", "frobenius(nu)/(2^nu gamma(nu + 1))")]
            [Solution("Far", "y ~ sqrt(2/(pi x)) cos(x - nu pi/2 - pi/4) as x -> inf")]
            """
        );
        var instance = project.Load("Subject", nu);
        Accuracy.Within4Units(value, instance["J"](2));
        Accuracy.Within4Units(value, instance["Far"](2));
    }

    [Theory]
    [InlineData("x y'' + y' + x y = 0", "y(0) = 1/3", "1/3 0")]
    [InlineData("x y'' + 2y' + x y = 0", "y(0) is finite, y''(0) = 1", "-3 0")]
    [InlineData("x^2 y'' + x y' + (x^2 - 1) y = 0", "y ~ x/2 as x -> 0", "1/2 0")]
    public void Conditions_at_the_expansion_point_give_exact_weights(
        string equation,
        string definition,
        string expected
    )
    {
        var weights = WeightsOf(equation, definition).At(WorkingPrecision.Initial.Trusted);
        var printer = new NumberPrinter(Notation.Plain, digits: 5, longest: 100);
        Assert.Equal(expected, string.Join(" ", weights.Select(printer.Number)));
    }

    [Theory]
    [InlineData("y'' = x y", "y(0) = 1, y(inf) = 0", "1: 0")]
    [InlineData("y'' + 2x y' = 0", "y(-inf) = 2, y(inf) = 0", "1: 0")]
    [InlineData("y'' + (1 - x^2) y = 0", "y(0) = 1, y(-inf) = y(inf) = 0", "-1: 0; 1: 0")]
    [InlineData("y''' + y' = 0", "y ~ sin(x) as x -> inf", "1: 2")]
    [InlineData("y'' + y = 0", "y ~ sin(x) as x -> inf", "")]
    [InlineData("y'' = x y", "y(0) = 1, y(5) = 0", "")]
    public void A_definition_tells_which_modes_it_keeps_out(string equation, string definition, string expected)
    {
        var vanishing = WeightsOf(equation, definition).Vanishing;
        Assert.Equal(
            expected,
            string.Join("; ", vanishing.Select(end => $"{end.Side}: {string.Join(" ", end.Modes)}"))
        );
    }

    private static Weights WeightsOf(string equation, string definition)
    {
        var request = new Request(new(equation), At: 0, From: null, To: null) { Definitions = [definition] };
        return LocalSolutions.Of(EquationSource.Parse(request.Text), request, new()).Solutions[^1];
    }

    private static double Evaluate(string equation, string definition, double at, double x)
    {
        var basis = Ode.Parse(equation).Solve(at, Math.Min(at, x - 0.25), Math.Max(at, x + 0.25));
        return basis.Define(definition).Evaluate(x);
    }
}
