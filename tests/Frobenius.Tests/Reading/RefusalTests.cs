namespace Frobenius.Tests.Reading;

/// <summary>
/// Texts that would be easy to misread. «Marks» show where the error must lie in the text as it was written.
/// </summary>
public class RefusalTests
{
    private const string Where = "a = 2, n = 2, m = 1";

    [Theory]
    [InlineData(@"y'' + «1/2\pi» y", @"\pi/2", @"1/(2\pi)")]
    [InlineData(@"y'' + «1/2\mathrm{e}» y", @"\mathrm{e}/2", @"1/(2\mathrm{e})")]
    [InlineData(@"y'' + «y / 9 \theta»", @"y \theta/9", @"y/(9 \theta)")]
    [InlineData("𝑦″ + «1/2𝑥» 𝑦", "𝑥/2", "1/(2𝑥)")]
    [InlineData("y'' + «1/x(1-x)» y", "(1-x)/x", "1/(x(1-x))")]
    [InlineData("y'' + «e^-x^2/2» y", "e^(-x^2/2)", "e^(-x^2)/2")]
    [InlineData("y'' + «x^1/2» y", "x^(1/2)", "x^(1)/2")]
    [InlineData(@"y'' + \pi x«^23» y", "^{23}", @"^{2} \cdot 3")]
    [InlineData(@"y'' + «\tan ^{-1}(x)» y", "arctan(x)", "(1/tan(x))")]
    [InlineData("y'' + «sin x/2» y", "sin(x)/2", "sin(x/2)")]
    [InlineData("y'' + «cos2x» y", "cos 2x", "cos^2 x")]
    [InlineData("y'' + «√2x» y", "√(2) x", "√(2x)")]
    [InlineData("y'' + «asin»(x) y", "a sin", "arcsin")]
    [InlineData("y'' + «1½» y", "(1 + ½)", "1*½")]
    [InlineData("y'' + «x½» y", "x^½", "x*½")]
    [InlineData("y'' + «ex» y", "e^x", "e*x")]
    [InlineData("«x 2» y ′′ + y", "x^2", "x*2")]
    [InlineData("«y (4)» + y''", "y^(4)", "y*(4)")]
    [InlineData("y'' + «0·5» y", "0.5", "0*5")]
    [InlineData("y'' + «1,000» y", "1.000", "1000")]
    [InlineData("y'' + (6.6 × «10−34») y", "10^(-34)", "10 - 34")]
    [InlineData("y'' + «3 × 108» y", "3*10^(8)", "3*108")]
    [InlineData("y'' + («1.5 e-3») y", "1.5e-3", "1.5 e - 3")]
    [InlineData("y'' + «a(x)» y", "a*x", "a")]
    [InlineData("y''(x) + «y (x + 1)»", "(x + 1) y", "y")]
    [InlineData("«d/dx y/x» + y", "d/dx (y/x)", "(d/dx y)/x")]
    [InlineData("«d/dx (1-x) y'» + y", "d/dx ((1-x) y')", "((1-x))' y'")]
    public void Two_readings_are_both_offered_and_both_can_be_read(string marked, string first, string second)
    {
        var refusal = Refusal(marked, "FROB001");
        Assert.Equal([first, second], refusal.Remedies.Select(remedy => remedy.Replacement));
        Assert.All(refusal.Remedies, remedy => Reader.Read(Reader.Cured(Reader.Unmarked(marked), remedy), Where));
    }

    [Theory]
    [InlineData("y'' + «1{,}5» y", "FROB001", "1.5")]
    [InlineData(@"y'' + «1\,000» y", "FROB001", "two numbers")]
    [InlineData("y'' + 1.602«(5)» y", "FROB001", "uncertainty")]
    [InlineData("y'' + («0.333..».) y", "FROB001", "unfinished")]
    [InlineData("y'' + «x²^3» y", "FROB001", "two exponents")]
    [InlineData(@"y'' + \pi«{x + 1}» y", "FROB001", "does not print the braces")]
    [InlineData(@"y'' + \pi«{-1}» y", "FROB001", "does not print the braces")]
    [InlineData("y'«$» + y", "FROB001", "cannot stand here")]
    [InlineData("2*«Eq(y', y)»", "FROB001", "stand alone")]
    [InlineData("y'' + «a[1]» y", "FROB001", "subscript")]
    [InlineData("y'' + «log2x» y", "FROB001", "brackets")]
    [InlineData("«(2.1)» x y'' + (1 - x) y' + y", "FROB001", "number of the equation")]
    [InlineData("«2.» y'' + y", "FROB001", "number of the equation")]
    [InlineData("y'' = x y «(3-14)»", "FROB001", "number of the equation")]
    [InlineData(@"y'' + «\left|»x\right| y", "FROB001", "absolute value")]
    [InlineData(@"y'' «\pm» y", "FROB001", "two equations")]
    [InlineData(@"y'' + y = 0, \quad x «>» 0", "FROB001", "From and To")]
    [InlineData("DSolve[{y''[x] + y[x] == «y[0]»}, y, x]", "FROB001", "comma")]
    [InlineData("«desolve»(diff(y,x,2) + y == 0, y, [0,1,2])", "FROB001", "options")]
    [InlineData("y''[x] + a y[x] == 0 /«.» a -> 2", "FROB001", "Where")]
    [InlineData("diff(y(x),x) + «arccot»(x)*y(x)", "FROB001", "Maple")]
    [InlineData("y'' + «∛(-8)» y", "FROB001", "principal value")]
    [InlineData("«dy/dx^2» + y", "FROB001", "orders")]
    [InlineData("y'' + «\u000Crac»{1}{x} y", "FROB001", "backslash")]
    [InlineData("y'' + «\u202E»y", "FROB001", "U+202E")]
    [InlineData("y'' + «y^(n - 1)»", "FROB003", "power of the unknown")]
    [InlineData("P_n''(x) + «P_n^{m}»(x)", "FROB003", "label")]
    [InlineData(@"\frac{\partial^2 u}{\partial x^2} = \frac{\partial u}{\partial «t»}", "FROB003", "one variable")]
    [InlineData("«𝑥2𝑦»″ + 𝑦", "FROB004", "lost a superscript")]
    [InlineData("y″ + «х» y", "FROB004", "Cyrillic")]
    [InlineData("y'' + «sinc»(x) y", "FROB004", "formula")]
    [InlineData(@"y'' + «\log_3» x \, y", "FROB004", "log(x, b)")]
    [InlineData(@"y'' + «\binom»{4}{2} y", "FROB004", "command")]
    [InlineData("y'' + («E» - x^2) y", "FROB004", "Euler's number is e")]
    [InlineData("y''[x] + «I» y[x]", "FROB004", "real")]
    public void The_message_names_the_cause(string marked, string code, string cause) =>
        Assert.Contains(cause, Refusal(marked, code).Message);

    [Theory]
    [InlineData("c = «0,5»", "0.5")]
    [InlineData("c = 1 k «=» 2", "second '='")]
    [InlineData("c = 2«pi», pi = 3", "defines later")]
    [InlineData("c = 1 + «x»", "depend on the variable")]
    [InlineData("e = 2, c = «1e3»", "use the constant e")]
    public void A_fault_in_Where_lies_in_Where(string marked, string cause)
    {
        var refusal = Assert.Throws<OdeException>(() => Reader.Read("y' = c y", Reader.Unmarked(marked)));
        Assert.Equal(("where", marked), (refusal.Argument, Reader.Marked(Reader.Unmarked(marked), refusal)));
        Assert.Contains(cause, refusal.Message);
    }

    private static OdeException Refusal(string marked, string code)
    {
        var refusal = Assert.Throws<OdeException>(() => Reader.Read(Reader.Unmarked(marked), Where));
        Assert.Equal((code, marked), (refusal.Code, Reader.Marked(Reader.Unmarked(marked), refusal)));
        return refusal;
    }
}
