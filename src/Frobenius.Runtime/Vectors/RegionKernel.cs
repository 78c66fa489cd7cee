using System.Numerics;
using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Runtime.Vectors;

/// <summary>
/// Evaluates a table with Horner forms over a span. In each block, whatever serves the most points is run on all of them.
/// The other points are gathered, evaluated in the same way, and put in their places.
/// </summary>
internal static unsafe class RegionKernel<TLanes, TVector, TPacked>
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
    where TPacked : unmanaged, IPackedVector<TPacked>
{
    private const int Words = SpanKernel.Block / 64;

    private static int Width => sizeof(TPacked) / sizeof(double);

    /// <summary>Evaluates up to a block of points, whose count is a multiple of the lanes.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Evaluate(OdeTable table, in Lookup lookup, double* x, double* results, int count)
    {
        // Mostly a whole block lies in one region, and then nothing has to be sorted.
        var form = RegionOf(table.Pieces.Forms, x[0], out double low, out double high);
        if (!AreAllWithin(low, high, x, count))
        {
            EvaluateMixed(table, lookup, x, results, count);
        }
        else if (form is null)
        {
            SpanKernel.EvaluatePieces<TLanes, TVector>(table, lookup, x, results, count, skipped: null);
        }
        else
        {
            EvaluateForm(table, form, x, results, count);
        }
    }

    /// <summary>Where terms may cancel, each point decides for itself whether the form will do.</summary>
    [MethodImpl(Jit.Hot)]
    private static void EvaluateForm(OdeTable table, HornerForm form, double* x, double* results, int count)
    {
        if (!form.MayCancel)
        {
            FormKernel<TPacked>.Evaluate(form, x, results, count);
            return;
        }

        for (int i = 0; i < count; i++)
        {
            results[i] = form.Contains(x[i]) ? table.Tail(x[i]) : double.NaN;
        }
    }

    /// <summary>The form that serves a point and its range, or else null and the range between the nearest forms.</summary>
    [MethodImpl(Jit.Hot)]
    private static HornerForm? RegionOf(HornerForm[] forms, double x, out double low, out double high)
    {
        (low, high) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (var form in forms)
        {
            if (form.Contains(x))
            {
                (low, high) = (form.Low, form.High);
                return form;
            }

            low = form.High < x && form.High > low ? form.High : low;
            high = form.Low > x && form.Low < high ? form.Low : high;
        }

        return null;
    }

    [MethodImpl(Jit.Hot)]
    private static bool AreAllWithin(double low, double high, double* x, int count)
    {
        for (double* end = x + count; x < end; x += Width)
        {
            if (Unsafe.ReadUnaligned<TPacked>(x).Within(low, high) != (1u << Width) - 1)
            {
                return false;
            }
        }

        return true;
    }

    [SkipLocalsInit]
    [MethodImpl(Jit.Hot)]
    private static void EvaluateMixed(OdeTable table, in Lookup lookup, double* x, double* results, int count)
    {
        ulong* others = stackalloc ulong[Words];
        var main = MainRegion(table.Pieces.Forms, x, count, others);

        // The results may overwrite the input, so the other points are gathered first.
        double* rest = stackalloc double[SpanKernel.Block];
        int* places = stackalloc int[SpanKernel.Block];
        int gathered = 0;
        for (int word = 0; word < Words; word++)
        {
            for (ulong bits = others[word]; bits != 0; bits &= bits - 1)
            {
                int place = (64 * word) + BitOperations.TrailingZeroCount(bits);
                places[gathered] = place;
                rest[gathered++] = x[place];
            }
        }

        if (main is null)
        {
            SpanKernel.EvaluatePieces<TLanes, TVector>(table, lookup, x, results, count, others);
        }
        else
        {
            EvaluateForm(table, main, x, results, count);
        }

        if (gathered == 0)
        {
            return;
        }

        // Whole vectors are filled with a point that is there already, so each round has one region fewer.
        int padded = gathered;
        for (; padded % TLanes.Count != 0; padded++)
        {
            rest[padded] = rest[0];
        }

        Evaluate(table, lookup, rest, rest, padded);
        for (int i = 0; i < gathered; i++)
        {
            results[places[i]] = rest[i];
        }
    }

    /// <summary>The form that serves the most points, or null for the pieces, and a bit for each point that it does not serve.</summary>
    [SkipLocalsInit]
    [MethodImpl(Jit.Hot)]
    private static HornerForm? MainRegion(HornerForm[] forms, double* x, int count, ulong* others)
    {
        ulong* own = stackalloc ulong[Words];
        ulong* best = stackalloc ulong[Words];
        new Span<ulong>(others, Words).Clear();
        HornerForm? main = null;
        int most = 0;
        int inPieces = count;
        foreach (var form in forms)
        {
            int served = 0;
            for (int word = 0; word < Words; word++)
            {
                own[word] = Within(form.Low, form.High, x + (64 * word), Math.Min(64, count - (64 * word)));
                others[word] |= own[word];
                served += BitOperations.PopCount(own[word]);
            }

            inPieces -= served;
            if (served > most)
            {
                (main, most) = (form, served);
                Unsafe.CopyBlock(best, own, Words * sizeof(ulong));
            }
        }

        if (most <= inPieces)
        {
            return null;
        }

        for (int word = 0; word < Words; word++)
        {
            int points = Math.Clamp(count - (64 * word), 0, 64);
            others[word] = ~best[word] & (points == 64 ? ulong.MaxValue : (1UL << points) - 1);
        }

        return main;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Within(double low, double high, double* x, int count)
    {
        ulong bits = 0;
        for (int i = 0; i < count; i += Width)
        {
            bits |= (ulong)Unsafe.ReadUnaligned<TPacked>(x + i).Within(low, high) << i;
        }

        return bits;
    }
}
