using System.Diagnostics;
using System.IO.Compression;

namespace Frobenius.Tests.Delivery;

public sealed class PackageTests : IDisposable
{
    private readonly string scratch = Directory.CreateTempSubdirectory("frobenius-").FullName;

    [Fact]
    public async Task The_one_package_serves_a_new_project()
    {
        string feed = Path.Combine(scratch, "feed"), consumer = Directory.CreateDirectory(Path.Combine(scratch, "consumer")).FullName;
        await Dotnet(Repository.Root, "pack", "src/Frobenius.Package", "--output", feed, "--artifacts-path", Path.Combine(scratch, "artifacts"), "--disable-build-servers");
        using (var package = ZipFile.OpenRead(Assert.Single(Directory.GetFiles(feed))))
        {
            Assert.Equal(
                ["Frobenius.Core.dll", "Frobenius.Generator.dll", "Rationals.dll"],
                package.Entries.Where(entry => entry.FullName.StartsWith("analyzers/", StringComparison.Ordinal)).Select(entry => entry.Name).Order());
        }

        File.WriteAllText(Path.Combine(consumer, "Consumer.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFrameworks>net10.0;netstandard2.0</TargetFrameworks>
                <OutputType Condition="'$(TargetFramework)' == 'net10.0'">Exe</OutputType>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>../packages</RestorePackagesPath>
                <RestoreAdditionalProjectSources>../feed</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Frobenius" Version="VERSION" />
              </ItemGroup>
            </Project>
            """.Replace("VERSION", Path.GetFileNameWithoutExtension(Directory.GetFiles(feed)[0])["Frobenius.".Length..]));
        File.WriteAllText(Path.Combine(consumer, "Program.cs"), """
            [Frobenius.Ode("x y'' + y' + x y = 0", From = 0, To = 50)]
            public static partial class Bessel0
            {
                public static void Main()
                {
                    double[] values = { 42, 42, 42, 42, 42, 42, 42, 42 };
                    Y1(values, values);
                    System.Console.Write(System.FormattableString.Invariant($"{Y1(42):R} {values[0]:R} {Analysis.Solutions[0].Coefficient(4)}"));
                }
            }
            """);
        await Dotnet(consumer, "build", "--disable-build-servers");

        foreach (string intrinsics in new[] { "1", "0" })
        {
            string[] printed = (await Dotnet(consumer, [("DOTNET_EnableHWIntrinsic", intrinsics)], "bin/Debug/net10.0/Consumer.dll")).Split(' ');
            Assert.All(printed[..2], value => Accuracy.Within4Units("-0.1147394967135828207888", double.Parse(value, System.Globalization.CultureInfo.InvariantCulture)));
            Assert.Equal("1/64", printed[2]);
        }
    }

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    private static Task<string> Dotnet(string folder, params string[] arguments) => Dotnet(folder, [], arguments);

    private static async Task<string> Dotnet(string folder, (string Name, string Value)[] variables, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start);
        string[] output = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, string.Concat(output));
        return output[0];
    }
}
