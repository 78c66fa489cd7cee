using Frobenius.Core.Spectra;
using Frobenius.Runtime;

namespace Frobenius;

public sealed partial class Ode
{
    /// <summary>
    /// The lowest eigenvalues of a Sturm–Liouville problem, ascending, or all of them if there are fewer. None is missed or
    /// doubled. Each is within 4 · 2⁻⁵² of the larger of its own size and its distance to the nearest other.
    /// </summary>
    /// <param name="equation">An equation of second order that is linear in the parameter, such as <c>-y'' + x^4 y = E y</c>.</param>
    /// <param name="parameter">The name of the eigenvalue, such as <c>E</c>.</param>
    /// <param name="conditions">
    /// One homogeneous condition at each end, such as <c>y(0) is finite, y'(1) + 2y(1) = 0</c>. An end may be singular or
    /// infinite. They may stand in the text of the equation instead.
    /// </param>
    /// <param name="count">How many are wanted.</param>
    /// <param name="where">Named constants. They may use the parameter.</param>
    /// <param name="variable">The independent variable. By default it is inferred.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    /// <exception cref="OdeException">The problem is not of that kind, or has no lowest eigenvalue, or passes a limit.</exception>
    public static double[] Eigenvalues(
        string equation,
        string parameter,
        string conditions,
        int count,
        string? where = null,
        string? variable = null,
        CancellationToken cancellationToken = default
    )
    {
        _ =
            count >= 0
                ? count
                : throw new ArgumentOutOfRangeException(nameof(count), "The count must not be negative.");
        var spectrum = SpectrumOf(equation, parameter, conditions, where, variable, cancellationToken);
        return OdeException.Guard(() => spectrum.Lowest(count));
    }

    /// <summary>
    /// The eigenfunction of a Sturm–Liouville problem that has so many zeros between its ends. It is positive next to the left
    /// end, and ∫ w y² is 1, where w is the weight of the self-adjoint form. It serves the interval between the ends.
    /// </summary>
    /// <param name="equation">The equation, as for <see cref="Eigenvalues"/>.</param>
    /// <param name="parameter">The name of the eigenvalue.</param>
    /// <param name="conditions">One homogeneous condition at each end.</param>
    /// <param name="index">The number of inner zeros, which is 0 for the ground state.</param>
    /// <param name="where">Named constants. They may use the parameter.</param>
    /// <param name="variable">The independent variable. By default it is inferred.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">The problem has no eigenfunction with this index.</exception>
    /// <exception cref="OdeException">The problem is not of that kind, or passes a limit.</exception>
    public static OdeSolution Eigenfunction(
        string equation,
        string parameter,
        string conditions,
        int index,
        string? where = null,
        string? variable = null,
        CancellationToken cancellationToken = default
    )
    {
        _ =
            index >= 0
                ? index
                : throw new ArgumentOutOfRangeException(nameof(index), "The index must not be negative.");
        var spectrum = SpectrumOf(equation, parameter, conditions, where, variable, cancellationToken);
        if (spectrum.Shooting.Count is { } count && index >= count)
        {
            string message = FormattableString.Invariant(
                $"The index must be below {count}, the number of eigenvalues."
            );
            throw new ArgumentOutOfRangeException(nameof(index), message);
        }

        var solution = OdeException.Guard(() => JoinedSolution.Of(Core.Spectra.Eigenfunction.Of(spectrum, index)));

        // A later search for zeros may shoot again, and the token was for this call alone.
        spectrum.Shooting.Problem.Budget.Lift();
        return solution;
    }

    private static Spectrum SpectrumOf(
        string equation,
        string parameter,
        string conditions,
        string? where,
        string? variable,
        CancellationToken cancellation
    )
    {
        _ = equation ?? throw new ArgumentNullException(nameof(equation));
        _ = parameter ?? throw new ArgumentNullException(nameof(parameter));
        _ = conditions ?? throw new ArgumentNullException(nameof(conditions));
        cancellation.ThrowIfCancellationRequested();
        return OdeException.Guard(() =>
            Spectrum.Of(new(equation, where, variable, parameter), conditions, cancellation)
        );
    }
}
