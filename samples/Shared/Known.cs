namespace Samples;

/// <summary>Lets a sample check itself. The known values are from mpmath or from closed forms.</summary>
internal static class Known
{
    /// <summary>Prints a result beside its known value. If they differ, the program ends with exit code 1.</summary>
    public static void Compare(string what, double computed, double known, double tolerance = 1e-14)
    {
        bool agree = Math.Abs(computed - known) <= tolerance * Math.Abs(known);
        string verdict = agree ? "ok" : "WRONG";
        Console.WriteLine($"{what, -36} {computed, 20}   known {known, 20}   {verdict}");
        if (!agree)
        {
            Environment.ExitCode = 1;
        }
    }
}
