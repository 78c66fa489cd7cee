using Frobenius.Core.Algebra;
using Frobenius.Core.Derivation;
using Frobenius.Core.Equations;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;
using Frobenius.Core.Printing;
using Frobenius.Core.Symbolic;

namespace Frobenius.Core.Planning;

/// <summary>
/// Finds the faults that hold for every value of the parameters. Each is proved with symbols, and the numeric engine must find
/// it in the sample too. Whatever cannot be proved is left to the constructor.
/// </summary>
internal sealed class FamilyFaults(Study study, Request request)
{
    private readonly Subject subject = study.Subject;
    private readonly SymbolTable table = study.Table;

    /// <summary>The order of an equation that only special values make homogeneous, such as y″ + y = a.</summary>
    public static int? GeneralOrder(Subject subject) => subject.Table.Try<int?>(() =>
        new SymbolicReader(subject.Syntax, subject.Table, subject.Parameters).Read(subject.Syntax.Statement).Length - 2 is > 0 and var order ? order : null);

    /// <summary>The refusal of an irregular point, with the parameters in the coefficient that it names.</summary>
    public static OdeException Irregular(Study study, IReadOnlyList<Remedy> remedies) => new(
        study.Flaw!.Poles[study.Flaw.Offender!.Value] == SpecialPoint.Branch ? Fault.BranchPoint : Fault.IrregularPoint,
        $"{new Narrator(study, Notation.Unicode, Detail.Brief).Point} {Irregularity.Advice(remedies is [var first, ..] ? "At = " + first.Replacement : null)}")
    {
        Remedies = remedies,
    };

    public OdeException? Find() =>
        subject.Refusal is { } unreadable ? (Always(_ => false) ? unreadable : null)
        : subject.Symbolic is null ? null
        : AtThePoint() ?? OnTheWay();

    /// <summary>Whether, for every value, the text is refused or loses its order, or else has a fault.</summary>
    private bool Always(Func<SymbolicEquation, bool> hasFault) => table.Try(() => Conditions.HoldsAlways(table, subject.Parameters, parameters =>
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

        return equation.Order < subject.Symbolic?.Order || hasFault(equation);
    }));

    /// <summary>Whether some coefficient has a pole above an allowed order. Only the assumptions about that one are kept.</summary>
    private bool HasPole(SymbolicEquation equation, Formula? centre, bool irregular)
    {
        var limits = new SpecialPoint(centre is null ? Point.Infinity : default, new int[equation.Order]);
        var certain = Enumerable.Range(0, equation.Order).Select(i =>
        {
            table.Assumptions.Clear();
            return equation.Pole(i, centre) > (irregular ? limits.AllowedPole(i) : 0) ? table.Assumptions.ToList() : null;
        }).OfType<List<Formula?>>().OrderBy(assumed => assumed.Count(one => one is null || !Signs.IsNeverZero(one))).FirstOrDefault();
        table.Assumptions.Clear();
        table.Assumptions.AddRange(certain ?? []);
        return certain is not null;
    }

    private OdeException? AtThePoint() => study.Flaw is not null && Always(equation => HasPole(equation, study.Centre, irregular: true))
        ? Irregular(study, subject.Sampled(sample => Relocation.Remedies(sample, request.At, request.CheckOptions())) ?? [])
        : null;

    /// <summary>A singular point that does not move with the parameters, and that the interval crosses, or ends at although it is irregular.</summary>
    private OdeException? OnTheWay()
    {
        if (request.CheckOptions() is not { } interval || study.Basis is null)
        {
            return null;
        }

        var start = Study.PointOf(subject, request.At);
        var known = table.Try(() => subject.Symbolic!.Candidates().Points.Where(x => !x.HasParameter).Select(x => table.Value(x)).Where(x => x.IsReal).ToList()) ?? [];
        foreach (var (side, end) in interval.Reaches)
        {
            int direction = start.IsInfinite ? -side : side;
            var met = subject.Sampled(sample => sample.Waypoints(start, direction, end).Select(point => point.Point.Location).ToList()) ?? [];
            foreach (var x in known.Concat(met).Where(x => start.IsInfinite || (x - start.Location).Sign == direction).OrderBy(x => direction * x.ToDouble()))
            {
                if (direction * x.ToDouble() <= direction * end && Blocking(x, isEnd: x.ToDouble() == end) is { } obstacle)
                {
                    return IntervalRefusals.Blocked(subject.Numeric!, obstacle, interval);
                }
            }
        }

        return null;
    }

    private SpecialPoint? Blocking(Number x, bool isEnd) =>
        subject.Sampled(sample => sample.Classify(new(x))) is { IsSingular: true } point && (!isEnd || point.Offender is not null) &&
        Always(equation => HasPole(equation, subject.Exactly(x), isEnd)) ? point : null;
}
