using Frobenius.Core.Faults;
using Frobenius.Core.Fitting;
using Frobenius.Core.Planning;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Continuation;
using Frobenius.Core.Solving.Requests;
using Frobenius.Core.Solving.Solutions;

namespace Frobenius.Tests.Engine;

/// <summary>The checks that stand between the engine and a wrong number can fail.</summary>
public class SelfCheckTests
{
    private static readonly double[] Grid = [-1, -0.5, 0, 0.5, 1];

    [Fact]
    public void A_piece_with_a_coefficient_ten_units_off_fails()
    {
        static bool Passes(double constant) =>
            new PieceCheck([1, 0.1], [constant, 0.1], 0, 0, true).Passes(Grid, _ => 1, 2, 4 * Accuracy.Unit);
        Assert.True(Passes(1));
        Assert.False(Passes(1 + (10 * Accuracy.Unit)));
    }

    [Fact]
    public void A_piece_fails_at_a_zero_between_its_grid_points_if_the_scale_is_small_there()
    {
        static bool Passes(double length) =>
            new PieceCheck([-0.2, 1], [-0.2, 1], 0, 0, true).Passes(Grid, _ => length, 2, 4 * Accuracy.Unit);
        Assert.True(Passes(1));
        Assert.False(Passes(1e-3));
    }

    [Fact]
    public void A_bound_that_doubles_cannot_keep_is_refused()
    {
        var request = new Request(new("y' = y"), From: 1, To: 2);
        var series = LocalSolutions.Of(EquationSource.Parse(request.Text), request, new());
        var tabulation = new Tabulation(series, series.ContinueOver(series.Interval).Value, Accuracy.Unit / 8);
        Assert.Equal(Fault.Inaccurate, Assert.IsType<StoppedAt>(tabulation.Fit([0]).Shortfall).Fault);
    }

    [Fact]
    public void Work_is_counted_and_can_be_cancelled()
    {
        var request = new Request(new("y'' + y = 0"), From: 0, To: 100);
        Assert.Equal(
            Fault.LimitExceeded,
            Assert.Throws<OdeException>(() => Planner.Plan(request, new(limit: 10_000))).Fault
        );
        Assert.Throws<OperationCanceledException>(() => Planner.Plan(request, new(cancellation: new(canceled: true))));
    }
}
