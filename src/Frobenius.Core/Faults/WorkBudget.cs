namespace Frobenius.Core.Faults;

/// <summary>
/// Counts arithmetic against a limit, and notices cancellation. The unit is one operation on short numbers.
/// </summary>
internal sealed class WorkBudget(long limit = Limits.Work, CancellationToken cancellation = default)
{
    /// <summary>The length of number at which the arithmetic costs as much as its bookkeeping.</summary>
    private const double ShortBits = 512;

    private double spent;
    private double spentOnLeaps;
    private bool isLeaping;

    /// <summary>How much of the limit is used up.</summary>
    public double Share => spent / limit;

    /// <summary>Whether the work has been promised, so that it is neither refused nor cancelled.</summary>
    public bool IsLifted { get; private set; }

    /// <summary>Starts counting anew for another attempt, which may use a share of the limit.</summary>
    public void Renew(double share)
    {
        spent = limit * (1 - share);
        spentOnLeaps = Limits.LeapWork * (1 - share);
    }

    public void Lift() => IsLifted = true;

    /// <summary>Pays in advance for multiplications of numbers of the two lengths.</summary>
    public void Spend(double operations, double bits = 0, double otherBits = 0)
    {
        if (IsLifted)
        {
            return;
        }

        cancellation.ThrowIfCancellationRequested();
        double copying = (bits + otherBits) / (4 * ShortBits);
        double multiplying = bits * otherBits / (ShortBits * ShortBits);
        double cost = operations * (1 + copying + multiplying);
        spent += cost;
        spentOnLeaps += isLeaping ? cost : 0;
        if (spent > limit || spentOnLeaps > Limits.LeapWork)
        {
            throw TooMuchWork();
        }
    }

    /// <summary>Refuses at once what is bound to take more than this share of the limit, if that is not left.</summary>
    public void Foresee(double share)
    {
        bool passesLeapLimit = isLeaping && spentOnLeaps + (share * limit) > Limits.LeapWork;
        if (!IsLifted && (Share + share > 1 || passesLeapLimit))
        {
            throw TooMuchWork();
        }
    }

    /// <summary>Runs work that also counts against the lower limit for leaps.</summary>
    public T OnLeaps<T>(Func<T> work)
    {
        bool wasLeaping = isLeaping;
        isLeaping = true;
        try
        {
            return work();
        }
        finally
        {
            isLeaping = wasLeaping;
        }
    }

    private static OdeException TooMuchWork() =>
        Limits.Exceeded(
            "Solving this takes more arithmetic than one equation is allowed. "
                + "Shorten the interval, or use smaller constants and lower degrees."
        );
}
