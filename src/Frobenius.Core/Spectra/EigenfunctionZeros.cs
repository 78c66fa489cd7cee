using Frobenius.Core.Zeros;

namespace Frobenius.Core.Spectra;

/// <summary>The zeros of an eigenfunction, from those of its two parts.</summary>
internal sealed class EigenfunctionZeros(Eigenfunction eigenfunction) : IZeroFinder
{
    /// <summary>It is also the lock, since both parts shoot with the same problem.</summary>
    private readonly ZeroFinder[] finders =
    [
        .. eigenfunction.Parts.Select(part => new ZeroFinder(part.Source, part.Request, part.Interval)),
    ];

    public double[] Zeros(int function, double from, double to)
    {
        ZeroFinder.RequireRange(from, to, eigenfunction.From, eigenfunction.To);

        // A zero that cannot be told from 0 is there, as that of an odd eigenfunction is.
        double resolution = eigenfunction.Resolution;
        double Resolved(double zero) => Math.Abs(zero) < resolution ? 0 : zero;
        double[] InPart(EigenfunctionPart part, int side)
        {
            double low = Math.Max(from - resolution, part.Interval.From);
            double high = Math.Min(to + resolution, part.Interval.To);
            return low <= high ? finders[side].Zeros(function, low, high) : [];
        }

        lock (finders)
        {
            return
            [
                .. eigenfunction.Parts.SelectMany(InPart).Select(Resolved).Where(x => x >= from && x <= to).Distinct(),
            ];
        }
    }
}
