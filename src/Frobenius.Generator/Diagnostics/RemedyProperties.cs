using System.Collections.Immutable;
using System.Globalization;
using Frobenius.Core.Faults;

namespace Frobenius.Generator.Diagnostics;

/// <summary>Carries remedies from the generator to the code fixes, as the properties of a diagnostic.</summary>
internal static class RemedyProperties
{
    private const string AttributeValuesKey = "Basis";

    public static ImmutableDictionary<string, string?> Of(IReadOnlyList<Remedy> remedies, string attributeValues)
    {
        var properties = ImmutableDictionary.CreateBuilder<string, string?>();
        for (int i = 0; i < remedies.Count; i++)
        {
            properties.Add(Key(i, "Title"), remedies[i].Title);
            properties.Add(Key(i, "Site"), Print(remedies[i].Site));
            properties.Add(Key(i, "Replacement"), remedies[i].Replacement);
        }

        properties.Add(AttributeValuesKey, attributeValues);
        return properties.ToImmutable();
    }

    /// <summary>
    /// The values that the remedies were made for. They may have changed, since an editor may run generators only on
    /// saving.
    /// </summary>
    public static string? AttributeValues(ImmutableDictionary<string, string?> properties) =>
        properties.TryGetValue(AttributeValuesKey, out string? values) ? values : null;

    public static IEnumerable<Remedy> Remedies(ImmutableDictionary<string, string?> properties)
    {
        for (int i = 0; properties.ContainsKey(Key(i, "Title")); i++)
        {
            string title = properties[Key(i, "Title")]!;
            var site = ParseSite(properties[Key(i, "Site")]!);
            string replacement = properties[Key(i, "Replacement")] ?? "";
            yield return new(title, site, replacement);
        }
    }

    private static string Key(int index, string part) => FormattableString.Invariant($"Remedy{index}.{part}");

    private static string Print(Site site) =>
        FormattableString.Invariant($"{(int)site.Argument} {site.Start} {site.Length} {site.Solution}");

    private static Site ParseSite(string text)
    {
        int[] numbers = [.. text.Split(' ').Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
        return new((Argument)numbers[0], Start: numbers[1], Length: numbers[2], Solution: numbers[3]);
    }
}
