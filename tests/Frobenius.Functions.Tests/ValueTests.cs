using System.Globalization;

namespace Frobenius.Functions.Tests;

/// <summary>The values of mpmath, from reference.py.</summary>
public class ValueTests
{
    private static readonly ILookup<string, string[]> Lines = Repository
        .Read("tests/Frobenius.Functions.Tests/values.txt")
        .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        .Select(line => line.Split(' '))
        .ToLookup(words => words[0], words => words[1..]);

    public static TheoryData<string> Functions => [.. Catalogue.Scalars.Keys];

    /// <summary>The true value is rounded to a double here, which takes half of a unit from the four.</summary>
    [Theory]
    [MemberData(nameof(Functions))]
    public void A_function_is_within_4_units_of_mpmath(string name)
    {
        Assert.NotEmpty(Lines[name]);
        Assert.All(Lines[name], words =>
        {
            double[] numbers = Array.ConvertAll(words, word => double.Parse(word, CultureInfo.InvariantCulture));
            var (expected, scale) = (numbers[^2], numbers[^1]);
            double actual = Catalogue.Call(name, numbers[..^2]);
            double bound = Math.Max(3.5 * Math.ScaleB(scale, -52), 2 * double.Epsilon);
            bool isRight = double.IsInfinity(expected) ? actual == expected : Math.Abs(actual - expected) <= bound;
            Assert.True(isRight, $"{name}({string.Join(", ", words[..^2])}) is {actual:R}, not {expected:R}");
        });
    }
}
