namespace Frobenius.Core.Solving.Continuation;

/// <summary>When a connection coefficient that shrinks like rounding noise counts as zero.</summary>
/// <param name="Precision">The bits of the fine integration.</param>
/// <param name="Guard">The guard bits of the equation's constants.</param>
internal readonly record struct NoiseRule(int Precision, int Guard)
{
    private const int ConclusiveBits = 448;

    /// <summary>It counts as zero if dropping it changes nothing. Pairs of doubles can never tell.</summary>
    public bool CanTell => Precision >= 2 * (Agreement.Margin + Guard);

    /// <summary>It is zero, even where its solution blows up.</summary>
    public bool IsConclusive => Precision >= Conclusive;

    /// <summary>The least precision that is conclusive.</summary>
    public int Conclusive => ConclusiveBits + Guard;
}
