using System.Globalization;
using Frobenius.Evaluation;
using static Frobenius.Generator.Emitting.CSharpText;

namespace Frobenius.Generator.Emitting;

/// <summary>The series and the tails of a table, as C#.</summary>
internal static class ZoneText
{
    /// <summary>The expression that rebuilds a zone at run time.</summary>
    public static string Of(Zone zone) =>
        zone switch
        {
            SeriesZone series => string.Join("\n", Series(series)),
            TailZone tail => string.Join("\n", Tail(tail)),
            _ => throw new NotSupportedException($"No code is written for a {zone.GetType().Name}."),
        };

    /// <summary>The same for the numbers of a Horner form, which spans need.</summary>
    public static string Of(HornerForm form) => string.Join("\n", Form(form));

    private static IEnumerable<string> Form(HornerForm form)
    {
        static string Stride(HornerChain chain) => $"stride: {Literal(chain.Stride)}";
        static string Chain(PairChain? chain) => Pairs(chain is null ? [] : [chain.OfLog, .. chain.Coefficients]);

        var (point, side, isAtInfinity, isInRoot, unit, largest) = form.Variable;
        string place = $"point: {Pairs(isAtInfinity ? [] : [point])}, side: {Literal(side)}";
        string variable = $"root: {(isInRoot ? "2" : "1")}, unit: {Literal(unit)}, largest: {Literal(largest)}";
        yield return form switch
        {
            { MayCancel: true } => "    // A form whose terms may cancel, so that they are added in two doubles.",
            { HasRates: true } => "    // The form for far out, where the phase is reduced with the bits of its rate.",
            _ => "    // The numbers of a form in the main file, for spans.",
        };
        yield return $"    new global::Frobenius.OdeForm({Literal(form.Low)}, {Literal(form.High)}, {place}, {variable})";
        foreach (var term in form.Terms)
        {
            string series =
                $"{Entry(term.Leading)}, {Array(term.Amplitude.Coefficients, Entry)}, {Stride(term.Amplitude)}";
            string factors =
                $"logPower: {Literal(term.LogPower)}, halfPower: {Literal(term.HalfPower)}, exponent: {Chain(term.Exponent)}";
            yield return $"        .Plus({series}, {factors})";
            if (term.Wave is { } wave)
            {
                yield return $"        .Oscillating({Chain(wave.Turns)}, {Array(wave.Shift.Coefficients, Entry)}, {Stride(wave.Shift)})";
            }

            foreach (var rate in term.Wave?.Rates ?? [])
            {
                string words = string.Join(
                    ", ",
                    rate.Words.Select(word => word.ToString(CultureInfo.InvariantCulture))
                );
                string scale = $"sign: {Literal(rate.Sign)}, exponent: {Literal(rate.Exponent)}";
                yield return $"        .Turning(power: {Literal(rate.Power)}, {scale}, words: new long[] {{ {words} }})";
            }
        }

        if (form.MayCancel)
        {
            yield return $"        .Cancelling(leastShare: {Literal(form.LeastShare)})";
        }
    }

    private static IEnumerable<string> Series(SeriesZone zone)
    {
        string s = zone.IsAtInfinity ? "1/|x|" : $"|{Minus(zone.Point[0])}|";
        string side = zone.Side > 0 ? "right" : "left";
        const string Legend = "power, frequency, power of ln s, scale and coefficients";
        yield return $"    // The series in s = {s} on the {side}: {Legend}.";

        string place = $"{Array(zone.Point, Literal)}, side: {Literal(zone.Side)}";
        string extent = $"log2Radius: {Literal(zone.Log2Radius)}, atPoint: {Literal(zone.AtPoint)}";
        yield return $"    new global::Frobenius.OdeSeries({place}, {extent})";

        foreach (var term in zone.Terms)
        {
            string factor = $"{Pairs(term.Power)}, {Pairs(term.Frequency)}, {Literal(term.LogPower)}";
            yield return $"        .Plus({factor}, {Literal(term.Scale)}, {Pairs(term.Coefficients)})";
        }
    }

    private static IEnumerable<string> Tail(TailZone zone)
    {
        var (point, root, log2Unit) = zone.Variable;
        string s = double.IsInfinity(point[0]) ? "1/|x|" : $"|{Minus(point[0])}|";
        string tau = root == 1 ? s : $"({s})^(1/{Literal(root)})";
        yield return $"    // The asymptotic series in τ = {tau}, with the exponential part and the power that all its terms share.";
        string variable = $"{Array(point, Literal)}, root: {Literal(root)}, log2Unit: {Literal(log2Unit)}";
        string extent = $"low: {Literal(zone.Low)}, high: {Literal(zone.High)}, limit: {Literal(zone.Limit)}";
        yield return $"    new global::Frobenius.OdeTail({variable}, {extent}, {Growth(zone.Growth)})";
        foreach (var term in zone.Terms)
        {
            string layout =
                $"logPower: {Literal(term.LogPower)}, scale: {Literal(term.Scale)}, stride: {Literal(term.Stride)}";
            yield return $"        .Plus({Growth(term.Growth)}, {layout}, {Pairs(term.Cosine)})";
            if (term.Phase is { } phase)
            {
                yield return "        // That is the amplitude of the cosine. The phase follows, and the amplitude of the sine.";
                yield return $"        .Oscillating({Phase(phase)}, {Pairs(term.Sine)})";
            }

            if (term.Phase?.Quadratic is { } quadratic)
            {
                yield return $"        .Chirping({Rate(quadratic)})";
            }
        }
    }

    private static string Growth(TailGrowth growth) =>
        $"exponential: {Pairs(growth.Exponential)}, power: {Pairs(growth.Power)}";

    private static string Phase(TailPhase phase) =>
        $"{Rate(phase.Linear ?? new(0, 0, []))}, phase: {Pairs(phase.Pole)}, frequency: {Pairs(phase.Frequency)}";

    private static string Rate(LinearPhase phase)
    {
        var (rate, exponent, digits) = phase;
        string turns =
            $"exponent: {Literal(exponent)}, digits: new int[] {{ {string.Join(", ", digits.Select(Literal))} }}";
        return $"rate: {Pairs(rate)}, {turns}";
    }

    private static string Pairs(params DoubleDouble[] values) =>
        Array([.. values.SelectMany(value => new[] { value.High, value.Low })], Entry);

    public static string Array(double[] values, Func<double, string> print) =>
        values.Length == 0 ? "new double[0]" : $"new[] {{ {string.Join(", ", values.Select(print))} }}";
}
