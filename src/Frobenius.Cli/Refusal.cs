using System.Text.RegularExpressions;
using Frobenius.Cli.Input;
using Frobenius.Cli.Terminals;
using Frobenius.Core.Faults;

namespace Frobenius.Cli;

/// <summary>A fault with its FROB code, in the words of the command line and at its place there.</summary>
internal sealed partial class Refusal(Fault fault, string message, Excerpt excerpt) : Exception(message)
{
    public static Refusal Of(Exception failure, ProblemText text)
    {
        if (failure is Refusal own)
        {
            return own;
        }

        var known = OdeException.Of(failure);
        var excerpt = Locate(known.Site, text);
        return new(known.Fault, WithOptions(known.Message, excerpt.Text), excerpt);
    }

    public void WriteTo(TextWriter error)
    {
        error.WriteLine($"error {OdeException.CodeOf(fault)}: {Message}");
        excerpt.WriteTo(error);
    }

    /// <summary>Where an option that was not given is at fault, the equation stands in for it.</summary>
    private static Excerpt Locate(Site site, ProblemText text)
    {
        if (site.Argument is Argument.SolutionName or Argument.SolutionDefinition)
        {
            string solution = text.Solutions[site.Solution];
            int start = solution.IndexOf('=') + 1;
            return site.Argument == Argument.SolutionName
                ? new(NamedSolution.Option, solution, 0, start - 1)
                : new(
                    NamedSolution.Option,
                    solution,
                    start + site.Start,
                    site.Length > 0 ? site.Length : solution.Length - start
                );
        }

        string? value = site.Argument switch
        {
            Argument.Where => text.Equation.Where,
            Argument.Parameters => text.Equation.Parameters,
            Argument.Variable => text.Equation.Variable,
            Argument.At => text.At,
            Argument.From => text.From,
            Argument.To => text.To,
            Argument.Terms => text.Terms,
            _ => null,
        };
        return value is not null ? new(Option(site.Argument.ToString()), value, site.Start, site.Length)
            : site.Argument == Argument.Equation ? new(null, text.Equation.Equation, site.Start, site.Length)
            : new(null, text.Equation.Equation);
    }

    /// <summary>The engine names the properties of the attribute. A word that the user wrote is left alone, since it is being quoted.</summary>
    private static string WithOptions(string message, string quoted) =>
        Property()
            .Replace(message, match =>
                quoted.Contains(match.Groups["name"].Value) ? match.Value : Option(match.Groups["name"].Value)
            )
            .Replace("a [Solution] attribute", NamedSolution.Option);

    private static string Option(string property) => "--" + property.ToLowerInvariant();

    /// <summary>The name of a property, with the sign of an assignment after it. A sentence may start with the plain word.</summary>
    [GeneratedRegex(
        @"(?:(?<!^|\. )|(?=\w+ (?:must|can|is) ))\b(?<name>At|From|To|Where|Parameters|Variable|Terms)\b(?: =)?"
    )]
    private static partial Regex Property();
}
