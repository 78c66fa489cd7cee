namespace Frobenius.Core.Faults;

/// <summary>Watches the first of many like pieces of work, and refuses the rest at once if they cannot be paid for.</summary>
/// <param name="budget">Pays for the work.</param>
/// <param name="batch">The forecast is made each time this many more pieces are done.</param>
internal sealed class WorkForecast(WorkBudget budget, int batch)
{
    /// <summary>Later pieces may be cheaper, so they are taken to cost this share of the cheapest batch so far.</summary>
    private const double Caution = 0.75;

    private double spentBefore = budget.Share;
    private double cheapestBatch = double.PositiveInfinity;
    private int done;

    /// <summary>Notes that one more piece is done.</summary>
    public void Step(double remaining)
    {
        if (++done % batch != 0)
        {
            return;
        }

        cheapestBatch = Math.Min(cheapestBatch, budget.Share - spentBefore);
        spentBefore = budget.Share;
        if (done > batch)
        {
            budget.Foresee(Caution * cheapestBatch * remaining / batch);
        }
    }
}
