using System.Diagnostics;
using System.Reflection;
using Frobenius.Tests.Support;

namespace Frobenius.Cli.Tests;

public class PackageTests
{
    [Fact]
    public async Task Every_foreign_file_has_a_notice()
    {
        using var scratch = new Scratch();
        string configuration = typeof(Tool).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        string[] arguments =
        [
            "pack",
            "src/Frobenius.Cli",
            "--no-build",
            "--disable-build-servers",
            $"-p:Configuration={configuration}",
            $"-p:PackageOutputPath={scratch["feed"]}",
            $"-p:PublishDir={scratch["published"]}/",
        ];
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = Repository.Root,
            RedirectStandardOutput = true,
        };

        using var process = Process.Start(start);
        string log = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, log);
        Notices.AssertCover(Assert.Single(Directory.GetFiles(scratch["feed"])));
    }
}
