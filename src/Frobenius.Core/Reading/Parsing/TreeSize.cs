using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Characters;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Each term of an operator repeats the operand, so a short text can give a huge tree.</summary>
internal static class TreeSize
{
    /// <summary>No text within the limit on length has more nodes, unless operators repeat their operand.</summary>
    private const int MostNodes = 2 * Limits.TextLength;

    /// <summary>A level of brackets may take several levels of the tree.</summary>
    private const int MaxDepth = 4 * Limits.Nesting;

    public static void RequireWithinLimits(Syntax root)
    {
        var pending = new Stack<(Syntax Node, int Depth)>();
        pending.Push((root, 0));
        int visited = 0;
        while (pending.Count > 0)
        {
            var (node, depth) = pending.Pop();
            root.Site.RequireDepth(depth, MaxDepth);
            if (visited > MostNodes)
            {
                throw Limits.Exceeded(
                    "With its operators multiplied out, this is longer than 20,000 characters, the limit. "
                        + "Write it as a sum of derivatives.",
                    root.Site
                );
            }

            visited++;
            foreach (var child in Children(node))
            {
                pending.Push((child, depth + 1));
            }
        }
    }

    private static IEnumerable<Syntax> Children(Syntax node) =>
        node switch
        {
            SumSyntax sum => sum.Terms.Select(term => term.Term),
            ProductSyntax product => product.Factors.Select(factor => factor.Factor),
            PowerSyntax power => [power.Base, power.Exponent],
            DerivativeSyntax derivative => [derivative.Operand],
            CallSyntax call => [call.Argument],
            ValueSyntax value => [value.Point],
            _ => [],
        };
}
