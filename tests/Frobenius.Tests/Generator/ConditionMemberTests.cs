using static Frobenius.Tests.Support.Accuracy;

namespace Frobenius.Tests.Generator;

/// <summary>Y and YPrime, the solution of the conditions that are typed with the equation.</summary>
public class ConditionMemberTests
{
    private const string Growth = """[Ode("y' = y, y(0) = 2", To = 1)]""";

    /// <summary>The solution is 3 cos 2x + sin 2x, and the decimals are from mpmath.</summary>
    [Fact]
    public void Conditions_after_the_equation_give_Y_beside_the_basis_and_the_named_solutions()
    {
        var type = Project.Solve("""[Ode("y'' + 4y = 0, y(0) = 3, y'(0) = 2")] [Solution("U", "5 y1")]""");
        Assert.Equal((-10, 10), (type.From, type.To));
        Within4Units("-2.929351578733580687374", type["Y"](-7.5));
        Within4Units("2.382351215225058647282", type["YPrime"](-7.5), scale: 6);
        Assert.Equal((1, 5), (type["Y1"](0), type["U"](0)));
        Assert.Contains("y = 3 cos(2x) + sin(2x)", type.Analysis.Derivation.Summary());

        double[] values = [0];
        type.Span("Y")(values, values);
        Assert.Equal(3, values[0], 1e-15);
    }

    /// <summary>The solution is exp(−2t), beside exp(−t), which would swamp it.</summary>
    [Fact]
    public void Conditions_in_a_list_pick_the_faster_decay_exactly()
    {
        var type = Project.Solve(
            """[Ode("{u''[t] + 3 u'[t] + 2 u[t] == 0, u[0] == 1, u'[0] == -2}", From = 0, To = 200)]"""
        );
        Within4Units("5.148200222412013781155e-131", type["Y"](150));
    }

    /// <summary>The solution is 2x³.</summary>
    [Fact]
    public void Conditions_may_come_first_and_lie_away_from_a_singular_point() =>
        Within4Units("-1024", Project.Solve("""[Ode("y(1) = 2; x y' = 3y")]""")["Y"](-8));

    /// <summary>The solution is a cos kx, or its first terms a (1 − (kx)²/2).</summary>
    [Theory]
    [InlineData("Parameters = \"a, k\", To = 1", -1.2484405096414271)]
    [InlineData("Parameters = \"a, k\", Terms = 3", -3)]
    [InlineData("Where = \"a = 3, k = 2\", Terms = 3", -3)]
    public void Families_and_partial_sums_have_Y_too(string options, double expected)
    {
        double[] arguments = options.Contains("Parameters") ? [3, 2] : [];
        var type = Project.Solve(
            $"""[Ode("y'' + k^2 y = 0, y(0) = a, y'(0) = 0", {options})] [Solution("U", "y2")]""",
            arguments
        );
        Assert.Equal(expected, type["Y"](1), 1e-14);
        Assert.Equal(1, type["UPrime"](0), 1e-15);
    }

    [Theory]
    [InlineData("static partial class Subject { public static int Y => 7; }", "YPrime")]
    [InlineData("static partial class Subject { public static double Y(double x) => 7; }", "YPrime")]
    [InlineData("static partial class Subject { public class YPrime { } }", "Y")]
    [InlineData("[Solution(\"YPrime\", \"y1\")] static partial class Subject { }", "Y")]
    [InlineData("partial class Subject : Point { } public class Point { public double Y => 7; }", "YPrime")]
    [InlineData("partial record Subject(double Y);", "YPrime")]
    [InlineData("static partial class Y { }", "YPrime")]
    public void Each_name_gives_way_and_leaves_the_other(string declaration, string remaining)
    {
        string name = declaration.Contains("Subject") ? "Subject" : "Y";
        Assert.Equal(2, new Project(Growth + declaration).Load(name)[remaining](0), 1e-15);
    }

    [Theory]
    [InlineData("")]
    [InlineData(", Parameters = \"a\"")]
    public void A_solution_named_Y_takes_both_names(string options)
    {
        double[] arguments = options.Length > 0 ? [1] : [];
        var type = Project.Solve($"""[Ode("y' = y, y(0) = 2", To = 1{options})] [Solution("Y", "7 y1")]""", arguments);
        Assert.Equal(7, type["Y"](0), 1e-14);
        Assert.Equal(7, type["YPrime"](0), 1e-14);
    }

    [Theory]
    [InlineData("\"y'' + y = 0, y(0) = 1\"", "FROB007", "y(0) = 1")]
    [InlineData("\"y'' + a y = 0, y(0) = 1\", Parameters = \"a\"", "FROB007", "y(0) = 1")]
    [InlineData("\"y' = a y, y(0) = c\", Parameters = \"a\"", "FROB004", "c")]
    [InlineData("\"y' = y, y(0) = 1/0\"", "FROB001", "0")]
    public void A_refused_type_has_one_error_and_stand_ins_for_Y(string arguments, string code, string marked)
    {
        var project = new Project($"[Ode({arguments})] partial class Subject {{ double Use() => Y(1) + YPrime(1); }}");
        var error = Assert.Single(project.Diagnostics);
        Assert.Equal((code, marked), (error.Id, error.Marked()));
    }
}
