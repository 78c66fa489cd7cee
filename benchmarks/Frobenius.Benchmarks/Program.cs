using Frobenius.Benchmarks;

Action? report = args switch
{
    [] or ["speed"] => SpeedReport.Print,
    ["accuracy"] => AccuracyReport.Print,
    ["build"] => BuildReport.Print,
    _ => null,
};
(report ?? (() => Console.Error.WriteLine("Give one of: speed, accuracy, build.")))();
return report is null ? 2 : 0;
