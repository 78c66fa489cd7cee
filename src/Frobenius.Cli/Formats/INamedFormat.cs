namespace Frobenius.Cli.Formats;

/// <summary>A format that <c>--format</c> picks.</summary>
internal interface INamedFormat
{
    /// <summary>The value of the option, in lower case.</summary>
    string Name { get; }
}
