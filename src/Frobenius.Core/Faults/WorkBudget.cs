namespace Frobenius.Core.Faults;

/// <summary>
/// Counts arithmetic against a limit, and notices cancellation. The unit is one operation on short numbers.
/// </summary>
internal sealed class WorkBudget(long limit = Limits.Work, CancellationToken cancellation = default)
{
    /// <summary>The length of number at which the arithmetic costs as much as its bookkeeping.</summary>
    private const double ShortBits = 512;

    private double spent;

    /// <summary>How much of the limit is used up.</summary>
    public double Share => spent / limit;

    /// <summary>Starts counting anew for another attempt, which may use a share of the limit.</summary>
    public void Renew(double share) => spent = limit * (1 - share);

    /// <summary>Pays in advance for multiplications of numbers of the two lengths.</summary>
    public void Spend(double operations, double bits = 0, double otherBits = 0)
    {
        cancellation.ThrowIfCancellationRequested();
        double copying = (bits + otherBits) / (4 * ShortBits);
        double multiplying = bits * otherBits / (ShortBits * ShortBits);
        spent += operations * (1 + copying + multiplying);
        if (spent > limit)
        {
            throw Limits.Exceeded(
                "Solving this takes more arithmetic than one equation is allowed. "
                    + "Shorten the interval, or use smaller constants and lower degrees."
            );
        }
    }
}
