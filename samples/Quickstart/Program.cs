using Quickstart;

Console.WriteLine(Bessel0.Analysis);

double[] xs = [0, 0.5, 1, 2, 5, 10, 20, 42, 1000, 1e300];
double[] ys = new double[xs.Length];
Bessel0.Y2(xs, ys);

Console.WriteLine();
Console.WriteLine($"{"x", 6} {"J0", 24} {"Y2", 24} {"Y0", 24}");
for (int i = 0; i < xs.Length; i++)
{
    double x = xs[i];
    Console.WriteLine(FormattableString.Invariant($"{x, 6} {Bessel0.J0(x), 24} {ys[i], 24} {Bessel0.Y0(x), 24}"));
}
