using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;
using Frobenius.Core.Reading.Tokens;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>How far the operators in a product reach, and the cases in which readers differ on that.</summary>
internal sealed class OperatorScope
{
    private readonly List<Factor> factors;
    private readonly string text;

    /// <summary>The index of the last operator before the target.</summary>
    private readonly int lastOperator;

    /// <param name="factors">The factors. At least one is an operator.</param>
    /// <param name="text">The text as it was written.</param>
    public OperatorScope(List<Factor> factors, string text)
    {
        this.factors = factors;
        this.text = text;
        int firstOperator = factors.FindIndex(factor => factor.IsOperator);
        int target = factors.FindIndex(firstOperator, factor => factor.HasSolution && !factor.IsOperator);
        Target = target >= 0 ? target : null;
        int end = Target ?? factors.Count;
        lastOperator = factors.FindLastIndex(end - 1, factor => factor.IsOperator);
    }

    /// <summary>
    /// The index of the first factor with the unknown after an operator. Without one, the product is an operator.
    /// </summary>
    public int? Target { get; }

    public Site Site => SiteOf(0, Last);

    private int Last => factors.Count - 1;

    public void RequireOneReading()
    {
        int divisor = factors.FindIndex(factor => factor.IsOperator && factor.Divides);
        if (divisor >= 0)
        {
            var site = factors[divisor].Site;
            throw site.Unreadable("An operator cannot be a divisor. Write the equation without its inverse.");
        }

        if (Target is { } target)
        {
            RefuseVariableBefore(target);
            RefuseVariableAfter(target);
        }
        else if (factors.Skip(lastOperator + 1).Any(factor => factor.HasVariable))
        {
            throw Site.Unreadable(
                $"It is not clear whether '{Site.In(text).Shortened()}' acts on the unknown. "
                    + "Put the unknown in its bracket, or differentiate a known function with a prime: (x^2)'."
            );
        }
    }

    /// <summary>In d/dx (1 − x²) y′, some readers let the operator end with the bracket.</summary>
    private void RefuseVariableBefore(int target)
    {
        for (int i = 0; i + 1 < target; i++)
        {
            if (factors[i] is not { Node: OperatorSyntax derivative, IsBracket: false })
            {
                continue;
            }

            var next = factors[i + 1];
            bool isSetApart = next.IsBracket || next.Sign is not null || factors[i + 2].Sign == TokenKind.Times;
            if (next.HasVariable && !next.IsOperator && isSetApart)
            {
                string primes = new('\'', Math.Max(1, derivative.Order));
                throw Ambiguous(i, $"({Source(i + 1, i + 1)}){primes}{SourceWithSign(i + 2)}");
            }
        }
    }

    /// <summary>In d/dx y x, some readers let the operator reach to the end.</summary>
    private void RefuseVariableAfter(int target)
    {
        bool endsWithBracket = factors[target].IsBracket && target == lastOperator + 1;
        if (!endsWithBracket && factors.Skip(target + 1).Any(factor => factor.HasVariable && !factor.HasSolution))
        {
            throw Ambiguous(lastOperator, $"({Source(lastOperator, target)}){SourceWithSign(target + 1)}");
        }
    }

    /// <summary>The operator at an index can act on all that follows it, or on less.</summary>
    private OdeException Ambiguous(int index, string narrowReading)
    {
        var site = SiteOf(index, Last);
        string wideReading = $"{Source(index, index)} ({Source(index + 1, Last)})";
        return Ambiguity.Between(site.In(text), site, wideReading, narrowReading);
    }

    private Site SiteOf(int first, int last) => factors[first].Site.With(factors[last].Site);

    private string Source(int first, int last) => SiteOf(first, last).In(text);

    /// <summary>The factors from an index to the end, with the sign before them.</summary>
    private string SourceWithSign(int first)
    {
        string sign = factors[first].Sign switch
        {
            TokenKind.Divide => "/",
            TokenKind.Times => "*",
            _ => " ",
        };
        return sign + Source(first, Last);
    }
}
