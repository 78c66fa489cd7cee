using Frobenius.Core.Explaining.Symbolic;
using Frobenius.Core.Mathematics.Algebra;
using Frobenius.Core.Reading.Equations;

namespace Frobenius.Core.Explaining.LocalTheory;

/// <summary>
/// The local analysis of an equation whose parameters are symbols. A result that the sample contradicts is dropped.
/// </summary>
internal sealed class GeneralValues
{
    /// <summary>A fraction this short is taken to be meant as it stands.</summary>
    private const int PlainFractionBits = 20;

    private readonly SymbolicProblem problem;
    private readonly Point point;
    private readonly Formula? centre;

    /// <summary>The poles at the point for the sample, if the numeric engine finds them.</summary>
    private readonly ClassifiedPoint? samplePoles;

    private GeneralValues(SymbolicProblem problem, Point point)
    {
        this.problem = problem;
        this.point = point;
        centre = problem.LocationOf(point);
        samplePoles = problem.TryOnSample(sample => sample.Classify(point));
    }

    public static LocalAnalysis Analyze(SymbolicProblem problem, double at) =>
        new GeneralValues(problem, problem.PointAt(at)).Analyze(at);

    private static List<Formula> FirstCoefficients(LocalForm form)
    {
        var coefficients = new List<Formula>();
        for (int i = 0; i <= form.Order; i++)
        {
            for (int m = 0; m < FormComparison.Terms; m++)
            {
                coefficients.Add(form.Coefficient(i, m));
            }
        }

        return coefficients;
    }

    private LocalAnalysis Analyze(double at)
    {
        var unknown = new LocalAnalysis(problem, centre);
        if (MayBeRoundedSingularPoint(at) || problem.Symbolic is not { } equation)
        {
            return unknown;
        }

        var analysis = problem.Table.Try(() => Classify(equation)) ?? unknown;
        if (analysis.Basis is null || !problem.IsForced)
        {
            return analysis;
        }

        return analysis with
        {
            Particular = new ParticularSearch(analysis).ForGeneralValues(point),
        };
    }

    /// <summary>
    /// Only the numeric engine can tell whether a long fraction stands for a singular point nearby, such as π.
    /// </summary>
    private bool MayBeRoundedSingularPoint(double at)
    {
        if (point.Location is not { IsRational: true, Bits: > PlainFractionBits })
        {
            return false;
        }

        bool sampleCanTell = problem.TryOnSample(sample =>
        {
            _ = sample.SingularPointRoundingTo(at);
            return true;
        });
        return !sampleCanTell;
    }

    private LocalAnalysis? Classify(SymbolicEquation equation)
    {
        var poles = equation.Classify(centre);
        return poles.IrregularCoefficient is null ? Regular(equation) : Irregular(equation, poles);
    }

    private LocalAnalysis? Irregular(SymbolicEquation equation, ClassifiedPoint poles)
    {
        // The offending pole is found once more by itself, to learn which assumptions it rests on.
        var assumptions = problem.Table.Assumptions;
        assumptions.Clear();
        _ = equation.Pole(poles.IrregularCoefficient!.Value, centre);
        if (samplePoles is { IrregularCoefficient: null })
        {
            return null;
        }

        return new(problem, centre)
        {
            IrregularPoint = poles,
            AssumedNonzero = ParameterConditions.Vanishing(assumptions.OfType<Formula>()),
        };
    }

    /// <summary>The analysis at an ordinary or regular singular point.</summary>
    private LocalAnalysis? Regular(SymbolicEquation equation)
    {
        var form = equation.FormAt(centre);
        var coefficients = FirstCoefficients(form);
        if (SampleContradicts(form) || !coefficients.All(c => c.IsReal))
        {
            return null;
        }

        return new(problem, centre)
        {
            Basis = SymbolicBasis.Of(form),
            AssumedNonzero = ParameterConditions.Vanishing(coefficients.Select(c => c.Denominator)),
            OtherSingularPoints = problem.SingularPointsOtherThan(centre),
        };
    }

    private bool SampleContradicts(LocalForm form)
    {
        if (samplePoles is null)
        {
            return false;
        }

        if (samplePoles.IrregularCoefficient is not null)
        {
            return true;
        }

        var sampleForm = problem.TryOnSample(FirstTermsOfForm);
        return sampleForm is not null && !FormComparison.Agree(problem, form, sampleForm);
    }

    /// <summary>The terms that are compared are computed here, while a refusal can still be caught.</summary>
    private LocalForm FirstTermsOfForm(Equation sample)
    {
        var form = sample.ThetaFormAt(point);
        var coefficients = form.Coefficients(FormComparison.Terms);
        return new(problem.Table, centre, form.Order, form.Depth, (i, m) => coefficients[i][m]);
    }
}
