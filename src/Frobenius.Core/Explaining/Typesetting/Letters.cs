using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>The letters of a derivation: the usual ones, unless the equation has taken them.</summary>
internal sealed class Letters
{
    private readonly HashSet<string> taken;
    private readonly Notation notation;

    public Letters(EquationSyntax syntax, Notation notation)
    {
        this.notation = notation;
        taken =
        [
            syntax.Unknown,
            syntax.Variable,
            .. syntax.Parameters.Select(parameter => parameter.Name),
            .. syntax.Constants.Select(constant => constant.Name),
        ];
        Unknown = notation.Symbol(syntax.Unknown);
        Variable = notation.Symbol(syntax.Variable);
        Index = TakeFirstFree("k", "n", "j", "m");
        Exponent = TakeFirstFree("r", "s", "sigma");
        Local = TakeFirstFree("t", "u", "w", "z");
        Root = TakeFirstFree("rho", "sigma", "tau");
        Coefficient = TakeFirstFree("a", "c", "d", "f", "g");
        SecondCoefficient = TakeFirstFree("b", "d", "g", "h", "v");
        Constant = TakeFirstFree("C", "K", "A");
        P = TakeFirstFree("P", "F");
        Q = TakeFirstFree("Q", "G");
        Wronskian = TakeFirstFree("W", "D");
        Amplitude = TakeFirstFree("w", "v", "h");
        RightSide = TakeFirstFree("g", "f", "h");
        Trial = TakeFirstFree("Y", "U", "V");
        Undetermined = TakeFirstFree("A", "B", "E");
        Particular = notation is LatexNotation ? notation.Subscript(Unknown, "p") : Unknown + "p";
    }

    public string Unknown { get; }

    public string Variable { get; }

    /// <summary>k.</summary>
    public string Index { get; }

    /// <summary>r.</summary>
    public string Exponent { get; }

    /// <summary>t, the variable of the series.</summary>
    public string Local { get; }

    /// <summary>A root that has no formula.</summary>
    public string Root { get; }

    /// <summary>a, the coefficients of a series.</summary>
    public string Coefficient { get; }

    /// <summary>b, the coefficients that go with a logarithm.</summary>
    public string SecondCoefficient { get; }

    public string Constant { get; }

    /// <summary>P in the normal form x² y″ + x P y′ + Q y = 0.</summary>
    public string P { get; }

    /// <summary>Q in the normal form.</summary>
    public string Q { get; }

    public string Wronskian { get; }

    /// <summary>w, what is left of a solution once an exponential is divided out.</summary>
    public string Amplitude { get; }

    /// <summary>g, the coefficients of the right side.</summary>
    public string RightSide { get; }

    /// <summary>Y, a trial solution.</summary>
    public string Trial { get; }

    /// <summary>A, the coefficients of a trial solution.</summary>
    public string Undetermined { get; }

    /// <summary>yp, the particular solution.</summary>
    public string Particular { get; }

    /// <summary>If all the choices are taken, the first letter is repeated: kk, kkk and so on.</summary>
    private string TakeFirstFree(params string[] choices)
    {
        string? name = Array.Find(choices, choice => !taken.Contains(choice));
        for (int length = 2; name is null || taken.Contains(name); length++)
        {
            name = new string(choices[0][0], length);
        }

        taken.Add(name);
        return notation.Symbol(name);
    }
}
