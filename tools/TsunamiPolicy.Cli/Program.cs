using TsunamiPolicy.Cli;
using TsunamiPolicy.Cli.Output;

WarmUp.StartFor(args);
return CommandLine.Run(args, Terminal.OfProcess());
