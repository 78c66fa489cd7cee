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

        // An eigenvalue problem has its one parameter already.
        string message = text.Conditions is null ? known.Message : AdviceOnParameters().Replace(known.Message, "");
        return new(known.Fault, WithOptions(message, excerpt.Text), excerpt);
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
            return LocateInSolution(site, text.Solutions[site.Solution]);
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
            Argument.Conditions when text.Conditions != "" => text.Conditions,
            _ => null,
        };
        if (value is not null)
        {
            bool isEigenvalue = site.Argument == Argument.Parameters && text.Conditions is not null;
            return new(isEigenvalue ? "--parameter" : Option(site.Argument.ToString()), value, site.Start, site.Length);
        }

        string equation = text.Equation.Equation;
        return site.Argument == Argument.Equation ? new(null, equation, site.Start, site.Length) : new(null, equation);
    }

    /// <summary>The engine counts from the start of the definition, which follows NAME= here.</summary>
    private static Excerpt LocateInSolution(Site site, string solution)
    {
        int nameLength = solution.IndexOf('=');
        if (site.Argument == Argument.SolutionName)
        {
            return new(NamedSolution.Option, solution, 0, nameLength);
        }

        int definitionStart = nameLength + 1;
        int length = site.Length > 0 ? site.Length : solution.Length - definitionStart;
        return new(NamedSolution.Option, solution, definitionStart + site.Start, length);
    }

    /// <summary>The engine names the properties of the attribute, and the tool has options in their place.</summary>
    private static string WithOptions(string message, string quoted) =>
        Property().Replace(message, property => OptionUnlessQuoted(property, quoted));

    /// <summary>A word that the user wrote is left alone, since it is being quoted.</summary>
    private static string OptionUnlessQuoted(Match property, string quoted)
    {
        string name = property.Groups["name"].Value;
        return quoted.Contains(name) ? property.Value : Option(name);
    }

    private static string Option(string property) => "--" + property.ToLowerInvariant();

    [GeneratedRegex(",(?: or)? list it in Parameters")]
    private static partial Regex AdviceOnParameters();

    /// <summary>
    /// The name of a property, with the sign of an assignment after it. A sentence may start with the plain word.
    /// </summary>
    [GeneratedRegex(
        @"(?:(?<!^|\. )|(?=\w+ (?:must|can|is) ))\b(?<name>At|From|To|Where|Parameters|Variable|Terms)\b(?: =)?"
    )]
    private static partial Regex Property();
}
