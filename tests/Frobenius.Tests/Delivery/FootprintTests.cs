using System.Reflection;
using System.Runtime.Loader;

namespace Frobenius.Tests.Delivery;

public class FootprintTests
{
    [Fact]
    public void Calling_a_generated_method_loads_at_most_150_KB_and_no_engine()
    {
        var program = new SeparateProgram();
        using var image = new MemoryStream(Project.With("""[Ode("x y'' + y' + x y = 0", To = 5)]""").Image());
        var type = new GeneratedType(program.LoadFromStream(image).GetType("Subject"));

        // A piece, the series next to 0, and a span of both.
        double[] values = [1, 1e-9, 2, 3, 4, 5, 0.5, 0.25, 0.125];
        double[] scalars = [type["Y2"](1), type["Y2"](1e-9)];
        type.Span("Y2")(values, values);
        Assert.Equal(scalars, values[..2]);

        var loaded = program.Assemblies.Where(assembly => assembly.Location != "").ToList();
        Assert.Contains("Frobenius.Runtime", loaded.Select(assembly => assembly.GetName().Name));
        Assert.DoesNotContain("Frobenius.Core", loaded.Select(assembly => assembly.GetName().Name));
        Assert.InRange(loaded.Sum(assembly => new FileInfo(assembly.Location).Length), 1, 150_000);
    }

    /// <summary>Loads the assemblies of the package afresh, as a program of its own would.</summary>
    private sealed class SeparateProgram : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName name) =>
            name.Name.StartsWith("Frobenius", StringComparison.Ordinal) || name.Name == "Rationals"
                ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, name.Name + ".dll"))
                : null;
    }
}
