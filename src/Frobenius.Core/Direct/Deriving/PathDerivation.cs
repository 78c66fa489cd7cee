using Frobenius.Core.Direct.Plans;
using Frobenius.Core.Explaining.LocalTheory;
using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Faults;
using Frobenius.Core.Reading.Parsing;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;
using Approach = Frobenius.Core.Explaining.Symbolic.Approach;

namespace Frobenius.Core.Direct.Deriving;

/// <summary>Derives the <see cref="FastPath"/> of a family in formulas. Start reading at <see cref="Derive"/>.</summary>
internal sealed class PathDerivation
{
    /// <summary>The allowance of symbolic work for each step.</summary>
    private const long Work = 2_000_000;

    private readonly SymbolicProblem problem;
    private readonly Request request;
    private readonly TapeWriter tape;
    private readonly RequirementList requirements;
    private readonly Geometry geometry;
    private readonly DerivedEquation homogeneous;

    /// <summary>The equation with its right side folded in, if it has one.</summary>
    private readonly DerivedEquation? folded;

    private PathDerivation(SymbolicProblem problem, Request request)
    {
        (this.problem, this.request) = (problem, request);
        tape = new(problem.Parameters);
        requirements = new(tape, problem.Table);
        geometry = new(problem, request);
        homogeneous = new(problem, Equation.Monic, tape);
        folded = Equation.RightSide.IsZero ? null : homogeneous.Folded(Equation.RightSide);
    }

    private SymbolicEquation Equation => problem.Symbolic ?? throw new OutOfReachException();

    /// <summary>The fast path, or null if the family has none.</summary>
    public static FastPath? Of(EquationSyntax syntax, Request request, WorkBudget budget)
    {
        FastPath? Derived()
        {
            var problem = SymbolicProblem.ForGeneralValues(syntax, Work, budget);
            bool canHaveOne = request.Terms is null && problem.Numeric is not null;
            return canHaveOne ? problem.Table.Try(() => new PathDerivation(problem, request).Derive()) : null;
        }

        try
        {
            return OdeException.Guard(Derived);
        }
        catch (OdeException)
        {
            return null;
        }
    }

    private FastPath Derive()
    {
        int? particular = folded is null ? null : Equation.Order + request.DefinitionsWith(problem.Syntax).Count;
        var pointValues = new PointValues(Equation, particular, requirements, tape);
        var reader = new FamilyReader(problem.Syntax, Equation, requirements, pointValues);
        reader.RequireEquation();

        var singular = ParameterConditions.Distinct([.. homogeneous.SingularPoints, .. folded?.SingularPoints ?? []]);
        var domain = Domain(singular);
        var anchorings = Anchorings(reader, pointValues).ToList();
        var starts = anchorings.ConvertAll(anchoring => (Left: StartOn(anchoring, -1), Right: StartOn(anchoring, 1)));
        anchorings.ForEach(RequireOneSolution);

        var ends = geometry.Ends(singular).ToList();
        var unforced = homogeneous.ToOperator(ends);
        var forced = folded?.ToOperator(ends);
        var solutions = anchorings.Zip(starts, (anchoring, start) =>
            new FastSolution(anchoring.IsForced ? forced! : unforced, start.Left, start.Right)
            {
                IsForced = anchoring.IsForced,
            }
        );
        var path = new FastPath(tape.Finish(), requirements.ToArray(), domain, [.. solutions]);

        // Where points or exponential parts move with the values, a connection has branches in them.
        var atEnds = ends.Select(end => problem.Table.Try(() => (folded ?? homogeneous).At(end)))
            .OfType<DerivedPoint>();
        var exponentials = atEnds
            .SelectMany(end => end.Behaviours)
            .Concat(anchorings.Select(one => one.Gauge).OfType<Behaviour>());
        bool isMeromorphic =
            tape.IsMeromorphic
            && singular.Concat(anchorings.Select(one => one.Approach.Centre ?? 0)).All(point => point.IsConstant)
            && exponentials.SelectMany(behaviour => behaviour.Exponential).All(term => term.Coefficient.IsConstant);
        return isMeromorphic ? Multiples.Mark(path, problem.Parameters.Count) : path;
    }

    private Domain Domain(List<Formula> singular)
    {
        var others = singular.FindAll(point => !DerivedEquation.AreSame(point, geometry.At));
        if (others.Any(geometry.Crosses))
        {
            throw new OutOfReachException();
        }

        Requirement[] RealOn(int side)
        {
            var onSide = new RequirementList(tape, problem.Table);
            if (folded is not null && geometry.At is not null && geometry.Sides.Contains(side))
            {
                _ = new LeadingTerms(problem.Table, new(geometry.At, side), onSide).Of(Equation.RightSide);
            }

            return onSide.ToArray();
        }

        bool IsRegular(Formula point) => !(folded ?? homogeneous).Symbolic.HasPole(point, irregular: true);
        (Slot, bool)[] points =
        [
            .. others.Select(point => (tape.Of(point), geometry.Written is null && IsRegular(point))),
        ];
        return new(geometry.RoundedAt, geometry.Written, others.Count < singular.Count, points)
        {
            OnLeft = RealOn(-1),
            OnRight = RealOn(1),
        };
    }

    /// <summary>The basis, the defined solutions and any particular one.</summary>
    private IEnumerable<Anchoring> Anchorings(FamilyReader reader, PointValues pointValues)
    {
        var at = new Approach(geometry.At, Side: 1);
        var anchors = new AnchorReader(reader, homogeneous, geometry, requirements, pointValues);
        Anchoring Defined(DefinitionText text)
        {
            var anchoring = anchors.Read(new DefinitionSyntax(text, problem.Numeric!), isForced: folded is not null);
            return anchoring with { IsForced = anchoring.IsForced && folded is not null };
        }

        return
        [
            .. Enumerable
                .Range(0, Equation.Order)
                .Select(rank => new Anchoring(at, [new(1, null, rank)], IsForced: false)),
            .. request.DefinitionsWith(problem.Syntax).Select(Defined),
            .. folded is null ? [] : new[] { new Anchoring(at, [], IsForced: true) },
        ];
    }

    /// <summary>The series of a solution on one side of its anchor, or null if that side is never served.</summary>
    private Start? StartOn(Anchoring anchoring, int side)
    {
        var (centre, statedSide) = anchoring.Approach;
        bool isAtStart =
            DerivedEquation.AreSame(centre, geometry.At) && (centre is not null || anchoring.Gauge is null);
        bool isOrdinary =
            centre is not null
            && DerivedPoint.IsOrdinary((anchoring.IsForced ? folded! : homogeneous).Symbolic, centre);
        if (!(isAtStart ? geometry.Sides.Contains(side) : side == statedSide || isOrdinary))
        {
            return null;
        }

        var approach = new Approach(centre, side);
        var point = homogeneous.StartingAt(approach);
        requirements.AddAll(point.Point.Requirements);
        if (isAtStart && point.Behaviours.Any(behaviour => behaviour.Exponential.Count > 0))
        {
            throw new OutOfReachException();
        }

        StartTerm TermOf(AnchoredPart part) =>
            new(
                tape.Of(part.Weight),
                part.Behaviour is null ? null : point.SolutionLike(part.Behaviour),
                part.Rank,
                side != statedSide
            );
        List<StartTerm> terms = [.. anchoring.Parts.Select(TermOf)];
        if (anchoring.IsForced)
        {
            var (weight, behaviour, _) = Particular(approach);
            var forced = folded!.StartingAt(approach);
            requirements.AddAll(forced.Point.Requirements);
            terms.Add(new(tape.Of(weight), forced.SolutionLike(behaviour), Rank: 0, IsMirrored: false));
        }

        bool hasRanks = anchoring.Parts.Any(part => part.Behaviour is null);
        return new(point.Point, [.. terms])
        {
            Singularity = hasRanks ? tape.Of(homogeneous.Symbolic.FormAt(centre).Singularity) : [],
        };
    }

    /// <summary>Whether the right side is real at At is required by the side of x. At any other point it is required always.</summary>
    private LeadingTerm Particular(Approach approach)
    {
        bool isAtStart = approach.Centre is not null && DerivedEquation.AreSame(approach.Centre, geometry.At);
        var list = isAtStart ? new RequirementList(tape, problem.Table) : requirements;
        return homogeneous.ParticularFor(
            new LeadingTerms(problem.Table, approach, list).Of(Equation.RightSide),
            approach
        );
    }

    /// <summary>Conditions leave a solution free if it is too small for them to see, and cannot undo a large particular one.</summary>
    private void RequireOneSolution(Anchoring anchoring)
    {
        if (anchoring.Gauge is not { } gauge)
        {
            return;
        }

        var approach = anchoring.Approach;
        void Require(Behaviour behaviour, bool isSmaller) =>
            requirements.Add(new Dominance(tape.Of(behaviour.ExcessOver(gauge, approach)), isSmaller));
        foreach (var other in homogeneous.At(approach).Behaviours.Where(other => !other.IsEqualTo(gauge)))
        {
            Require(other, isSmaller: false);
        }

        if (anchoring.IsForced)
        {
            Require(Particular(approach).Behaviour, isSmaller: true);
        }
    }
}
