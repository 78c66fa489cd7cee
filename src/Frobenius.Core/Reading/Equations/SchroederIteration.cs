using System.Numerics;
using Frobenius.Core.Mathematics.Algebra;

namespace Frobenius.Core.Reading.Equations;

/// <summary>
/// Schröder's iteration in doubles: Newton's method for f/f′, which finds a zero of f of any multiplicity from far
/// away.
/// </summary>
internal sealed class SchroederIteration
{
    private const int MostIterations = 40;

    // The iteration has converged when its own step and Newton's for f are within these shares of the reach.
    private const double StepTolerance = 1e-5;
    private const double NewtonTolerance = 1e-4;

    private readonly ComplexFunction f;
    private readonly ComplexFunction firstDerivative;
    private readonly ComplexFunction secondDerivative;

    public SchroederIteration(Expression function, ExpressionAlgebra algebra)
    {
        Function = function;
        var first = algebra.Derivative(function);
        var second = algebra.Derivative(first);
        f = new(function);
        firstDerivative = new(first);
        secondDerivative = new(second);
    }

    public Expression Function { get; }

    /// <summary>A zero to a few digits, or null if the iteration leaves its reach or does not settle.</summary>
    public Complex? ZeroFrom(Complex start, double reach)
    {
        var z = start;
        for (int i = 0; i < MostIterations && (z - start).Magnitude <= reach; i++)
        {
            var value = f.At(z);
            if (value == 0)
            {
                return z;
            }

            var slope = firstDerivative.At(z);
            var newtonStep = value / slope;
            var step = newtonStep / (1 - (newtonStep * secondDerivative.At(z) / slope));
            z -= step;

            // The step also vanishes where the slope does, and Newton's then does not.
            if (step.Magnitude <= StepTolerance * reach && newtonStep.Magnitude <= NewtonTolerance * reach)
            {
                return z;
            }
        }

        return null;
    }
}
