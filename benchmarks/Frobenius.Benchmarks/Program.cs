using Frobenius.Benchmarks;

if (args is [FirstCallReport.ChildCommand, var index])
{
    return FirstCallReport.Run(index);
}

Action? report = args switch
{
    [] => () => SpeedReport.Print([]),
    ["speed", .. var words] => () => SpeedReport.Print(words),
    ["accuracy"] => AccuracyReport.Print,
    ["parameters"] => ParametersReport.Print,
    ["calls"] => CallsReport.Print,
    ["spectra"] => SpectraReport.Print,
    ["build"] => BuildReport.Print,
    ["first"] => FirstCallReport.Print,
    ["evaluate"] => SweepServer.Run,
    _ => null,
};
if (report is null)
{
    Console.Error.WriteLine("Give one of: speed, accuracy, parameters, calls, spectra, build, first, evaluate.");
    return 2;
}

report();
return 0;
