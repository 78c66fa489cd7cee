using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius;

/// <summary>A linear differential equation that is given at run time. It is immutable.</summary>
public sealed partial class Ode
{
    private readonly EquationSource source;

    private Ode(EquationSource source, CancellationToken cancellation)
    {
        var budget = new WorkBudget(cancellation: cancellation);
        var equation = source.InitialPrecision.Raise(precision => EquationReader.Read(source, precision, budget));
        if (source.Syntax.Conditions is { } conditions)
        {
            // Their text is checked now. Whether one solution meets them depends on the point, and waits for Solve.
            _ = new DefinitionSyntax(conditions, equation);
        }

        this.source = source;
        Order = equation.Order;
    }

    /// <summary>The order of the highest derivative, which is the number of basis solutions.</summary>
    public int Order { get; }

    /// <summary>Reads an equation, in any notation that <see cref="OdeAttribute"/> takes.</summary>
    /// <param name="equation">The equation, such as <c>x y'' + y' + x y = 0</c>. It may have conditions.</param>
    /// <param name="where">Named constants, such as <c>nu = 1/3, k = sqrt(2)</c>.</param>
    /// <param name="variable">The independent variable. By default it is inferred.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="OdeException">The text is no linear equation within the limits.</exception>
    public static Ode Parse(
        string equation,
        string? where = null,
        string? variable = null,
        CancellationToken cancellationToken = default
    )
    {
        _ = equation ?? throw new ArgumentNullException(nameof(equation));
        return OdeException.Guard(() =>
            new Ode(EquationSource.Parse(new(equation, where, variable)), cancellationToken)
        );
    }

    /// <summary>Reads an equation, and returns false where <see cref="Parse"/> would refuse it.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="ode">The result, or null.</param>
    /// <param name="where">Named constants.</param>
    /// <param name="variable">The independent variable.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static bool TryParse(
        string? equation,
#if NET
        [System.Diagnostics.CodeAnalysis.NotNullWhen(true)]
#endif
        out Ode? ode,
        string? where = null,
        string? variable = null,
        CancellationToken cancellationToken = default
    )
    {
        try
        {
            ode = Parse(equation ?? "", where, variable, cancellationToken);
        }
        catch (OdeException)
        {
            ode = null;
        }

        return ode is not null;
    }

    /// <summary>The method of Frobenius worked for an equation whose parameters stay symbols.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="parameters">The constants that have no values, such as <c>a, b</c>.</param>
    /// <param name="where">Named constants. They may use the parameters.</param>
    /// <param name="variable">The independent variable. By default it is inferred.</param>
    /// <param name="at">The point, as for <see cref="Analyze"/>.</param>
    /// <exception cref="ArgumentException">The point is NaN.</exception>
    /// <exception cref="OdeException">
    /// A text cannot be read. Other faults are found when the result is used.
    /// </exception>
    public static OdeDerivation Derive(
        string equation,
        string? parameters = null,
        string? where = null,
        string? variable = null,
        double at = 0
    )
    {
        _ = equation ?? throw new ArgumentNullException(nameof(equation));
        Require(at, nameof(at), mayBeInfinite: true);
        return OdeException.Guard(() =>
            new OdeDerivation(EquationSource.Parse(new(equation, where, variable, parameters)), at)
        );
    }

    /// <summary>The mathematics at a point. At an irregular singular point it has that kind and no solutions.</summary>
    /// <param name="at">
    /// The point, read as the simplest fraction that rounds to the double. An infinity expands in 1/x.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">The point is NaN.</exception>
    /// <exception cref="OdeException">A limit is exceeded, or the coefficients are not real there.</exception>
    public OdeAnalysis Analyze(double at = 0, CancellationToken cancellationToken = default)
    {
        Require(at, nameof(at), mayBeInfinite: true);
        return OdeException.Guard(() => new OdeAnalysis(source, at, cancellationToken));
    }

    /// <summary>
    /// Builds evaluators for the basis at a point, with the conventions and the accuracy of generated ones.
    /// </summary>
    /// <param name="at">The expansion point, as for <see cref="Analyze"/>.</param>
    /// <param name="from">
    /// The lower end of the interval, which may be infinite. If only <paramref name="to"/> is given, it is <paramref name="at"/>.
    /// </param>
    /// <param name="to">
    /// The upper end, likewise. With neither end, the interval is <paramref name="at"/> ∓ 10, cut at the nearest singular points.
    /// </param>
    /// <param name="tolerance">
    /// A looser error bound, relative to the local scale. The default is full precision.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">An argument is NaN, or the tolerance is infinite.</exception>
    /// <exception cref="OdeException">
    /// The point is irregular, the interval cannot be served, or the conditions do not give one solution.
    /// </exception>
    public OdeBasis Solve(
        double at = 0,
        double? from = null,
        double? to = null,
        double tolerance = 0,
        CancellationToken cancellationToken = default
    )
    {
        Require(at, nameof(at), mayBeInfinite: true);
        Require(from ?? 0, nameof(from), mayBeInfinite: true);
        Require(to ?? 0, nameof(to), mayBeInfinite: true);
        Require(tolerance, nameof(tolerance), mayBeInfinite: false);
        var request = new Request(source.Syntax.Text, at, from, to) { Tolerance = tolerance };
        return OdeException.Guard(() => new OdeBasis(source, request, cancellationToken));
    }

    /// <summary>The equation as it was written.</summary>
    public override string ToString() => source.Syntax.Text.Equation;

    internal static void Require(double value, string name, bool mayBeInfinite)
    {
        if (double.IsNaN(value) || (double.IsInfinity(value) && !mayBeInfinite))
        {
            string actual = double.IsNaN(value) ? "NaN" : "infinite";
            string required = mayBeInfinite ? "a number" : "a finite number";
            throw new ArgumentException($"{name} is {actual}, and must be {required}.", name);
        }
    }
}
