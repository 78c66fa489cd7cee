namespace Frobenius.Core.Zeros;

/// <summary>Finds the zeros of some functions, which are numbered in pairs of a solution and its derivative.</summary>
internal interface IZeroFinder
{
    /// <summary>Every zero in the closed range, ascending.</summary>
    /// <exception cref="ArgumentException">The range is none of the interval, or its zeros cannot be listed.</exception>
    /// <exception cref="OdeException">The zeros cannot be made certain.</exception>
    double[] Zeros(int function, double from, double to);
}
