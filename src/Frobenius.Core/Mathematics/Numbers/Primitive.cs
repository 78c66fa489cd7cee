namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>The functions to which all others are reduced.</summary>
internal enum Primitive
{
    Identity,
    Exp,
    Ln,
    Sin,
    Cos,
    Sinh,
    Cosh,
    Atan,
    Asin,
    Asinh,
}
