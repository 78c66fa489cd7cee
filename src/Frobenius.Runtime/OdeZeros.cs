using System.ComponentModel;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Zeros;

namespace Frobenius;

/// <summary>For generated code: the zeros of the functions of a type, numbered as in <see cref="OdeMember"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OdeZeros
{
    private readonly ZeroFinder finder;

    /// <summary>For a type that the generator has solved. Null stands for an option that was not given.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="where">Its constants.</param>
    /// <param name="variable">Its variable.</param>
    /// <param name="at">The expansion point.</param>
    /// <param name="from">The lower end, as it was written.</param>
    /// <param name="to">The upper end, likewise.</param>
    /// <param name="terms">The number of terms of partial sums.</param>
    /// <param name="low">The lower end of the interval that is served.</param>
    /// <param name="high">Its upper end.</param>
    /// <param name="definitions">The definitions of the named solutions.</param>
    public OdeZeros(
        string equation,
        string? where,
        string? variable,
        double at,
        double? from,
        double? to,
        int? terms,
        double low,
        double high,
        params string[] definitions
    )
    {
        var request = new Request(new(equation, where, variable), at, from, to)
        {
            Terms = terms,
            Definitions = definitions,
        };
        finder = new(EquationSource.Parse(request.Text), request, new(at, low, high));
    }

    /// <summary>Every zero of a function in the closed range, ascending.</summary>
    /// <exception cref="ArgumentException">The range leaves the interval, or its zeros cannot be listed.</exception>
    public double[] Of(int function, double from, double to) => finder.Zeros(function, from, to);
}
