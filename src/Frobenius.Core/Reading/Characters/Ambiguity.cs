using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Names;

namespace Frobenius.Core.Reading.Characters;

/// <summary>Refusals of a text that has two readings. Each reading is a remedy.</summary>
internal static class Ambiguity
{
    public static OdeException Between(string written, Site site, string first, string second)
    {
        string readings = $"{first.Shortened()} or {second.Shortened()}";
        return Of($"'{written.Shortened()}' can mean {readings}. Write one of those.", site, first, second);
    }

    public static OdeException Of(string message, Site site, params string[] readings)
    {
        var remedies = readings.Select(reading => new Remedy($"Write {reading.Shortened()}", site, reading));
        return new(Fault.Unreadable, message, site) { Remedies = [.. remedies] };
    }

    /// <summary>Digits on both sides of a comma. An equation has no use for a list.</summary>
    public static OdeException DecimalComma(string before, string after, Site site)
    {
        string written = $"{before},{after}";
        string withPoint = $"{before}.{after}";
        bool maySeparateThousands = after.Length == 3 && Spelling.IsDigits(after) && before.TrimStart('0').Length > 0;
        if (maySeparateThousands)
        {
            return Between(written, site, withPoint, before + after);
        }

        string list = $"{before}, {after}";
        string[] readings = site.Argument == Argument.Equation ? [withPoint] : [withPoint, list];
        return Of($"'{written}' can mean {withPoint} or the list {list}. Write one of those.", site, readings);
    }
}
