using System.Runtime.CompilerServices;
using Frobenius.Evaluation;
using static Frobenius.Evaluation.Packed;

namespace Frobenius.Runtime.Vectors;

/// <summary>
/// Evaluates a <see cref="HornerForm"/> on a block of points, with the operations of the scalar path in the same order.
/// Each stage is a short loop over the whole block, so that the processor overlaps many points.
/// </summary>
internal readonly unsafe ref partial struct FormKernel<T>
    where T : unmanaged, IPackedVector<T>
{
    /// <summary>A Horner chain is run on this many vectors at once. Each column has room for whole groups.</summary>
    private const int Group = 4;

    private const int Columns = 10;

    // A column holds one quantity for each vector of the block.
    private readonly T* s;
    private readonly T* root;
    private readonly T* u;
    private readonly T* wLow;
    private readonly T* logHigh;
    private readonly T* logLow;
    private readonly T* y;
    private readonly T* shift;
    private readonly T* high;
    private readonly T* low;
    private readonly nint vectors;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private FormKernel(double* scratch, int count)
    {
        vectors = count * sizeof(double) / sizeof(T);
        s = Column(scratch, 0);
        root = Column(scratch, 1);
        u = Column(scratch, 2);
        wLow = Column(scratch, 3);
        logHigh = Column(scratch, 4);
        logLow = Column(scratch, 5);
        y = Column(scratch, 6);
        shift = Column(scratch, 7);
        high = Column(scratch, 8);
        low = Column(scratch, 9);
    }

    /// <summary>Evaluates a count of points that is a multiple of the vector's length. The results may overwrite them.</summary>
    [SkipLocalsInit]
    [MethodImpl(Jit.Hot)]
    public static void Evaluate(HornerForm form, double* x, double* results, int count)
    {
        const int CacheLine = 64;
        byte* memory = stackalloc byte[(Columns * SpanKernel.Block * sizeof(double)) + CacheLine];
        var kernel = new FormKernel<T>((double*)(((nint)memory + CacheLine - 1) & -CacheLine), count);
        kernel.FindVariables(form, x);
        if (form.NeedsLogarithm)
        {
            kernel.FindLogarithms();
        }

        if (form.Terms is [var only])
        {
            kernel.FindTerm(only, form.Variable.IsInRoot);
            new Span<double>(kernel.y, count).CopyTo(new(results, count));
            return;
        }

        new Span<double>(results, count).Fill(form.EmptySum);
        foreach (var term in form.Terms)
        {
            kernel.FindTerm(term, form.Variable.IsInRoot);
            kernel.AddTo(results);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T* Column(double* scratch, int index) => (T*)(scratch + (index * SpanKernel.Block));

    /// <summary>Leaves the term in the column y.</summary>
    [MethodImpl(Jit.Hot)]
    private void FindTerm(HornerTerm term, bool isInRoot)
    {
        Horner(term.Amplitude, term.Leading, y);
        for (int j = 0; j < term.LogPower; j++)
        {
            Multiply(logHigh);
        }

        if (term.Wave is { } wave)
        {
            Horner(wave.Shift, 0, shift);
            Horner(wave.Turns, isInRoot);
            AddRates(wave.Rates);
            MultiplyBySine();
        }

        for (int rest = term.HalfPower; rest > 0; rest -= 2)
        {
            Multiply(rest == 1 ? root : s);
        }

        for (int rest = -term.HalfPower; rest > 0; rest -= 2)
        {
            Divide(rest == 1 ? root : s);
        }

        if (term.Exponent is { } exponent)
        {
            Horner(exponent, isInRoot);
            MultiplyByPowerOfTwo();
        }
    }

    [MethodImpl(Jit.Stage)]
    private void FindVariables(HornerForm form, double* x)
    {
        var columns = this;
        var (point, side, isAtInfinity, isInRoot, unit, largest) = form.Variable;
        bool needsRoot = form.NeedsRoot;
        for (nint i = 0; i < columns.vectors; i++)
        {
            var distance = Unsafe.ReadUnaligned<T>((T*)x + i) - Of<T>(point.High) - Of<T>(point.Low);
            var size = (distance * Of<T>(side)).Min(Of<T>(largest));
            var ofSize = needsRoot ? size.Sqrt() : size;
            var w = isInRoot ? ofSize : size;
            columns.s[i] = size;
            columns.root[i] = ofSize;
            columns.wLow[i] = isInRoot ? PackedPair<T>.Root(size, ofSize).Low : default;
            columns.u[i] = isAtInfinity ? Of<T>(unit) / w : Of<T>(unit) * w;
        }

        for (nint i = columns.vectors; i % Group != 0; i++)
        {
            columns.u[i] = default;
        }
    }

    [MethodImpl(Jit.Stage)]
    private void FindLogarithms()
    {
        var columns = this;
        for (nint i = 0; i < columns.vectors; i++)
        {
            var log = PackedMath.Log(columns.s[i]);
            columns.logHigh[i] = log.High;
            columns.logLow[i] = log.Low;
        }
    }

    [MethodImpl(Jit.Stage)]
    private void Horner(HornerChain chain, double leading, T* sums)
    {
        var columns = this;
        double[] c = chain.Coefficients;
        int stride = chain.Stride;
        for (nint i = 0; i < columns.vectors; i += Group)
        {
            T* v = columns.u + i;
            T v0 = v[0];
            T v1 = v[1];
            T v2 = v[2];
            T v3 = v[3];
            for (int power = 1; power < stride; power++)
            {
                v0 *= v[0];
                v1 *= v[1];
                v2 *= v[2];
                v3 *= v[3];
            }

            T y0 = Of<T>(c[^1]);
            T y1 = y0;
            T y2 = y0;
            T y3 = y0;
            for (int k = c.Length - 2; k >= 0; k--)
            {
                var coefficient = Of<T>(c[k]);
                y0 = y0.MultiplyAdd(v0, coefficient);
                y1 = y1.MultiplyAdd(v1, coefficient);
                y2 = y2.MultiplyAdd(v2, coefficient);
                y3 = y3.MultiplyAdd(v3, coefficient);
            }

            var first = Of<T>(leading);
            sums[i] = y0 + first;
            sums[i + 1] = y1 + first;
            sums[i + 2] = y2 + first;
            sums[i + 3] = y3 + first;
        }
    }

    [MethodImpl(Jit.Stage)]
    private void MultiplyBySine()
    {
        var columns = this;
        for (nint i = 0; i < columns.vectors; i++)
        {
            columns.y[i] *= PackedMath.SinOfTurns(
                new(columns.high[i], columns.low[i]),
                columns.shift[i] * columns.u[i]
            );
        }
    }

    [MethodImpl(Jit.Stage)]
    private void MultiplyByPowerOfTwo()
    {
        var columns = this;
        for (nint i = 0; i < columns.vectors; i++)
        {
            columns.y[i] = PackedMath.TimesPowerOfTwo(columns.y[i], new(columns.high[i], columns.low[i]));
        }
    }

    [MethodImpl(Jit.Stage)]
    private void Multiply(T* factors)
    {
        for (T* value = y, end = y + vectors; value < end; value++)
        {
            *value *= *factors++;
        }
    }

    [MethodImpl(Jit.Stage)]
    private void Divide(T* divisors)
    {
        for (T* value = y, end = y + vectors; value < end; value++)
        {
            *value /= *divisors++;
        }
    }

    [MethodImpl(Jit.Stage)]
    private void AddTo(double* sums)
    {
        for (T* value = y, end = y + vectors, sum = (T*)sums; value < end; value++, sum++)
        {
            Unsafe.WriteUnaligned(sum, Unsafe.ReadUnaligned<T>(sum) + *value);
        }
    }
}
