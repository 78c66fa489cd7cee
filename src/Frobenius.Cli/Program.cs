using Frobenius.Cli;
using Frobenius.Cli.Terminals;

return await Tool.RunAsync(args, Terminal.OfProcess());
