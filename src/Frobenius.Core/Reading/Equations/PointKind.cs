namespace Frobenius;

/// <summary>What the coefficients of an equation do at a point.</summary>
public enum PointKind
{
    /// <summary>They are analytic, and so is every solution.</summary>
    Ordinary,

    /// <summary>They have poles mild enough for the method of Frobenius.</summary>
    RegularSingular,

    /// <summary>They have a stronger pole, an essential singularity or a branch point.</summary>
    IrregularSingular,
}
