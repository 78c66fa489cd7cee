namespace Frobenius.Evaluation;

/// <summary>
/// A formula that serves a function where it has no pieces. A table asks its zones where the row is 0.
/// </summary>
internal abstract record Zone
{
    public abstract bool Contains(double x);

    public abstract double Evaluate(double x);
}
