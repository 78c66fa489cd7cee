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
        (Unknown, Variable) = (notation.Symbol(syntax.Unknown), notation.Symbol(syntax.Variable));
        (Index, Exponent, Local, Root) = (Free("k n j m"), Free("r s sigma"), Free("t u w z"), Free("rho sigma tau"));
        (First, Second, Constant) = (Free("a c d f g"), Free("b d g h v"), Free("C K A"));
        (P, Q, Wronskian) = (Free("P F"), Free("Q G"), Free("W D"));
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
    public string First { get; }

    /// <summary>b, the coefficients that go with a logarithm.</summary>
    public string Second { get; }

    public string Constant { get; }

    public string P { get; }

    public string Q { get; }

    public string Wronskian { get; }

    private string Free(string choices)
    {
        string[] letters = choices.Split(' ');
        return notation.Symbol(
            letters
                .Concat(Enumerable.Range(2, taken.Count + 1).Select(count => new string(letters[0][0], count)))
                .First(taken.Add)
        );
    }
}
