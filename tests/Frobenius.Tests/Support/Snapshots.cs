using System.Runtime.CompilerServices;

namespace Frobenius.Tests.Support;

internal static class Snapshots
{
    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        Verifier.UseProjectRelativeDirectory("Snapshots");
        DiffEngine.DiffRunner.Disabled = true;
    }
}
