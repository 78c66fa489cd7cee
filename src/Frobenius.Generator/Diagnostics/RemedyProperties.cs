using System.Collections.Immutable;
using System.Globalization;
using Frobenius.Core.Faults;

namespace Frobenius.Generator.Diagnostics;

/// <summary>
/// Carries remedies from the generator to the code fixes, as the properties of a diagnostic. Each comes with the source
/// of the attribute that it was made for, since an editor may run generators only when a file is saved.
/// </summary>
internal static class RemedyProperties
{
    public static ImmutableDictionary<string, string?> Write(IEnumerable<(Remedy Remedy, string Attribute)> remedies) => remedies
        .SelectMany((offer, i) => new KeyValuePair<string, string?>[]
        {
            new(Key(i, "Title"), offer.Remedy.Title),
            new(Key(i, "Site"), Print(offer.Remedy.Site)),
            new(Key(i, "Replacement"), offer.Remedy.Replacement),
            new(Key(i, "Attribute"), offer.Attribute),
        })
        .ToImmutableDictionary();

    public static IEnumerable<(Remedy Remedy, string Attribute)> Read(ImmutableDictionary<string, string?> properties)
    {
        for (int i = 0; properties.TryGetValue(Key(i, "Title"), out string? title); i++)
        {
            int[] site = [.. properties[Key(i, "Site")]!.Split(' ').Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
            yield return (new(title!, new((Argument)site[0], site[1], site[2], site[3]), properties[Key(i, "Replacement")]!), properties[Key(i, "Attribute")]!);
        }
    }

    private static string Print(Site site) => FormattableString.Invariant($"{(int)site.Argument} {site.Start} {site.Length} {site.Solution}");

    private static string Key(int index, string part) => FormattableString.Invariant($"Remedy{index}.{part}");
}
