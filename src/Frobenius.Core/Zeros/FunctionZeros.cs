namespace Frobenius.Core.Zeros;

/// <summary>A function in the form that its zeros are found from.</summary>
/// <param name="Stretches">They cover its interval, from left to right.</param>
/// <param name="AtPoints">The expansion points and the finite ends at which its limit is 0.</param>
internal sealed record FunctionZeros(IReadOnlyList<IStretch> Stretches, IReadOnlyList<double> AtPoints)
{
    public double[] Between(double from, double to)
    {
        var zeros = new ZeroList(from, to);
        foreach (double point in AtPoints)
        {
            zeros.Add(point);
        }

        foreach (var stretch in Stretches)
        {
            if (zeros.Meets(stretch.Low, stretch.High))
            {
                stretch.AddZeros(zeros);
            }
        }

        return zeros.ToArray();
    }
}
