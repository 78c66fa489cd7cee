namespace Frobenius;

/// <summary>The forms in which a derivation is written.</summary>
public enum OdeFormat
{
    /// <summary>Plain text, with formulas in the notation that equations are typed in.</summary>
    Text,

    /// <summary>A whole LaTeX document. It needs the packages amsmath and geometry.</summary>
    Latex,

    /// <summary>One JSON object, with formulas as strings in the notation of <see cref="Text"/>.</summary>
    Json,
}
