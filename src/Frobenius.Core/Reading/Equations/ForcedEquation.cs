using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Mathematics.Numbers;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// An equation with its right side g. It is singular wherever g is too, and g takes part in each Taylor step. Whatever
/// is integrated with it is a solution of the whole equation.
/// </summary>
internal sealed class ForcedEquation(Equation homogeneous)
    : AnalyticEquation(homogeneous.NormalForm, homogeneous.Names, homogeneous.Precision, homogeneous.Budget)
{
    public override Equation Homogeneous => homogeneous;

    public override ForcedEquation Forced => this;

    /// <summary>With g, the n-th derivative can be large where all the lower ones vanish.</summary>
    public override int ScaleTerms => base.ScaleTerms + 1;

    protected override IEnumerable<Expression> Functions => Monic.Append(NormalForm.RightSide);

    /// <summary>The series of cₙ g, which is the right side that goes with the homogeneous Taylor form.</summary>
    private TaylorExpansions RightSide =>
        field ??= new(
            [new ExpressionAlgebra(Precision, Budget).Multiply(WrittenCoefficients()[Order], NormalForm.RightSide)],
            Precision,
            Budget
        );

    public override IReadOnlyList<Expression> WrittenCoefficients() => homogeneous.WrittenCoefficients();

    public override ClassifiedPoint Classify(Point point)
    {
        var expander = new SeriesExpander(point, Precision.Bits, exact: true, Budget);
        return homogeneous.Classify(point) with { RightSidePole = PoleOrder(NormalForm.RightSide, point, expander) };
    }

    public override ThetaForm ThetaFormAt(Point point, int? bits = null) => homogeneous.ThetaFormAt(point, bits);

    public override TaylorForm TaylorFormAt(BigFloat origin)
    {
        var point = new Point(origin.ToFraction());
        var form = homogeneous.TaylorFormAt(origin);
        var (firstTerms, log2Radius) = RightSide.Rough(point);
        return form with
        {
            Log2Radius = Math.Min(form.Log2Radius, log2Radius),
            RightSide = new(firstTerms[0], (bits, log2Step) => RightSide.Converged(point, bits, log2Step)[0]),
        };
    }
}
