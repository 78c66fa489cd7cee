using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Explaining.Families;

/// <summary>
/// Finds the faults that hold for every value of the parameters. Each is proved with symbols, and the numeric engine
/// must find it in the sample too. Whatever cannot be proved is left to the constructor of the generated class.
/// </summary>
internal sealed class FamilyFaults(LocalAnalysis analysis, Request request)
{
    /// <summary>The terms of a coefficient in which one that is not real is looked for.</summary>
    private const int SearchedTerms = 4;

    private readonly SymbolicProblem problem = analysis.Problem;
    private readonly SymbolTable table = analysis.Table;

    /// <summary>The equation for some values that the text can be read with.</summary>
    private SymbolicEquation? readable;

    /// <summary>
    /// The order, and whether there is a right side: for general values, or for the special ones that make an equation
    /// such as y′ + yᵃ = x linear.
    /// </summary>
    /// <exception cref="OdeException">The constructor would refuse every value.</exception>
    public (int Order, bool IsForced) CheckedShape()
    {
        if (FirstFault() is { } fault)
        {
            throw fault;
        }

        if ((problem.Symbolic?.Order ?? problem.Numeric?.Order) is { } order)
        {
            return (order, problem.IsForced);
        }

        return readable is not null ? (readable.Order, !readable.RightSide.IsZero) : throw problem.Refusal!;
    }

    /// <summary>The first fault that the conditions or a named solution have for every value.</summary>
    public OdeException? FaultInDefinitions() =>
        request.DefinitionsWith(problem.Syntax).Select(FaultInDefinition).FirstOrDefault(fault => fault is not null);

    private OdeException? FirstFault()
    {
        if (problem.Refusal is not null)
        {
            bool isNeverReadable = AlwaysFails(hasFault: _ => false);
            return isNeverReadable ? problem.Refusal : null;
        }

        return FaultAtPoint() ?? FaultInInterval() ?? FaultInDefinitions();
    }

    /// <summary>Whether, for every value, the text is refused or loses its order, or else has a fault.</summary>
    private bool AlwaysFails(Func<SymbolicEquation, bool> hasFault) =>
        table.Try(() => ParameterConditions.HoldsAlways(table, problem.Parameters, values => Fails(values, hasFault)));

    private bool Fails(IReadOnlyList<Formula> parameters, Func<SymbolicEquation, bool> hasFault)
    {
        SymbolicEquation equation;
        try
        {
            equation = new(problem.Syntax, table, parameters);
        }
        catch (GenericFaultException)
        {
            return true;
        }

        readable ??= equation;
        return equation.Order < problem.Symbolic?.Order || hasFault(equation);
    }

    private OdeException? FaultAtPoint()
    {
        if (analysis.IrregularPoint is not null)
        {
            return IrregularPointFault();
        }

        bool isCertain = analysis.Basis is { } basis
            ? ExponentsAreAlwaysTooFarApart(basis) || RightSideIsAlwaysEssential()
            : IsNeverReal();
        return isCertain ? FaultOfSample(problem.Source.WithoutConditions(), []) : null;
    }

    private OdeException? IrregularPointFault()
    {
        if (!AlwaysFails(equation => equation.HasPole(analysis.Centre, irregular: true)))
        {
            return null;
        }

        var remedies = problem.TryOnSample(sample => Relocation.Remedies(sample, request.At, request.CheckOptions()));
        return PointDescription.Refusal(analysis, remedies ?? []);
    }

    private bool ExponentsAreAlwaysTooFarApart(SymbolicBasis basis)
    {
        if (analysis.AssumedNonzero.Count > 0 || basis.Solutions.Count < 2 || basis.Form[0].HasParameter)
        {
            return false;
        }

        var spread = basis.Solutions[0].Exponent - basis.Solutions[^1].Exponent;
        return spread.AsNumber?.AsInteger() > Limits.Gap;
    }

    private bool RightSideIsAlwaysEssential() =>
        problem.IsForced
        && AlwaysFails(equation => equation.RightSidePole(analysis.Centre) == ClassifiedPoint.Essential);

    private bool IsNeverReal() =>
        problem.Symbolic is not null && AlwaysFails(equation => equation.Monic.Any(HasComplexTerm));

    /// <summary>Whether a coefficient has a term at the point that is a number, and not a real one.</summary>
    private bool HasComplexTerm(Formula coefficient)
    {
        if (coefficient.IsZero)
        {
            return false;
        }

        var series = new SymbolicExpander(table, analysis.Centre).Expand(coefficient);
        return Enumerable.Range(series.Start, SearchedTerms).Any(m => series[m].AsNumber is { IsReal: false });
    }

    /// <summary>
    /// A singular point that does not move with the parameters, and that the interval crosses although no values allow it.
    /// </summary>
    private OdeException? FaultInInterval()
    {
        if (request.CheckOptions() is not { } interval || analysis.Basis is null)
        {
            return null;
        }

        var start = problem.PointAt(request.At);
        var fixedPoints = table.Try(FixedRealSingularPoints) ?? [];
        foreach (var (side, end) in interval.Reaches)
        {
            int direction = start.IsInfinite ? -side : side;
            var candidates = PointsBetween(start, direction, end, fixedPoints);
            var blocking = candidates.Where(x => x.ToDouble() != end).Select(BlockingPoint);
            if (blocking.FirstOrDefault(point => point is not null) is { } first)
            {
                return IntervalRefusals.Blocked(problem.Numeric!, first, interval);
            }
        }

        return null;
    }

    private List<Number> FixedRealSingularPoints()
    {
        var withoutParameters = problem.Symbolic!.CandidatesWithRightSide().Points.Where(x => !x.HasParameter);
        return [.. withoutParameters.Select(x => table.Value(x)).Where(x => x.IsReal)];
    }

    /// <summary>The fixed points and those of the sample, after the start and up to the end, nearest first.</summary>
    private IEnumerable<Number> PointsBetween(Point start, int direction, double end, List<Number> fixedPoints)
    {
        var ofSample = problem.TryOnSample(sample =>
            UpToFirstBlocked(sample, sample.Waypoints(start, direction, end)).ToList()
        ) ?? [];
        var all = fixedPoints.Concat(ofSample.Select(waypoint => waypoint.Point.Location));
        var ahead = all.Where(x => start.IsInfinite || (x - start.Location).Sign == direction);
        return ahead.OrderBy(x => direction * x.ToDouble()).Where(x => direction * x.ToDouble() <= direction * end);
    }

    private static IEnumerable<ClassifiedPoint> UpToFirstBlocked(Equation sample, IEnumerable<ClassifiedPoint> points)
    {
        foreach (var point in points)
        {
            yield return point;
            if (Blocks(sample, point))
            {
                yield break;
            }
        }
    }

    private static bool Blocks(Equation sample, ClassifiedPoint point) =>
        point.IsSingular && !Crossing.IsPossible(sample, point);

    /// <summary>The point at x, if it stops the solutions for every value.</summary>
    private ClassifiedPoint? BlockingPoint(Number x)
    {
        var point = problem.TryOnSample(sample => sample.Whole.Classify(new(x)));
        if (point is null || !problem.TryOnSample(sample => Blocks(sample.Whole, point)))
        {
            return null;
        }

        return AlwaysFails(equation => new Blockage(equation, problem.FormulaOf(x)).IsCertain()) ? point : null;
    }

    private OdeException? FaultInDefinition(DefinitionText text)
    {
        var definition = new DefinitionSyntax(text, problem.Numeric!);
        bool IsFaulty(SymbolicEquation equation) =>
            new SymbolicDefinition(definition, problem.Syntax, equation).IsFaulty();

        if (problem.Symbolic is null || !AlwaysFails(IsFaulty))
        {
            return null;
        }

        var fault = FaultOfSample(text);
        bool isInDefinition = fault is not null && fault.Site != default && fault.Site.Argument == text.Whole.Argument;
        bool dependsOnValues = fault is { Fault: Fault.LimitExceeded or Fault.Inaccurate };
        return isInDefinition && !dependsOnValues ? fault : null;
    }

    /// <summary>The other definitions may fail for the sample alone, so they are left out or replaced.</summary>
    private OdeException? FaultOfSample(DefinitionText text)
    {
        if (text == problem.Syntax.Conditions)
        {
            return FaultOfSample(problem.Source, []);
        }

        string[] definitions = [.. Enumerable.Repeat("0", text.Whole.Solution), text.Source];
        return FaultOfSample(problem.Source.WithoutConditions(), definitions);
    }

    /// <summary>What the constructor would throw for the sample, before it turns to the interval.</summary>
    private OdeException? FaultOfSample(EquationSource sample, string[] definitions)
    {
        var budget = problem.Numeric!.Budget;
        try
        {
            _ = LocalSolutions.Of(sample, request with { Definitions = definitions }, budget);
            return null;
        }
        catch (OdeException fault)
        {
            budget.Renew(1);
            return fault;
        }
    }
}
