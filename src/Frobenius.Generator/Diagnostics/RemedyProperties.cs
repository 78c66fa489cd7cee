using System.Collections.Immutable;
using System.Globalization;
using Frobenius.Core.Faults;

namespace Frobenius.Generator.Diagnostics;

/// <summary>Carries remedies from the generator to the code fixes, as the properties of a diagnostic.</summary>
internal static class RemedyProperties
{
    private const string BasisKey = "Basis";

    public static ImmutableDictionary<string, string?> Of(IEnumerable<Remedy> remedies, string basis) =>
        remedies
            .SelectMany(
                (remedy, i) =>
                    new KeyValuePair<string, string?>[]
                    {
                        new(Key(i, "Title"), remedy.Title),
                        new(
                            Key(i, "Site"),
                            FormattableString.Invariant(
                                $"{(int)remedy.Site.Argument} {remedy.Site.Start} {remedy.Site.Length} {remedy.Site.Solution}"
                            )
                        ),
                        new(Key(i, "Replacement"), remedy.Replacement),
                    }
            )
            .ToImmutableDictionary()
            .Add(BasisKey, basis);

    /// <summary>The values that the remedies were made for. They may have changed, since an editor may run generators only on saving.</summary>
    public static string? Basis(ImmutableDictionary<string, string?> properties) =>
        properties.TryGetValue(BasisKey, out string? basis) ? basis : null;

    public static IEnumerable<Remedy> Remedies(ImmutableDictionary<string, string?> properties)
    {
        for (int i = 0; properties.TryGetValue(Key(i, "Title"), out string? title); i++)
        {
            int[] site =
            [
                .. properties[Key(i, "Site")]!
                    .Split(' ')
                    .Select(number => int.Parse(number, CultureInfo.InvariantCulture)),
            ];
            yield return new(
                title!,
                new((Argument)site[0], site[1], site[2], site[3]),
                properties[Key(i, "Replacement")] ?? ""
            );
        }
    }

    private static string Key(int index, string part) => FormattableString.Invariant($"Remedy{index}.{part}");
}
