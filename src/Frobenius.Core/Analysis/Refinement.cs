using Frobenius.Core.Equations;
using Frobenius.Core.Faults;
using Frobenius.Core.Numbers;
using Frobenius.Core.Planning;
using Frobenius.Core.Series;

namespace Frobenius.Core.Analysis;

/// <summary>A basis at ever higher precisions, behind a lock, since a basis finds its terms as they are asked for.</summary>
internal sealed class Refinement(EquationSource source, double at)
{
    /// <summary>Some 33 digits.</summary>
    private const int SettledBits = 110;

    private readonly List<FrobeniusBasis> levels = [];

    public T Read<T>(Func<FrobeniusBasis, T> read) => Read(0, read);

    /// <summary>An exact number, or an approximation that the next precision confirms. A recurrence can lose any number of digits.</summary>
    public Number Settled(Func<FrobeniusBasis, Number> read)
    {
        var coarse = Read(0, read);
        bool isExact = coarse.IsExact && (!coarse.IsZero || Read(basis => basis.Solutions.All(solution => solution.Exponent.IsExact) && basis.Equation is RationalEquation { IsExact: true }));
        for (int level = 1; !isExact; level++)
        {
            var fine = Read(level, read);
            if ((fine.IsZero && coarse.IsZero) || (fine.Estimate - coarse.Estimate).Magnitude < fine.Estimate.Magnitude - SettledBits)
            {
                return fine;
            }

            coarse = fine;
        }

        return coarse;
    }

    private T Read<T>(int level, Func<FrobeniusBasis, T> read)
    {
        lock (levels)
        {
            while (levels.Count <= level)
            {
                var last = levels.LastOrDefault()?.Equation.Precision;
                var start = last is { } previous ? previous with { Trusted = 2 * previous.Trusted } : WorkingPrecision.Initial;
                levels.Add(start.Raise(precision => ExpansionPoint.Basis(EquationReader.Read(source, precision, new WorkBudget(long.MaxValue)), at)));
            }

            return read(levels[level]);
        }
    }
}
