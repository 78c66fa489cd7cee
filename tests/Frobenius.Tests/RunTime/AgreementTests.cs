namespace Frobenius.Tests.RunTime;

/// <summary>One equation in three ways: as constants in an attribute, as parameters, and as text at run time.</summary>
public class AgreementTests
{
    private const string Definition = "y(1) = 2, y'(1) = -1";

    private const string Options = $"From = 0, To = 6)] [Solution(\"U\", \"{Definition}\")]";

    private static readonly Lazy<Project> Family = new(() =>
        Project.With(
            $"[Ode(\"{new RandomEquation(0).Written((i, m) => $"c{i}{m}")}\", Parameters = \"c00, c01, c02, c10, c11, c20, c21\", {Options}"
        )
    );

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 16)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_generator_parameters_and_Parse_agree_within_the_bound(int seed)
    {
        var equation = new RandomEquation(seed, binary: true);
        double[][] c =
        [
            .. equation.Coefficients.Select(row =>
                row.Select(value => (double)value.Numerator / (double)value.Denominator).ToArray()
            ),
        ];
        var generated = Project.Solve($"[Ode(\"{equation.Text}\", {Options}");
        var member = Family.Value.Load("Subject", [.. c.SelectMany(row => row)]);
        var basis = Ode.Parse(equation.Text).Solve(from: 0, to: 6);
        Assert.Equal(Outline(generated.Analysis), Outline(member.Analysis));
        Assert.Equal(Outline(generated.Analysis), Outline(basis.Analysis));

        var random = new Random(seed);
        foreach (var (name, parsed) in new[] { ("Y1", basis[0]), ("Y2", basis[1]), ("U", basis.Define(Definition)) })
        {
            foreach (
                double x in Enumerable
                    .Range(0, 100)
                    .Select(i => i % 2 == 0 ? 6 * random.NextDouble() : Math.Pow(2, -30 * random.NextDouble()))
            )
            {
                // The local scale of the contract, for y″ + p y′ + q y = 0.
                double leading = c[2][0] + (c[2][1] * x),
                    p = (c[1][0] + (c[1][1] * x)) / (leading * x),
                    q = (c[0][0] + (x * (c[0][1] + (x * c[0][2])))) / (leading * x * x);
                double length = Math.Min(x, Math.Min(1 / Math.Abs(p), 1 / Math.Sqrt(Math.Abs(q))));
                double y = generated[name](x),
                    slope = generated[name + "Prime"](x);
                double valueBound = 4 * Accuracy.Unit * Math.Max(Math.Abs(y), length * Math.Abs(slope));
                double slopeBound =
                    4 * Accuracy.Unit * Math.Max(Math.Abs(slope), length * Math.Abs((p * slope) + (q * y)));
                Assert.True(double.IsFinite(y) && double.IsFinite(slope));
                Assert.Equal(y, member[name](x), valueBound);
                Assert.Equal(y, parsed.Evaluate(x), valueBound);
                Assert.Equal(slope, member[name + "Prime"](x), slopeBound);
                Assert.Equal(slope, parsed.Derivative(x), slopeBound);
            }
        }
    }

    private static string Outline(OdeAnalysis analysis) =>
        $"{analysis.Kind}: {string.Join("; ", analysis.Solutions.Select(solution => $"{solution.Exponent} {solution.HasLogarithm} {solution.Coefficient(5)}"))}";
}
