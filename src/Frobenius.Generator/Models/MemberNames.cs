using System.Globalization;
using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Generator.Models;

/// <summary>The names of the generated members, and their clashes.</summary>
internal static class MemberNames
{
    public const string Tables = "FrobeniusTables";
    public const string AnalysisCache = "FrobeniusAnalysis";
    public const string Family = "FrobeniusFamily";
    public const string Member = "FrobeniusMember";

    /// <summary>The members that every type gets, besides its evaluators.</summary>
    public static IReadOnlyList<string> Fixed { get; } =
    ["From", "To", "Analysis", Tables, AnalysisCache, Family, Member];

    public static bool MayBeGenerated(string name, IEnumerable<string> solutions) =>
        Fixed.Contains(name)
        || Regex.IsMatch(name, "^Y[0-9]+(Prime)?$")
        || solutions.SelectMany(WithPrime).Contains(name);

    public static IEnumerable<string> Basis(int order) =>
        Enumerable.Range(1, order).SelectMany(i => WithPrime("Y" + i.ToString(CultureInfo.InvariantCulture)));

    /// <summary>The compiler drops invisible characters from a name, which could then clash unseen.</summary>
    public static bool IsIdentifier(string name) =>
        SyntaxFacts.IsValidIdentifier(name) && name.All(c => char.GetUnicodeCategory(c) != UnicodeCategory.Format);

    public static string[] WithPrime(string name) => [name, name + "Prime"];

    /// <summary>The names of the functions of a plan, in its order.</summary>
    /// <exception cref="OdeException">A name is taken, or is no identifier.</exception>
    public static List<string> Methods(OdeModel model, int order)
    {
        var methods = Basis(order).ToList();
        if (methods.Concat(Fixed).FirstOrDefault(model.Type.TakenNames.Contains) is { } clash)
        {
            throw new OdeException(
                Fault.NotExtensible,
                $"The generated member '{clash}' clashes with a name in '{model.Type.FullName}'. Rename that."
            );
        }

        for (int i = 0; i < model.SolutionNames.Count; i++)
        {
            string name = model.SolutionNames[i];
            var taken = methods.Concat(Fixed).Concat(model.Type.TakenNames);
            CheckSolutionName(name, taken, new Site(Argument.SolutionName, Solution: i));
            methods.AddRange(WithPrime(name));
        }

        return methods;
    }

    private static void CheckSolutionName(string name, IEnumerable<string> taken, Site site)
    {
        if (WithPrime(name).FirstOrDefault(taken.Contains) is { } clash)
        {
            string message = $"The name '{clash}' is taken. Give the solution another name.";
            throw new OdeException(Fault.BadSolution, message, site);
        }

        if (!IsIdentifier(name))
        {
            const string Message = "The name of a solution must be a C# identifier, such as J0.";
            throw new OdeException(Fault.BadSolution, Message, site);
        }
    }
}
