namespace Frobenius.Cli.Input;

/// <summary>The points at which a table has its rows.</summary>
internal interface IRows
{
    int Count { get; }

    double this[int k] { get; }
}
