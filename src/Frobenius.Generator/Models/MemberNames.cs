using System.Globalization;
using System.Text.RegularExpressions;
using Frobenius.Core.Faults;
using Frobenius.Core.Planning;
using Microsoft.CodeAnalysis.CSharp;

namespace Frobenius.Generator.Models;

/// <summary>The names of the generated members, and their clashes.</summary>
internal static class MemberNames
{
    public const string Tables = "FrobeniusTables";
    public const string AnalysisCache = "FrobeniusAnalysis";
    public const string Family = "FrobeniusFamily";
    public const string Member = "FrobeniusMember";
    public const string ZerosSuffix = "Zeros";

    /// <summary>The members that every type gets, besides its evaluators.</summary>
    public static IReadOnlyList<string> Fixed { get; } =
    ["From", "To", "Analysis", Tables, AnalysisCache, Family, Member];

    /// <summary>The solution of the conditions that are typed with the equation, and its derivative.</summary>
    public static IReadOnlyList<string> OfConditions { get; } = WithPrime("Y");

    /// <summary>The particular solution of an equation with a right side, and its derivative.</summary>
    public static IReadOnlyList<string> OfParticular { get; } = WithPrime("Yp");

    public static bool MayBeGenerated(string name, IEnumerable<string> solutions) =>
        Fixed.Contains(name)
        || Regex.IsMatch(name, "^Y([0-9]*|p)(Prime)?$")
        || solutions.SelectMany(WithPrime).Contains(name);

    public static IEnumerable<string> Basis(int order) =>
        Enumerable.Range(1, order).SelectMany(i => WithPrime("Y" + i.ToString(CultureInfo.InvariantCulture)));

    /// <summary>The compiler drops invisible characters from a name, which could then clash unseen.</summary>
    public static bool IsIdentifier(string name) =>
        SyntaxFacts.IsValidIdentifier(name) && name.All(c => char.GetUnicodeCategory(c) != UnicodeCategory.Format);

    public static string[] WithPrime(string name) => [name, name + "Prime"];

    /// <summary>Whether a name of <see cref="OfConditions"/> or <see cref="OfParticular"/> is left to the user's own member or solution.</summary>
    public static bool GivesWay(string name, OdeModel model) =>
        model.Type.TakenNames.Contains(name)
        || model.Type.InheritedNames.Contains(name)
        || model.SolutionNames.SelectMany(WithPrime).Contains(name);

    public static string ZerosOf(string method) => method + ZerosSuffix;

    /// <summary>Whether the name for the zeros of a method is left to any member or solution of the user's that has it.</summary>
    public static bool ZerosGiveWay(string method, OdeModel model) =>
        model.Type.NamesOfZeros.Contains(ZerosOf(method)) || model.SolutionNames.Contains(ZerosOf(method));

    /// <summary>The names of the functions of a plan, in its order. One that gives way has none.</summary>
    /// <exception cref="OdeException">A name is taken, or is no identifier.</exception>
    public static List<string?> Methods(OdeModel model, Plan plan)
    {
        List<string?> methods = [.. Basis(plan.Order)];
        if (Basis(plan.Order).Concat(Fixed).FirstOrDefault(model.Type.TakenNames.Contains) is { } clash)
        {
            throw new OdeException(
                Fault.NotExtensible,
                $"The generated member '{clash}' clashes with a name in '{model.Type.FullName}'. Rename that."
            );
        }

        if (plan.Conditions is not null)
        {
            methods.AddRange(OfConditions.Select(name => GivesWay(name, model) ? null : name));
        }

        for (int i = 0; i < model.SolutionNames.Count; i++)
        {
            string name = model.SolutionNames[i];
            var taken = methods.OfType<string>().Concat(Fixed).Concat(model.Type.TakenNames);
            CheckSolutionName(name, taken, new Site(Argument.SolutionName, Solution: i));
            methods.AddRange(WithPrime(name));
        }

        if (plan.IsForced)
        {
            methods.AddRange(OfParticular.Select(name => GivesWay(name, model) ? null : name));
        }

        return methods;
    }

    /// <summary>The functions that have a name, each with its index in the plan.</summary>
    public static IEnumerable<(string Name, int Index)> Generated(IReadOnlyList<string?> methods)
    {
        for (int i = 0; i < methods.Count; i++)
        {
            if (methods[i] is { } name)
            {
                yield return (name, i);
            }
        }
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
