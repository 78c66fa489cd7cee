namespace Frobenius;

/// <summary>The special functions of the DLMF, for real arguments. Each is generated from its differential equation.</summary>
/// <remarks>
/// <para>
/// Outside its real domain, and for NaN, a function gives NaN. At an infinity it gives its limit, if there is one. A value
/// beyond the range of a double is an infinity or zero. All are safe on any thread.
/// </para>
/// <para>
/// The error is at most 4 units. For a function of one argument a unit is 2⁻⁵² times the value, and in a tail that
/// oscillates, past 16 zeros or more, 2⁻⁵² times the amplitude. For a function with parameters it is 2⁻⁵² times the local
/// scale: the value where the function grows or decays, and the amplitude where it oscillates.
/// </para>
/// <para>
/// A span overload gives the same bits as the scalar one. It throws <see cref="ArgumentException"/> if the destination is
/// too short, or overlaps the input without starting at the same place. Nothing else throws.
/// </para>
/// </remarks>
public static partial class Special;
