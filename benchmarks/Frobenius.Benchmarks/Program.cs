using Frobenius.Benchmarks;

Action? report = args switch
{
    [] or ["speed"] => SpeedReport.Print,
    ["accuracy"] => AccuracyReport.Print,
    ["parameters"] => ParametersReport.Print,
    ["build"] => BuildReport.Print,
    ["evaluate"] => SweepServer.Run,
    _ => null,
};
if (report is null)
{
    Console.Error.WriteLine("Give one of: speed, accuracy, parameters, build, evaluate.");
    return 2;
}

report();
return 0;
