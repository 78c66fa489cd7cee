namespace Frobenius.Evaluation;

/// <summary>
/// A region of a function that has a formula in place of pieces. A table asks its zones where the row is 0.
/// </summary>
internal abstract record Zone
{
    public abstract bool Contains(double x);

    public abstract double Evaluate(double x);
}
