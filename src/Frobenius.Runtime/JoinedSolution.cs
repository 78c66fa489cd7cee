using Frobenius.Core.Fitting;
using Frobenius.Core.Planning;
using Frobenius.Core.Spectra;
using Frobenius.Evaluation;

namespace Frobenius.Runtime;

/// <summary>An eigenfunction as one solution, from the tables of its two parts.</summary>
internal static class JoinedSolution
{
    public static OdeSolution Of(Eigenfunction eigenfunction)
    {
        const int Function = EigenfunctionPart.Function;
        var budget = eigenfunction.Budget;
        Tabulation Solve(EigenfunctionPart part)
        {
            budget.Renew(1);
            return Method.Solve(part.Source, part.Request, Wanted.Only(Function, Function + 1), budget);
        }

        var (left, right) = (Solve(eigenfunction.Parts[0]), Solve(eigenfunction.Parts[1]));
        OdeTable Table(int function)
        {
            var zone = new JoinedZone(left, right, function);
            return new(TableLayout.WithoutPieces(zone) with { From = eigenfunction.From, To = eigenfunction.To });
        }

        return new(Table(Function), Table(Function + 1), new EigenfunctionZeros(eigenfunction), Function);
    }

    /// <summary>Each part on its own side of the junction, and 0 where they have underflowed.</summary>
    private sealed record JoinedZone : Zone
    {
        private readonly OdeTable left;
        private readonly OdeTable right;
        private readonly (double From, double Junction, double To) places;

        public JoinedZone(Tabulation ofLeft, Tabulation ofRight, int function)
        {
            (left, right) = (new(ofLeft[function]), new(ofRight[function]));
            places = (ofLeft.Interval.From, ofRight.Interval.From, ofRight.Interval.To);
        }

        public override bool Contains(double x) => true;

        public override double Evaluate(double x) =>
            x < places.From || x > places.To ? 0 : (x < places.Junction ? left : right).Evaluate(x);
    }
}
