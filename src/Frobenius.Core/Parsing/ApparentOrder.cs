using System.Globalization;
using System.Text.RegularExpressions;
using Frobenius.Core.Faults;

namespace Frobenius.Core.Parsing;

/// <summary>Estimates the order of an equation that may be unreadable.</summary>
internal static class ApparentOrder
{
    /// <summary>At least 2 and at most the limit. It never throws.</summary>
    public static int Of(string text) => Math.Min(Limits.Order, Regex.Matches(text, @"['′’]+|(?:\^\{?\(|d\^\{?|\$|@@|[a-z], ?)([0-9]{1,2})").Cast<Match>()
        .Select(match => match.Groups[1].Success ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : match.Length).Append(2).Max());
}
