using System.Diagnostics;
using Frobenius.Tests.Support;

namespace Frobenius.Benchmarks;

/// <summary>Measures what the generator costs, and prints the figures of docs/performance.md.</summary>
internal static class BuildReport
{
    /// <summary>The fastest round counts, as the one least disturbed by other work on the machine.</summary>
    private const int Repeats = 5;

    public static void Print()
    {
        var cases = ConformanceCase
            .All.Where(entry => !entry.Key.StartsWith("hard/", StringComparison.Ordinal))
            .ToList();
        cases.ForEach(entry => Generate(entry.Value.Attributes));
        var times = cases
            .Select(entry => (entry.Key, Generate(entry.Value.Attributes).Milliseconds))
            .OrderBy(entry => entry.Milliseconds)
            .ToList();
        Console.WriteLine(
            $"Warm generator, {times.Count} conformance cases: median {times[times.Count / 2].Milliseconds:F0} ms, worst {times[^1].Milliseconds:F0} ms ({times[^1].Key})."
        );

        var (shorter, longer) = (
            Generate("""[Ode("x y'' + y' + x y = 0", To = 200)]"""),
            Generate("""[Ode("x y'' + y' + x y = 0", To = 2000)]""")
        );
        Console.WriteLine(
            $"Bessel's equation up to 2000 against 200: {longer.Milliseconds / shorter.Milliseconds:F1} times the time, "
                + $"{longer.Bytes / shorter.Bytes:F1} times the memory, {longer.Lines / shorter.Lines:F1} times the tables."
        );

        var (none, ten) = ColdBuilds();
        Console.WriteLine(
            $"Cold build: {none:F1} s with no equation, {ten:F1} s with ten, which is {ten / none:F2} times as long."
        );
    }

    /// <summary>The best of several runs of a new driver, from the attribute to the source text.</summary>
    private static (double Milliseconds, double Bytes, double Lines) Generate(string attributes)
    {
        var compilation = GeneratorHost.Compilation(attributes + " sealed partial class Subject { }");
        var runs = Enumerable
            .Range(0, Repeats)
            .Select(_ =>
            {
                var (start, allocated) = (Stopwatch.GetTimestamp(), GC.GetTotalAllocatedBytes());
                var result = GeneratorHost.Driver(compilation).RunGenerators(compilation).GetRunResult().Results[0];
                return (
                    Stopwatch.GetElapsedTime(start).TotalMilliseconds,
                    Bytes: (double)GC.GetTotalAllocatedBytes() - allocated,
                    result.GeneratedSources
                );
            })
            .ToList();
        return (
            runs.Min(run => run.TotalMilliseconds),
            runs.Min(run => run.Bytes),
            runs[0].GeneratedSources[^1].SourceText.Lines.Count
        );
    }

    /// <summary>Builds a library against the packed package, each time with a new compiler process and nothing left from before.</summary>
    private static (double None, double Ten) ColdBuilds()
    {
        var scratch = Directory.CreateTempSubdirectory("frobenius-");
        Dotnet(
            Repository.Root,
            "pack",
            "src/Frobenius.Package",
            "--output",
            Path.Combine(scratch.FullName, "feed"),
            "--disable-build-servers"
        );
        var folder = scratch.CreateSubdirectory("library");
        File.WriteAllText(
            Path.Combine(folder.FullName, "Library.csproj"),
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>../packages</RestorePackagesPath>
                <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Frobenius" Version="0.0.0" NoWarn="NU1603" /></ItemGroup>
            </Project>
            """
        );
        double Build(string source)
        {
            File.WriteAllText(Path.Combine(folder.FullName, "Source.cs"), source);
            Array.ForEach(folder.GetDirectories(), output => output.Delete(recursive: true));
            return Dotnet(folder.FullName, "build", "--disable-build-servers");
        }

        // The first build fills the package folder.
        Build("class Empty { }");
        var rounds = Enumerable
            .Range(0, Repeats)
            .Select(_ =>
                (
                    None: Build("class Empty { }"),
                    Ten: Build(Repository.Read("benchmarks/Frobenius.Benchmarks/Equations.cs"))
                )
            )
            .ToList();
        scratch.Delete(recursive: true);
        return (rounds.Min(round => round.None), rounds.Min(round => round.Ten));
    }

    /// <summary>Runs a command, and returns its seconds.</summary>
    private static double Dotnet(string folder, params string[] arguments)
    {
        long start = Stopwatch.GetTimestamp();
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true }
        )!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? Stopwatch.GetElapsedTime(start).TotalSeconds
            : throw new InvalidOperationException(output);
    }
}
