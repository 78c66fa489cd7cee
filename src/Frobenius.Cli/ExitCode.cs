namespace Frobenius.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>The equation or an option is refused with a FROB code, or the result cannot be written.</summary>
    public const int Failure = 1;

    /// <summary>The command line itself is wrong.</summary>
    public const int Usage = 2;

    /// <summary>128 + SIGINT, as shells report it.</summary>
    public const int Interrupted = 130;
}
