using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Core.Explaining.Families;

/// <summary>
/// Finds the faults that hold for every value of the parameters. Each is proved with symbols, and the numeric engine must find
/// it in the sample too. Whatever cannot be proved is left to the constructor.
/// </summary>
internal sealed class FamilyFaults(Study study, Request request)
{
    /// <summary>The terms of a coefficient in which one that is not real is looked for.</summary>
    private const int SearchedTerms = 4;

    private readonly Subject subject = study.Subject;
    private readonly SymbolTable table = study.Table;

    /// <summary>The order for some values that the text can be read with.</summary>
    private int? readableOrder;

    /// <summary>The order for general values, or for the special ones that make an equation such as y″ + y = a homogeneous.</summary>
    /// <exception cref="OdeException">The constructor would refuse every value.</exception>
    public int CheckedOrder()
    {
        var refusal = subject.Refusal is not null
            ? (Always(_ => false) ? subject.Refusal : null)
            : AtThePoint()
                ?? OnTheWay()
                ?? request.Definitions.Select((_, i) => InDefinition(i)).FirstOrDefault(fault => fault is not null);
        return refusal is not null
            ? throw refusal
            : subject.Symbolic?.Order
                ?? subject.Numeric?.Order
                ?? readableOrder
                ?? WrittenOrder()
                ?? throw subject.Refusal!;
    }

    private int? WrittenOrder() =>
        table.Try<int?>(() =>
            new SymbolicReader(subject.Syntax, table, subject.Parameters).Read(subject.Syntax.Statement).Length - 2
                is > 0
                    and var order
                ? order
                : null
        );

    /// <summary>Whether, for every value, the text is refused or loses its order, or else has a fault.</summary>
    private bool Always(Func<SymbolicEquation, bool> hasFault) =>
        table.Try(() => ParameterConditions.HoldsAlways(table, subject.Parameters, parameters =>
            {
                SymbolicEquation equation;
                try
                {
                    equation = new(subject.Syntax, table, parameters);
                }
                catch (GenericFaultException)
                {
                    return true;
                }

                readableOrder ??= equation.Order;
                return equation.Order < subject.Symbolic?.Order || hasFault(equation);
            }));

    private OdeException? AtThePoint()
    {
        if (study.Flaw is not null)
        {
            return Always(equation => equation.HasPole(study.Centre, irregular: true))
                ? study.Refusal(
                    subject.Sampled(sample => Relocation.Remedies(sample, request.At, request.CheckOptions())) ?? []
                )
                : null;
        }

        bool isCertain = study.Basis is null
            ? subject.Symbolic is not null && Always(IsNotReal)
            : study.Provisos.Count == 0
                && study.Basis.Solutions is [var first, .., var last]
                && !study.Basis.Form[0].HasParameter
                && (first.Exponent - last.Exponent).AsNumber?.ToDouble() > Limits.Gap;
        return isCertain ? Sampled(request with { Definitions = [] }) : null;
    }

    /// <summary>Whether a coefficient has a term at the point that is a number, and not a real one.</summary>
    private bool IsNotReal(SymbolicEquation equation) =>
        equation.Monic.Any(p =>
            !p.IsZero
            && new SymbolicExpander(table, study.Centre).Expand(p) is var series
            && Enumerable.Range(series.Start, SearchedTerms).Any(m => series[m].AsNumber is { IsReal: false })
        );

    /// <summary>
    /// A singular point that does not move with the parameters, and that the interval crosses, or ends at although it is
    /// irregular.
    /// </summary>
    private OdeException? OnTheWay()
    {
        if (request.CheckOptions() is not { } interval || study.Basis is null)
        {
            return null;
        }

        var start = Study.PointOf(subject, request.At);
        var known = table.Try(() =>
            subject
                .Symbolic!.Candidates()
                .Points.Where(x => !x.HasParameter)
                .Select(x => table.Value(x))
                .Where(x => x.IsReal)
                .ToList()
        ) ?? [];
        foreach (var (side, end) in interval.Reaches)
        {
            int direction = start.IsInfinite ? -side : side;
            var met = subject.Sampled(sample =>
                sample.Waypoints(start, direction, end).Select(point => point.Point.Location).ToList()
            ) ?? [];
            foreach (
                var x in known
                    .Concat(met)
                    .Where(x => start.IsInfinite || (x - start.Location).Sign == direction)
                    .OrderBy(x => direction * x.ToDouble())
            )
            {
                if (
                    direction * x.ToDouble() <= direction * end
                    && Blocking(x, isEnd: x.ToDouble() == end) is { } obstacle
                )
                {
                    return IntervalRefusals.Blocked(subject.Numeric!, obstacle, interval);
                }
            }
        }

        return null;
    }

    private ClassifiedPoint? Blocking(Number x, bool isEnd) =>
        subject.Sampled(sample => sample.Classify(new(x))) is { IsSingular: true } point
        && (!isEnd || point.IrregularCoefficient is not null)
        && Always(equation => equation.HasPole(subject.Exactly(x), isEnd))
            ? point
            : null;

    private OdeException? InDefinition(int index)
    {
        var definition = new DefinitionSyntax(request.Definitions[index], index, subject.Numeric!);
        if (
            subject.Symbolic is null
            || !Always(equation => new SymbolicDefinition(definition, subject.Syntax, equation).IsFaulty())
        )
        {
            return null;
        }

        // The definitions before this one may fail for the sample alone.
        var fault = Sampled(
            request with
            {
                Definitions = [.. Enumerable.Repeat("0", index), request.Definitions[index]],
            }
        );
        return
            fault
                is { Site.Argument: Argument.SolutionDefinition, Fault: not (Fault.LimitExceeded or Fault.Inaccurate) }
            ? fault
            : null;
    }

    /// <summary>What the constructor would throw for the sample, before it turns to the interval.</summary>
    private OdeException? Sampled(Request asked)
    {
        try
        {
            _ = LocalSolutions.Of(subject.Source, asked, subject.Numeric!.Budget);
            return null;
        }
        catch (OdeException fault)
        {
            subject.Numeric!.Budget.Renew(1);
            return fault;
        }
    }
}
