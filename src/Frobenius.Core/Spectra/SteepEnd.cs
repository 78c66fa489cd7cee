using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Evaluation;

namespace Frobenius.Core.Spectra;

/// <summary>
/// An end at which the coefficients have no series, as where Morse's potential grows exponentially. It can be served if one
/// solution grows steeply there and another decays. No theory tells that, so the coefficients are sampled far out.
/// </summary>
internal sealed class SteepEnd(EigenvalueProblem problem, Mesh mesh) : End(problem, mesh)
{
    private const int SamplesPerBinade = 8;
    private const int Binades = 40;

    /// <summary>A coefficient of 2^4096 is steep enough, and the next sample might be too large to compute.</summary>
    private const int LargestMagnitude = 4096;

    /// <summary>The last samples, which must all be forbidden.</summary>
    private const int FewestForbidden = 2 * SamplesPerBinade;

    /// <summary>The solutions are steep where they change by two e-foldings over the distance to the end.</summary>
    private const int Steep = 4;

    private List<Probe> Probes => field ??= Problem.With(bits: 0, Sample);

    public override int? ForbiddenFrom(Trial trial)
    {
        var mu = trial.Value.Round(64);
        bool IsSteep(BigFloat coefficient, Probe probe) => (coefficient + (mu * probe.Weight) + Steep).Sign < 0;
        int last = Probes.FindLastIndex(probe => !IsSteep(probe.Q, probe) || !IsSteep(probe.Invariant, probe));
        return last < Probes.Count - FewestForbidden
            ? Mesh.FirstWithin(Probes[last + 2].Log2Distance)
            : throw NotSteep();
    }

    public override bool Underflows(Trial trial) => true;

    public override Start StartAt(Trial trial, int bits, int leastNode) => throw NotSteep();

    private OdeException NotSteep() =>
        new(
            Fault.BadOption,
            $"Towards {Problem.Place(Condition.X)} a coefficient has no series, as when it oscillates or has a logarithm, "
                + "and the solutions do not decay steeply there. Use a finite end at an ordinary point."
        );

    private List<Probe> Sample(SturmLiouvilleForm form)
    {
        var end = ConditionIn(form);
        double first = Mesh.Log2Distance(Mesh.FirstWithin(double.MaxValue));
        var probes = new List<Probe>();
        for (int i = 0; i < Binades * SamplesPerBinade; i++)
        {
            double log2Distance = first - ((double)i / SamplesPerBinade);
            var s = BigFloat.Of(Math.Pow(2, end.Point.IsInfinite ? -log2Distance : log2Distance));
            var x = end.Point.Location.Round(form.Precision.Bits).Estimate.Re.Round(0) + (s * end.Approach.Side);
            BigFloat Scaled(Mathematics.Algebra.Expression coefficient) =>
                form.ValueAt(coefficient, x).Estimate.Re * s * s;
            var sampled = Outcome.WithinLimits<Probe>(() =>
                new Probe(log2Distance, Scaled(form.Q), Scaled(form.Invariant), Scaled(form.W) * Problem.Sign)
            );
            if (sampled.Value is not { } probe)
            {
                break;
            }

            probes.Add(probe.Weight.Sign < 0 ? throw Problem.WeightChangesSign(x.ToDouble()) : probe);
            if (probe.Q.Magnitude > LargestMagnitude && i > Doubles.Log2(LargestMagnitude) + FewestForbidden)
            {
                break;
            }
        }

        return probes;
    }

    /// <summary>The coefficients at one distance s from the end, each times s².</summary>
    private sealed record Probe(double Log2Distance, BigFloat Q, BigFloat Invariant, BigFloat Weight);
}
