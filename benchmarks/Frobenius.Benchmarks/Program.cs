using Frobenius.Benchmarks;

Action? report = args switch
{
    [] or ["speed"] => SpeedReport.Print,
    ["accuracy"] => AccuracyReport.Print,
    ["parameters"] => ParametersReport.Print,
    ["build"] => BuildReport.Print,
    _ => null,
};
(report ?? (() => Console.Error.WriteLine("Give one of: speed, accuracy, parameters, build.")))();
return report is null ? 2 : 0;
