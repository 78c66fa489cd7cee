using System.Text.RegularExpressions;
using Frobenius.Core.Faults;

namespace Frobenius.Generator.Models;

/// <summary>The option <c>Methods</c>, which names the only evaluators that a type gets.</summary>
internal static class MethodSelection
{
    /// <summary>The names of the functions of a plan, with null for each that the list leaves out.</summary>
    /// <exception cref="OdeException">The list is empty, or has a name that is none of these.</exception>
    public static List<string?> Of(List<string?> methods, string? list)
    {
        if (list is null)
        {
            return methods;
        }

        string choices = $"Choose from {string.Join(", ", methods.OfType<string>())}.";
        var names = Regex.Matches(list, @"[^,\s]+").Cast<Match>().ToList();
        if (names.Count == 0)
        {
            throw new OdeException(Fault.BadOption, $"Methods names no evaluator. {choices}", new(Argument.Methods));
        }

        if (names.Find(name => !methods.Contains(name.Value)) is { } unknown)
        {
            var site = new Site(Argument.Methods, unknown.Index, unknown.Length);
            throw new OdeException(Fault.BadOption, $"The type has no evaluator '{unknown.Value}'. {choices}", site);
        }

        return methods.ConvertAll(method => names.Exists(name => name.Value == method) ? method : null);
    }
}
