using Frobenius.Evaluation;

namespace Frobenius.Core.Direct.Running;

/// <summary>
/// The errors of y, y′, … along a path, as a covariance matrix. It is carried by the transfer matrix of each step, so it
/// grows as fast as the fastest solution and no faster, where a box of errors would grow at every turn.
/// </summary>
internal sealed class ErrorEllipsoid
{
    private const int Width = Room.Order;

    /// <summary>The share of a variance that is added for its own rounding.</summary>
    private const double Rounding = 1e-14;

    /// <summary>No variance is below this, so none is lost to underflow.</summary>
    private const double Smallest = 1e-290;

    /// <summary>The covariances, in units of the square of <see cref="scale"/>.</summary>
    private readonly double[] covariance = new double[Width * Width];
    private readonly double[] product = new double[Width * Width];
    private readonly double[] added = new double[Width];
    private double scale;
    private int order;
    private int steps;

    /// <summary>The matrix of the next step, by rows of <see cref="Room.Order"/> entries.</summary>
    public double[] Transfer { get; } = new double[Width * Width];

    /// <summary>A bound on the error of y⁽ʲ⁾. The errors of the steps may all lean one way.</summary>
    public double this[int j] => Deviation(j) * Math.Sqrt(order * (steps + 1));

    public void Start(double[] radii, int count)
    {
        (order, steps, scale) = (count, 0, 0);
        Array.Clear(covariance, 0, covariance.Length);
        Add(radii);
    }

    /// <summary>For values that are multiplied by 2^(first + j · further).</summary>
    public void Rescale(int first, int further)
    {
        scale = Doubles.Scale(scale, first);
        for (int i = 0; i < order && further != 0; i++)
        {
            for (int j = 0; j < order; j++)
            {
                ref double entry = ref covariance[(i * Width) + j];
                entry = Doubles.Scale(entry, (i + j) * further) + (i == j ? Smallest : 0);
            }
        }
    }

    /// <summary>Takes a step by <see cref="Transfer"/>, on which residuals come in.</summary>
    /// <param name="residuals">Those that may come in anywhere.</param>
    /// <param name="late">Those that rise along the step at least like a power of s.</param>
    /// <param name="power">That power.</param>
    public void Carry(double[] residuals, double[] late, int power)
    {
        // Where the power is twice the logarithm of the growth, it outweighs that, and leaves about the rate of growth.
        double growth = 0;
        for (int i = 0; i < order; i++)
        {
            for (int j = 0; j < order; j++)
            {
                growth += Math.Abs(Transfer[(i * Width) + j]);
            }
        }

        bool isLate = 1.4 * Doubles.Exponent(growth) < power;

        // A residual may come in at the start of the step, at its end, or between. It passes on to the lower derivatives.
        const double Between = 2;
        for (int i = 0; i < order; i++)
        {
            double carried = 0;
            added[i] = 0;
            for (int j = 0; j < order; j++)
            {
                double entry = Math.Abs(Transfer[(i * Width) + j]);
                double ofLate = isLate ? Math.Min(entry, i <= j ? 1 : (i == j + 1 ? power : entry)) : entry;
                double atEnd = i <= j ? 1 : 0;
                added[i] += Between * (((entry + atEnd) * residuals[j]) + ((ofLate + atEnd) * late[j]));
                carried += entry * Deviation(j);
            }

            added[i] += carried * Math.Sqrt(Rounding);
        }

        MultiplyAndTranspose(covariance, product);
        MultiplyAndTranspose(product, covariance);
        steps++;
        Add(added);
    }

    private double Deviation(int j) => scale * Math.Sqrt(Math.Abs(covariance[(j * Width) + j]));

    private void MultiplyAndTranspose(double[] matrix, double[] result)
    {
        for (int i = 0; i < order; i++)
        {
            for (int j = 0; j < order; j++)
            {
                double sum = 0;
                for (int k = 0; k < order; k++)
                {
                    sum += Transfer[(i * Width) + k] * matrix[(k * Width) + j];
                }

                result[(j * Width) + i] = sum;
            }
        }
    }

    /// <summary>Adds independent errors, and makes the largest variance about 1 again.</summary>
    private void Add(double[] radii)
    {
        double largest = Smallest;
        for (int j = 0; j < order; j++)
        {
            largest = Math.Max(largest, Math.Max(radii[j], Deviation(j)));
        }

        double ratio = scale / largest;
        for (int i = 0; i < order; i++)
        {
            for (int j = 0; j < order; j++)
            {
                covariance[(i * Width) + j] *= ratio * ratio;
            }

            double share = radii[i] / largest;
            covariance[(i * Width) + i] += (share * share) + Smallest;
        }

        scale = largest;
    }
}
