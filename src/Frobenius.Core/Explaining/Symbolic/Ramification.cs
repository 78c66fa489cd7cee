using Frobenius.Core.Solving.Asymptotics;

namespace Frobenius.Core.Explaining.Symbolic;

/// <summary>Finds the q for which a piece of symbolic work can be done in the powers of u^(1/q).</summary>
internal static class Ramification
{
    /// <summary>Finer powers are left to the numeric engine.</summary>
    private const int Largest = 60;

    /// <summary>Starts again in finer powers whenever a coefficient or a slope needs them.</summary>
    /// <exception cref="OutOfReachException">They would be too fine.</exception>
    public static T Least<T>(Func<int, T> work)
    {
        for (int ramification = 1; ramification <= Largest; )
        {
            try
            {
                return work(ramification);
            }
            catch (RamificationException needed)
            {
                ramification *= needed.Factor;
            }
        }

        throw new OutOfReachException();
    }
}
