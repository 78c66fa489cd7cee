using System.Text.RegularExpressions;
using Frobenius.Cli.Terminals;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Cli.Input;

/// <summary>A number on the command line: an infinity, or any constant that an equation could hold.</summary>
/// <param name="Value">The nearest double.</param>
/// <param name="Precise">The number before rounding. It is 0 for an infinity.</param>
internal sealed partial record Constant(double Value, Number Precise)
{
    /// <summary>So many bits that rounding first to them and then to a double is rounding once.</summary>
    private const int Bits = 128;

    public static Constant Of(Number precise) => new(precise.Approximate(Bits).Re.ToDouble(), precise);

    /// <summary>Reads the value of an option. It may use the constants of the equation, which is null if it has parameters.</summary>
    public static Constant Read(Excerpt option, EquationSource? source, WorkBudget budget)
    {
        if (Infinity().Match(option.Text) is { Success: true } infinity)
        {
            return new(infinity.Groups["minus"].Success ? double.NegativeInfinity : double.PositiveInfinity, 0);
        }

        var number = WorkingPrecision.Initial.Raise(precision => Evaluate(option, source, precision, budget));
        return Of(number) is var constant && double.IsFinite(constant.Value)
            ? constant
            : throw new Refusal(
                Fault.BadOption,
                $"{option.Option} is beyond the range of a double. Write a smaller number, or inf.",
                option
            );
    }

    public static Number Evaluate(Excerpt option, EquationSource? source, WorkingPrecision precision, WorkBudget budget)
    {
        string advice =
            "Write one number, such as -2.5, 1/3 or 2pi."
            + (source is null ? " With --parameters it cannot use the names of the equation." : "");
        var constants =
            source?.Syntax.Constants.Count > 0
                ? EquationReader.Read(source, precision, budget).Names.Constants
                : new Dictionary<string, LinearForm>();
        try
        {
            var vocabulary = new Vocabulary([.. constants.Keys], [], []);
            var tokens = Lexer.Read(option.Text, new(Argument.At));
            return
                tokens.Count > 1
                && new Parser(option.Text, vocabulary.Resolve(tokens, advice), vocabulary).Statements()
                    is [{ Right: null } statement]
                && new Interpreter(option.Text, constants, new(precision, budget)).Evaluate(statement).Rest.AsConstant
                    is { } value
                ? value
                : throw new Refusal(Fault.Unreadable, $"{option.Option} is not a number. {advice}", option);
        }
        catch (OdeException fault)
        {
            throw new Refusal(
                fault.Fault,
                fault.Message,
                option with
                {
                    Start = fault.Position,
                    Length = fault.Length,
                }
            );
        }
    }

    [GeneratedRegex(
        @"^\s*(\+|(?<minus>[-−]))?\s*(inf|infinity|\\?infty|oo|∞)\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Infinity();
}
