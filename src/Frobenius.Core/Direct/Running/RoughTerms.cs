using System.Runtime.CompilerServices;
using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>The last terms of a local series, which are so small that plain doubles are enough for them.</summary>
internal sealed class RoughTerms(RoughRecurrence recurrence)
{
    private const int Mask = Room.Depth - 1;

    private readonly (double Re, double Im)[] terms = new (double, double)[Room.Depth];

    /// <summary>For each j, Σ kʲ cₖ τᵏ over the terms that have been added.</summary>
    public (double Re, double Im)[] Sums { get; } = new (double, double)[Room.Derivatives];

    /// <summary>The sum of the sizes of those terms.</summary>
    public double Total { get; private set; }

    /// <summary>Starts new sums. The terms that the recurrence looks back to must be given.</summary>
    public void Start()
    {
        Array.Clear(Sums, 0, Sums.Length);
        Total = 0;
    }

    public void Give(int k, double re, double im) => terms[k & Mask] = (re, im);

    /// <summary>The sizes of term k and of those before it that the recurrence still needs.</summary>
    public double Last(int k)
    {
        double last = 0;
        for (int m = 0; m < recurrence.Depth; m++)
        {
            last += Math.Abs(terms[(k - m) & Mask].Re) + Math.Abs(terms[(k - m) & Mask].Im);
        }

        return last;
    }

    /// <summary>Adds the terms after term k, at least one, until one is no larger than a size. It returns the index of that one.</summary>
    [MethodImpl(Jit.Hot)]
    public int AddUntil(double small, int k, int lastIndex, double tau, int count)
    {
        var (rule, ring, sums) = (recurrence, terms, Sums);
        double size;
        do
        {
            k++;
            double power = 1 / rule.Divisor(k);
            double re = 0;
            double im = 0;
            for (int m = 0; m < rule.Depth; m++)
            {
                power *= tau;
                var (rowRe, rowIm) = rule.Row(m, k);
                var earlier = ring[(k - 1 - m) & Mask];
                (rowRe, rowIm) = (rowRe * power, rowIm * power);
                re += (rowRe * earlier.Re) - (rowIm * earlier.Im);
                im += (rowRe * earlier.Im) + (rowIm * earlier.Re);
            }

            ring[k & Mask] = (re, im);
            size = Math.Abs(re) + Math.Abs(im);
            Total += size;
            for (int j = 0; j < count; j++, re *= k, im *= k)
            {
                sums[j].Re += re;
                sums[j].Im += im;
            }
        } while (size > small && k < lastIndex);

        return k;
    }
}
