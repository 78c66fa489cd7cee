using System.Text.RegularExpressions;
using Frobenius.Cli.Terminals;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Cli.Input;

/// <summary>A number on the command line: an infinity, or any constant that an equation could hold.</summary>
/// <param name="Value">The nearest double.</param>
/// <param name="Precise">The number before rounding. It is 0 for an infinity.</param>
internal sealed partial record Constant(double Value, Number Precise)
{
    /// <summary>So many bits that rounding first to them and then to a double is rounding once.</summary>
    private const int Bits = 128;

    public bool IsFinite => double.IsFinite(Value);

    public static Constant Of(Number precise) => new(precise.Approximate(Bits).Re.ToDouble(), precise);

    /// <summary>
    /// Reads the value of an option. It may use the constants of the equation, which is null if it has parameters.
    /// </summary>
    public static Constant Read(Excerpt option, EquationSource? source, WorkBudget budget)
    {
        if (Infinity().Match(option.Text) is { Success: true } infinity)
        {
            return new(infinity.Groups["minus"].Success ? double.NegativeInfinity : double.PositiveInfinity, 0);
        }

        var number = WorkingPrecision.Initial.Raise(precision => Evaluate(option, source, precision, budget));
        var constant = Of(number);
        if (!double.IsFinite(constant.Value))
        {
            string message = $"{option.Option} is beyond the range of a double. Write a smaller number, or inf.";
            throw new Refusal(Fault.BadOption, message, option);
        }

        return constant;
    }

    public static Number Evaluate(Excerpt option, EquationSource? source, WorkingPrecision precision, WorkBudget budget)
    {
        string advice = "Write one number, such as -2.5, 1/3 or 2pi.";
        if (source is null)
        {
            advice += " With --parameters it cannot use the names of the equation.";
        }

        var constants = ConstantsOf(source, precision, budget);
        try
        {
            if (ParseExpression(option.Text, constants.Keys, advice) is { } expression)
            {
                var interpreter = new Interpreter(option.Text, constants, new(precision, budget));
                if (interpreter.Evaluate(expression).Rest.AsConstant is { } value)
                {
                    return value;
                }
            }
        }
        catch (OdeException fault)
        {
            var excerpt = option with { Start = fault.Position, Length = fault.Length };
            throw new Refusal(fault.Fault, fault.Message, excerpt);
        }

        throw new Refusal(Fault.Unreadable, $"{option.Option} is not a number. {advice}", option);
    }

    private static IReadOnlyDictionary<string, LinearForm> ConstantsOf(
        EquationSource? source,
        WorkingPrecision precision,
        WorkBudget budget
    )
    {
        if (source is null || source.Syntax.Constants.Count == 0)
        {
            return new Dictionary<string, LinearForm>();
        }

        return EquationReader.Read(source, precision, budget).Names.Constants;
    }

    /// <summary>Null if the text is empty, a list or an equation.</summary>
    private static Statement? ParseExpression(string text, IEnumerable<string> constants, string advice)
    {
        var vocabulary = new Vocabulary([.. constants], [], []);
        var tokens = Lexer.Read(text, new(Argument.At));
        bool hasOnlyEndToken = tokens.Count <= 1;
        if (hasOnlyEndToken)
        {
            return null;
        }

        var statements = new Parser(text, vocabulary.Resolve(tokens, advice), vocabulary).Statements();
        return statements is [{ Right: null } expression] ? expression : null;
    }

    [GeneratedRegex(
        @"^\s*(\+|(?<minus>[-−]))?\s*(inf|infinity|\\?infty|oo|∞)\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Infinity();
}
