namespace Frobenius.Tests.Editor;

public class ModifierFixTests
{
    private const string Ode = """[Ode("y' = y", To = 1)]""";
    private const string Family = """[Ode("y' = k y", Parameters = "k", To = 1)]""";

    [Theory]
    [InlineData($"{Ode} public static «partial »class A {{ }}")]
    [InlineData($"{Ode}\n// A comment.\n«partial »class A {{ }}")]
    [InlineData($"{Ode} readonly «partial »record struct A;")]
    [InlineData($"{Ode} ref «partial »struct A {{ }}")]
    [InlineData(
        $"«partial »interface I<T> {{ partial struct B {{ «partial »record C {{ {Ode} «partial »class A {{ }} }} }} }}"
    )]
    [InlineData($"«partial »class Outer {{ {Ode} partial class A {{ }} class Other {{ }} }}")]
    public async Task Partial_is_added_to_the_type_and_to_those_around_it(string marked)
    {
        using var project = new OpenProject(marked.Replace("«partial »", ""));
        var fix = Assert.Single(await project.Fixes());
        Assert.Equal("Add 'partial'", fix.Title);
        Assert.Equal([marked.Replace("«partial »", "partial ")], await OpenProject.Fixed(fix));
    }

    [Fact]
    public async Task Static_is_removed_from_every_part_of_a_type_with_parameters()
    {
        using var project = new OpenProject(
            $"{Family} public static partial class A {{ }}",
            "static /* Kept. */ partial class A { static void M() { } }"
        );
        var fix = Assert.Single(await project.Fixes());
        Assert.Equal("Remove 'static'", fix.Title);
        Assert.Equal(
            [$"{Family} public partial class A {{ }}", "/* Kept. */ partial class A { static void M() { } }"],
            await OpenProject.Fixed(fix)
        );
    }

    [Theory]
    [InlineData($"{Ode} static partial class A {{ public const int From = 1; }}")]
    [InlineData($"{Family} static partial class A {{ static void Extension(this int i) {{ }} }}")]
    [InlineData("""[Ode("y' = k y")] static partial class A { static void Extension(this int i) { } }""")]
    public async Task No_fix_is_offered_that_would_not_cure_the_error(string source)
    {
        using var project = new OpenProject(source);
        Assert.Empty(await project.Fixes());
    }
}
