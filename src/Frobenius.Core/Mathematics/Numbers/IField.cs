namespace Frobenius.Core.Mathematics.Numbers;

/// <summary>The arithmetic that the recurrences need, so that each is written once. <c>default</c> is zero.</summary>
internal interface IField<T>
    where T : struct, IField<T>
{
    bool IsZero { get; }

    T Plus(T other);

    T Times(T other);

    T Over(T other);

    T Negated();
}
