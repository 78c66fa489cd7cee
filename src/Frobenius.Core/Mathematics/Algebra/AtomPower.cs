using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Mathematics.Algebra;

/// <summary>A constant power of an atom: one factor of a <see cref="Monomial"/>.</summary>
internal sealed record AtomPower(Atom Atom, Number Exponent);
