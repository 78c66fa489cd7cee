using Frobenius.Core.Zeros;

namespace Frobenius;

public sealed partial class OdeMember
{
    private ZeroFinder? zeros;

    /// <summary>Every zero of a function in the closed range, ascending.</summary>
    /// <exception cref="ArgumentException">The range leaves the interval, or its zeros cannot be listed.</exception>
    public double[] Zeros(int function, double from, double to)
    {
        ZeroFinder Finder() => new(source, family.Request, new(family.Request.At, From, To));
        return LazyInitializer.EnsureInitialized(ref zeros, Finder)!.Zeros(function, from, to);
    }
}
