using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Asymptotics;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>What the numeric engine finds at the expansion point: a basis, or the reason why there is none.</summary>
internal sealed class NumericAnalysis
{
    private readonly Dictionary<int, Outcome<FormalBasis>> formalBases = [];
    private readonly Dictionary<int, Outcome<FormalBasis>> forcedBases = [];

    public NumericAnalysis(Equation equation, double at)
    {
        Equation = equation;
        try
        {
            Basis = new(equation, Classification.RequireRegular(equation, at));
            Point = Basis.Point;
        }
        catch (OdeException refusal) when (refusal.Fault is Fault.IrregularPoint or Fault.BranchPoint)
        {
            Refusal = refusal;
            Point = equation.PointAt(at);
        }
    }

    public Equation Equation { get; }

    public Point Point { get; }

    public FrobeniusBasis? Basis { get; }

    public OdeException? Refusal { get; }

    public PointKind Kind =>
        Basis switch
        {
            null => PointKind.IrregularSingular,
            { IsOrdinary: true } => PointKind.Ordinary,
            _ => PointKind.RegularSingular,
        };

    public IReadOnlyList<ClassifiedPoint> SingularPoints =>
        field ??= Basis?.SingularPoints ?? new SingularPointSearch(Equation, Point).Find();

    private ForcedBasis? ForcedBasis =>
        field ??= Basis is not null && Equation.Forced is { } forced ? new(forced, Point) : null;

    /// <summary>The formal solutions on one side of the point, or else <see cref="NoFormalSolutions"/>.</summary>
    public Outcome<FormalBasis> FormalBasisOn(int side)
    {
        if (!formalBases.TryGetValue(side, out var basis))
        {
            basis = FormalBasis.At(Equation, Point, side);
            formalBases[side] = basis;
        }

        return basis;
    }

    /// <summary>The same with the formal particular solution, for an equation that has a right side.</summary>
    public Outcome<FormalBasis> ForcedFormalBasisOn(int side)
    {
        if (!forcedBases.TryGetValue(side, out var basis))
        {
            basis = FormalBasis.At(Equation.Whole, Point, side);
            forcedBases[side] = basis;
        }

        return basis;
    }

    /// <summary>The convergent series of the particular solution on one side, or null if there are none.</summary>
    public ParticularSeries? ParticularOn(int side) => ForcedBasis?.On(side).Value;

    /// <summary>The distance in t to the nearest other singular point.</summary>
    public double Radius()
    {
        if (Basis is null && new SingularPointSearch(Equation, Point).AccumulateAtCentre())
        {
            return 0;
        }

        var offsets = SingularPoints.Select(singular => singular.Point.Location - Point.Location);
        var distances = offsets.Where(offset => !offset.IsZero).Select(DistanceInT);
        return distances.Append(double.PositiveInfinity).Min();
    }

    private double DistanceInT(Number offset)
    {
        var t = Point.IsInfinite ? 1 / offset : offset;
        return BigMath.Sqrt(t.Estimate.Norm).ToDouble();
    }
}
