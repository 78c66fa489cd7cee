using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Names;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Notations;

/// <summary>
/// Reads the arguments of <c>diff</c> after the function. They may be <c>x, x</c> or <c>x, 2</c> or <c>x$2</c>, in
/// brackets or not. Sage and SymPy may leave them out.
/// </summary>
internal sealed class DiffCall(Site site, Vocabulary vocabulary)
{
    private Token? variable;
    private int order;

    /// <summary>Whether the last argument was a variable alone, which counts once unless a number follows.</summary>
    private bool awaitsCount;

    public static Bracket Derivative(List<Token> operand, List<List<Token>> arguments, Site site, Vocabulary vocabulary)
    {
        var call = new DiffCall(site, vocabulary);
        foreach (var argument in arguments.SelectMany(Unlisted))
        {
            call.Read(argument);
        }

        int order = arguments.Count > 0 ? call.order : 1;
        var prime = Derivatives.Prime(Derivatives.DiffNotation, order, call.variable, site, tight: false);
        return Derivatives.Of(operand, prime, vocabulary);
    }

    private static List<List<Token>> Unlisted(List<Token> argument) =>
        argument is [Bracket list] ? list.Inside.SplitAtCommas() : [argument];

    private void Read(List<Token> argument)
    {
        int? count = argument is [.., { IsNumber: true } last] ? Spelling.Count(last.Text) : null;
        switch (argument, count)
        {
            case ([var name], _) when MayBeVariable(name):
                AddVariable(name, 1);
                awaitsCount = true;
                break;
            case ([var name, { Text: "$" }, _], int times) when MayBeVariable(name):
                AddVariable(name, times);
                awaitsCount = false;
                break;
            case ([_], int times) when awaitsCount:
                order += times - 1;
                awaitsCount = false;
                break;
            case ([_], int times) when variable is null && order == 0:
                order = times;
                break;
            default:
                throw site.Unreadable(
                    "After the function, give the variable and then the order as a whole number, as in diff(y, x, 2)."
                );
        }
    }

    /// <summary>A constant after the variable is meant as an order.</summary>
    private bool MayBeVariable(Token name) => name.IsName && (variable is null || !vocabulary.IsConstant(name.Symbol));

    private void AddVariable(Token name, int times)
    {
        if (variable is not null && variable.Symbol != name.Symbol)
        {
            throw Derivatives.TwoVariables(variable, name);
        }

        variable = name;
        order += times;
    }
}
