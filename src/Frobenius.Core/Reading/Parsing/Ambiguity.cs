using Frobenius.Core.Faults;

namespace Frobenius.Core.Reading.Parsing;

/// <summary>Refusals of a text that has two readings. Each reading is a remedy.</summary>
internal static class Ambiguity
{
    public static OdeException Between(string written, Site site, string first, string second) =>
        Of(
            $"'{written.Shortened()}' can mean {first.Shortened()} or {second.Shortened()}. Write one of those.",
            site,
            first,
            second
        );

    public static OdeException Of(string message, Site site, params string[] readings) =>
        new(Fault.Unreadable, message, site)
        {
            Remedies = [.. readings.Select(reading => new Remedy($"Write {reading.Shortened()}", site, reading))],
        };

    /// <summary>Digits on both sides of a comma. An equation has no use for a list.</summary>
    public static OdeException DecimalComma(string before, string after, Site site) =>
        after.Length == 3 && after.All(Spelling.IsDigit) && before.TrimStart('0').Length > 0
            ? Between($"{before},{after}", site, $"{before}.{after}", before + after)
            : Of(
                $"'{before},{after}' can mean {before}.{after} or the list {before}, {after}. Write one of those.",
                site,
                site.Argument == Argument.Equation ? [$"{before}.{after}"] : [$"{before}.{after}", $"{before}, {after}"]
            );
}
