using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Evaluation;

namespace Frobenius.Core.Fitting;

/// <summary>The Horner forms of one tail.</summary>
/// <param name="All">In the order in which they serve, on the way to the end.</param>
/// <param name="Delay">How many binades after the tail its first plain form starts, or 0 if it has none.</param>
internal sealed record TailForms(IReadOnlyList<HornerForm> All, int Delay)
{
    /// <summary>A form starts at most this many binades of x beyond its tail.</summary>
    private const int LatestForm = 12;

    /// <summary>The plain form that starts soonest, one whose terms may cancel for the way there, and those for far out.</summary>
    public static TailForms Fit(HornerFormFitter fitter, Tail tail, double low, double high)
    {
        var (plain, delay) = Soonest(fitter, tail, low, high, mayCancel: false);
        var (gapLow, gapHigh) =
            plain is null ? (low, high)
            : LeadsRight(tail) ? (low, Doubles.Next(plain.Low, -1))
            : (Doubles.Next(plain.High, 1), high);
        bool hasGap = plain is null || delay > 0;
        var cancelling = hasGap ? Soonest(fitter, tail, gapLow, gapHigh, mayCancel: true).Form : null;

        List<HornerForm> forms = [.. new[] { cancelling, plain }.OfType<HornerForm>()];
        return new(forms.Count == 0 ? [] : [.. forms, .. fitter.After(forms[^1], low, high)], delay);
    }

    private static bool LeadsRight(Tail tail) =>
        tail.Function.Variable.Point.IsInfinite == tail.Function.Variable.Side > 0;

    /// <summary>The form of one kind that starts soonest, and how many binades after the tail that is.</summary>
    private static (HornerForm? Form, int Delay) Soonest(
        HornerFormFitter fitter,
        Tail tail,
        double low,
        double high,
        bool mayCancel
    )
    {
        var variable = tail.Function.Variable;
        HornerForm? After(int binades)
        {
            double log2Tau = variable.Log2Tau(tail.Node) - ((double)binades / variable.Ramification);
            double start = binades == 0 ? (LeadsRight(tail) ? low : high) : Decimals.Rounded(variable.XAt(log2Tau), 15);
            return LeadsRight(tail)
                ? fitter.Fit(log2Tau, Math.Max(low, start), high, mayCancel)
                : fitter.Fit(log2Tau, low, Math.Min(high, start), mayCancel);
        }

        if (After(0) is { } atOnce)
        {
            return (atOnce, 0);
        }

        var later = After(LatestForm) is null
            ? []
            : Enumerable.Range(1, LatestForm).Select(binades => (After(binades), binades));
        return later.FirstOrDefault(found => found.Item1 is not null);
    }
}
