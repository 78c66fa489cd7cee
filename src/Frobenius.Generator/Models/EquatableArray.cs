using System.Collections;

namespace Frobenius.Generator.Models;

/// <summary>A list that compares by its items, as the models of an incremental generator must.</summary>
internal sealed class EquatableArray<T>(IEnumerable<T> source) : IReadOnlyList<T>
{
    private readonly T[] items = [.. source];

    public int Count => items.Length;

    public T this[int index] => items[index];

    public override bool Equals(object? obj) => obj is EquatableArray<T> other && items.SequenceEqual(other.items);

    public override int GetHashCode() =>
        items.Aggregate(0, (hash, item) => unchecked((hash * 31) + (item?.GetHashCode() ?? 0)));

    public IEnumerator<T> GetEnumerator() => items.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
