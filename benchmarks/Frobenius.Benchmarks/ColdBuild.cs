using System.Diagnostics;
using Frobenius.Tests.Support;

namespace Frobenius.Benchmarks;

/// <summary>
/// Builds a library against the packed package, each time with a new compiler process and nothing left from before.
/// </summary>
internal sealed class ColdBuild : IDisposable
{
    private const string ProjectFile = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework>
            <NuGetAudit>false</NuGetAudit>
            <RestorePackagesPath>../packages</RestorePackagesPath>
            <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
          </PropertyGroup>
          <ItemGroup><PackageReference Include="Frobenius" Version="0.0.0" NoWarn="NU1603" /></ItemGroup>
        </Project>
        """;

    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("frobenius-");
    private readonly DirectoryInfo library;

    public ColdBuild()
    {
        string feed = Path.Combine(scratch.FullName, "feed");
        RunDotnet(Repository.Root, "pack", "src/Frobenius.Package", "--output", feed, "--disable-build-servers");
        library = scratch.CreateSubdirectory("library");
        File.WriteAllText(Path.Combine(library.FullName, "Library.csproj"), ProjectFile);
    }

    /// <summary>The time to build the library from one source file.</summary>
    public double Seconds(string source)
    {
        File.WriteAllText(Path.Combine(library.FullName, "Source.cs"), source);
        foreach (var output in library.GetDirectories())
        {
            output.Delete(recursive: true);
        }

        long start = Stopwatch.GetTimestamp();
        RunDotnet(library.FullName, "build", "--disable-build-servers");
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public void Dispose() => scratch.Delete(recursive: true);

    private static void RunDotnet(string folder, params string[] arguments)
    {
        var command = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        using var process = Process.Start(command)!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException(output);
        }
    }
}
