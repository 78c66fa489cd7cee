using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Mathematics.Printing;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;

namespace Frobenius.Core.Spectra;

/// <summary>
/// A Sturm–Liouville problem, which can be read at any precision. Its solver works with μ = Sign · λ, whose weight
/// Sign · W is positive, so that the solutions have more zeros as μ grows.
/// </summary>
internal sealed class EigenvalueProblem
{
    private readonly Dictionary<WorkingPrecision, SturmLiouvilleForm> forms = [];
    private readonly List<DefinitionText> conditions = [];
    private readonly ParameterUse parameter;

    /// <exception cref="OdeException">The texts are no Sturm–Liouville problem.</exception>
    public EigenvalueProblem(EquationText text, string conditions, WorkBudget budget)
    {
        var syntax = EquationSyntax.Parse(text);
        if (syntax.Parameters.Count != 1)
        {
            const string Message = "The parameter must be one name, such as \"E\" or \"lambda\".";
            throw new OdeException(Fault.BadOption, Message, new(Argument.Parameters));
        }

        if (syntax.Conditions is { } typed)
        {
            this.conditions.Add(typed);
        }

        if (!string.IsNullOrWhiteSpace(conditions))
        {
            this.conditions.Add(new(conditions, new(Argument.Conditions)));
        }

        Budget = budget;
        Syntax = syntax with { Conditions = null };
        parameter = new(syntax);
        parameter.RequireLinear();
        Form = With(bits: 0, form => form);
        Origin = OriginBetween(Form.Ends[0], Form.Ends[1]);
        Sign = With(bits: 0, SignOfWeight);
    }

    public EquationSyntax Syntax { get; }

    public WorkBudget Budget { get; }

    /// <summary>The problem at the least precision that its constants allow.</summary>
    public SturmLiouvilleForm Form { get; }

    /// <summary>A short binary number inside the interval, where the equation is regular.</summary>
    public BigFloat Origin { get; }

    /// <summary>The sign of W.</summary>
    public int Sign { get; }

    public string Parameter => Syntax.Parameters[0].Identifier;

    /// <summary>Computes something from the problem, with constants of at least so many good bits.</summary>
    public T With<T>(int bits, Func<SturmLiouvilleForm, T> compute)
    {
        var precision = Form?.Precision ?? WorkingPrecision.Initial;
        while (precision.Trusted < bits)
        {
            precision = precision with { Trusted = 2 * precision.Trusted };
        }

        return precision.Raise(enough => compute(FormAt(enough)));
    }

    /// <summary>The equation for one μ.</summary>
    public EquationSource SourceAt(Func<WorkingPrecision, Number> mu) =>
        new(Syntax, [0]) { PreciseArgument = precision => mu(precision) * Sign };

    public string Place(double x) => $"{Syntax.Variable} = {Decimals.Short(x)}";

    public OdeException SingularInside(double x) =>
        new(
            Fault.BadOption,
            $"A coefficient is singular near {Place(x)}, between the two ends. Make that point an end, with a condition of its own."
        );

    public OdeException WeightChangesSign(double x) =>
        new(
            Fault.BadOption,
            $"The weight, which is the factor of {Parameter} over that of the second derivative, changes its sign near {Place(x)}. "
                + "The eigenvalues then go on without end in both directions. Use an interval on which it keeps one sign."
        );

    private static BigFloat OriginBetween(EndCondition left, EndCondition right)
    {
        if (left.X < 0 && right.X > 0)
        {
            return 0;
        }

        var (near, far) = left.Point.IsInfinite ? (right, left) : (left, right);
        var start = near.Point.Location.Round(256).Estimate.Re;
        var way = far.Point.IsInfinite
            ? new BigFloat(near.Approach.Side, Math.Max(0, start.Magnitude - 1))
            : (far.Point.Location - near.Point.Location).Estimate.Re.Scaled(-1);
        return (start + way).ToMultiple(way.Magnitude - 4, direction: 1);
    }

    private SturmLiouvilleForm FormAt(WorkingPrecision precision) =>
        forms.TryGetValue(precision, out var form)
            ? form
            : forms[precision] = new(Syntax, conditions, parameter, precision, Budget);

    /// <summary>A weight that is rational is checked here, by its roots. Any other is checked on the mesh.</summary>
    private int SignOfWeight(SturmLiouvilleForm form)
    {
        var origin = new Point(Origin.ToFraction());
        if (form.Coefficients.Classify(origin).IsSingular)
        {
            throw SingularInside(Origin.ToDouble());
        }

        if (!form.Coefficients.Monic.All(coefficient => form.ValueAt(coefficient, Origin).IsReal))
        {
            throw new OdeException(
                Fault.BadOption,
                $"The coefficients are not real at {Place(Origin.ToDouble())}. "
                    + "Choose ends between which each root and logarithm has a positive argument."
            );
        }

        bool IsInside(Number x) =>
            x.IsReal
            && form.Ends.All(end => end.Point.IsInfinite || (x - end.Point.Location).Sign == end.Approach.Side);
        var roots = form.W.AsRational is { } weight ? Roots.Of(weight.Numerator, form.Precision.Bits, Budget) : [];
        if (roots.Find(one => one.Multiplicity % 2 == 1 && IsInside(one.Root)) is { Multiplicity: > 0 } change)
        {
            throw WeightChangesSign(change.Root.ToDouble());
        }

        var series = new SeriesExpander(origin, form.Precision.Bits, exact: false, Budget).Leading(form.W, count: 1);
        return series.Terms.Count > 0
            ? series.Terms[0].Sign
            : throw new OdeException(
                Fault.NotLinear,
                $"The factor of {Parameter} is 0 everywhere. Correct the equation."
            );
    }
}
