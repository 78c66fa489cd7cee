using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Tests.Reading;

/// <summary>Reads equations without the guard of the public API, so that a crash shows as what it is.</summary>
internal static class Reader
{
    public static Equation Read(string text, string where = null, long work = Limits.Work)
    {
        var (source, budget) = (EquationSource.Parse(new(text, where)), new WorkBudget(work));
        return source.InitialPrecision.Raise(precision => EquationReader.Read(source, precision, budget));
    }

    /// <summary>The two have the same coefficients after division by the leading one.</summary>
    public static void AssertSame(Equation expected, Equation actual) =>
        Assert.Equal(expected.Monic, actual.Monic, (first, second) => first.IsEqualTo(second));

    /// <summary>A text without the «marks» that show where its error lies.</summary>
    public static string Unmarked(string marked) => marked.Replace("«", "").Replace("»", "");

    public static string Marked(string text, OdeException refusal) =>
        text.Insert(refusal.Position + refusal.Length, "»").Insert(refusal.Position, "«");

    public static string Cured(string text, Remedy remedy) =>
        text.Remove(remedy.Site.Start, remedy.Site.Length).Insert(remedy.Site.Start, remedy.Replacement);
}
