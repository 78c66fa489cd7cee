using System.Diagnostics;

namespace Frobenius.Tests.Delivery;

/// <summary>
/// The package, packed once, and the projects of the folder Consumer, built once against it in Debug.
/// </summary>
public sealed class PackedPackage : IAsyncLifetime
{
    /// <summary>The copy of the folder Consumer.</summary>
    public string Folder { get; } = Directory.CreateTempSubdirectory("frobenius-").FullName;

    public string Package => Assert.Single(Directory.GetFiles(Path.Combine(Folder, "feed")));

    public string BuildLog { get; private set; }

    public async Task InitializeAsync()
    {
        string consumer = Path.Combine(Repository.Root, "tests/Frobenius.Tests/Delivery/Consumer");
        foreach (string file in Directory.GetFiles(consumer, "*", SearchOption.AllDirectories))
        {
            string copy = Path.Combine(Folder, Path.GetRelativePath(consumer, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        await Dotnet(
            Repository.Root,
            [],
            "pack",
            "src/Frobenius.Package",
            "-p:RunAnalyzers=false",
            "--output",
            Path.Combine(Folder, "feed"),
            "--artifacts-path",
            Path.Combine(Folder, "artifacts"),
            "--disable-build-servers"
        );

        // A packages folder of its own keeps out an earlier package of the same version.
        File.WriteAllText(
            Path.Combine(Folder, "Consumer.slnx"),
            """<Solution><Project Path="Library/Library.csproj" /><Project Path="App/App.csproj" /></Solution>"""
        );
        BuildLog = await Dotnet(
            Folder,
            [("DOTNET_CLI_UI_LANGUAGE", "en")],
            "build",
            "--disable-build-servers",
            "-consoleLoggerParameters:NoSummary",
            $"-p:RestorePackagesPath={Path.Combine(Folder, "packages")}",
            $"-p:FrobeniusVersion={Path.GetFileNameWithoutExtension(Package)["Frobenius.".Length..]}"
        );
    }

    public Task DisposeAsync()
    {
        Directory.Delete(Folder, recursive: true);
        return Task.CompletedTask;
    }

    /// <summary>The values that the program prints, by the first word of their line.</summary>
    public async Task<Dictionary<string, string[]>> Run(params (string Name, string Value)[] variables) =>
        (await Dotnet(Folder, variables, "App/bin/Debug/net10.0/App.dll"))
            .ReplaceLineEndings("\n")
            .Split('\n')
            .Select(line => line.Split(' '))
            .ToDictionary(words => words[0], words => words[1..]);

    private static async Task<string> Dotnet(
        string folder,
        (string Name, string Value)[] variables,
        params string[] arguments
    )
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start);
        string[] output = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, string.Concat(output));
        return output[0];
    }
}
