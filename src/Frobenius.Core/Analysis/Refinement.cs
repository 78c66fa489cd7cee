using Frobenius.Core.Explaining.Derivation;
using Frobenius.Core.Faults;
using Frobenius.Core.Mathematics.Numbers;
using Frobenius.Core.Reading.Equations;
using Frobenius.Core.Solving.Series;

namespace Frobenius.Core.Analysis;

/// <summary>
/// An equation at ever higher precisions, behind a lock, since a basis finds its terms as they are asked for. Each
/// call has the work limit to itself.
/// </summary>
internal sealed class Refinement(EquationSource source, double at, CancellationToken cancellation)
{
    /// <summary>Some 33 digits.</summary>
    private const int SettledBits = 110;

    private readonly WorkBudget budget = new(Limits.Work, cancellation);
    private readonly List<Neighbourhood> levels = [];
    private WorkingPrecision first = WorkingPrecision.Initial;

    public T Read<T>(Func<Neighbourhood, T> read) => Call(() => At(0, read));

    public T Read<T>(int solution, Func<FrobeniusSolution, T> read) =>
        Read(place => read(place.Basis!.Solutions[solution]));

    /// <summary>An exact number, or an approximation that the next precision confirms. A recurrence can lose any number of digits.</summary>
    public Number Settled(Func<FrobeniusBasis, Number> read) =>
        Call(() =>
        {
            var coarse = At(0, place => read(place.Basis!));
            bool isExact =
                coarse.IsExact
                && (
                    !coarse.IsZero
                    || At(0, place =>
                        place.Basis!.Solutions.All(solution => solution.Exponent.IsExact)
                        && place.Equation is RationalEquation { IsExact: true }
                    )
                );
            for (int level = 1; !isExact; level++)
            {
                var fine = At(level, place => read(place.Basis!));
                if (
                    (fine.IsZero && coarse.IsZero)
                    || (fine.Estimate - coarse.Estimate).Magnitude < fine.Estimate.Magnitude - SettledBits
                )
                {
                    return fine;
                }

                coarse = fine;
            }

            return coarse;
        });

    private T Call<T>(Func<T> work)
    {
        lock (levels)
        {
            budget.Renew(1);
            try
            {
                return OdeException.Guard(() =>
                    first.Raise(precision =>
                    {
                        if (precision != first)
                        {
                            first = precision;
                            levels.Clear();
                        }

                        return work();
                    })
                );
            }
            catch
            {
                // Work that was broken off may have left a series half extended.
                levels.Clear();
                throw;
            }
        }
    }

    private T At<T>(int level, Func<Neighbourhood, T> read)
    {
        while (levels.Count <= level)
        {
            var start = levels.LastOrDefault()?.Equation.Precision is { } previous
                ? previous with
                {
                    Trusted = 2 * previous.Trusted,
                }
                : first;
            levels.Add(start.Raise(precision => new Neighbourhood(EquationReader.Read(source, precision, budget), at)));
        }

        return read(levels[level]);
    }
}
