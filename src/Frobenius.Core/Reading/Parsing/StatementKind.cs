namespace Frobenius.Core.Reading.Parsing;

/// <summary>What a statement looks like, from the least to the most like a differential equation.</summary>
internal enum StatementKind
{
    /// <summary>It has values at points, such as y(0) or y′(1), and no other derivative.</summary>
    ValueAtPoint,

    /// <summary>It has no derivative, and no value at a point.</summary>
    WithoutDerivative,

    /// <summary>It has a sign that no equation has.</summary>
    Unreadable,

    /// <summary>It has a derivative before a bracket that may be a factor or a point, as in y′ (a).</summary>
    Doubtful,

    /// <summary>It has a derivative at no particular point.</summary>
    Differential,
}
