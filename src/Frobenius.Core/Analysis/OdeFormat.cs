namespace Frobenius;

/// <summary>The forms in which a derivation is written.</summary>
public enum OdeFormat
{
    /// <summary>Plain text, with formulas in the notation that equations are typed in.</summary>
    Text,

    /// <summary>A whole LaTeX document. It needs the package amsmath.</summary>
    Latex,

    /// <summary>One JSON object, with formulas as strings in the notation of <see cref="Text"/>.</summary>
    Json,
}
