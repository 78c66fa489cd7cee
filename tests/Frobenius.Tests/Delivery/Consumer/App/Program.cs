using System.Globalization;
using Records;
using Shapes;

// Prints a line for each fact: a name, then its values.
Print("culture", CultureInfo.CurrentCulture.Name);
double[] values = [.. Enumerable.Repeat(42.0, 19)];
Bessel0.Y1(values, values);
var bessel = new Families.Bessel(nu: 0);
Print("bessel", Bessel0.Y1(42), values[0], values[^1], bessel.Y1(42));
Print("coefficient", Bessel0.Analysis.Solutions[0].Coefficient(2));
Print("outside", Bessel0.Y1(51));
Print(
    "exponentials",
    Math.Y1(1),
    Double.Y1(1),
    Outer<int>.Middle.Inner<object>.Y1(1),
    Same.Y1(1),
    SAME.Y1(1),
    Same<int>.Y1(1),
    Split.Growth(1),
    Shapes.@namespace.Same.Y1(1),
    Shapes.@namespace.@class.@double(1),
    Hiding.Tables.Y1(1),
    Hiding.Sums.Y1(1),
    Reference.Y1(1),
    Value<int>.Y1(1),
    IContainer<int>.Nested.Y1(1),
    new Families.Keywords<int>(@in: 14, @class: 2).Y1(1),
    new Families.Sum(16).Y1(1),
    new Families.System(x: 17).Y1(1),
    (new Family(18) with { Name = "Copy" }).Growth(1),
    new ValueFamily<string>(λ: 19).Y1(1),
    Frobenius.Ode.Parse("y' = 2.0e1 y").Solve(at: 0, from: 0, to: 1)[0].Evaluate(1)
);

// The first round loads the tables. The points reach the series next to 0, the pieces, and beyond the interval.
double[] points =
    [0, 1e-300, 1e-9, 0.2, 0.25, 1, 42, 50, -1, 1e300, double.NaN, double.NegativeInfinity],
    results = new double[points.Length];
long Allocated()
{
    long before = GC.GetAllocatedBytesForCurrentThread();
    foreach (double x in points)
    {
        results[0] =
            Bessel0.Y2(x)
            + Indicial.InitialPrime(x)
            + Hiding.Sums.Y1(x)
            + Outer<string>.Middle.Inner<object>.Y1(x)
            + bessel.Y2(x);
    }

    Bessel0.Y2(points, results);
    bessel.Y2(points, results);
    Indicial.Y1(points, results);
    Hiding.Sums.Y1(points, results);
    return GC.GetAllocatedBytesForCurrentThread() - before;
}

Allocated();
Print("allocated", Allocated());

static void Print(params object[] items) =>
    Console.WriteLine(
        string.Join(' ', items.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture)))
    );
