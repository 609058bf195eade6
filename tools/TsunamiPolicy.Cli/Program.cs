using TsunamiPolicy.Cli;
using TsunamiPolicy.Cli.Output;

return CommandLine.Run(args, Terminal.OfProcess());
