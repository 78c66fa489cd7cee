namespace Frobenius.Core.Explaining.Typesetting;

/// <summary>Which part of a complex series a real solution is.</summary>
internal enum ComplexPart
{
    /// <summary>The series is real, and the solution is all of it.</summary>
    None,
    Real,
    Imaginary,
}
