using TsunamiPolicy.Cli;
using TsunamiPolicy.Cli.Display;

WarmUp.StartFor(args);
return CommandLine.Run(args, Terminal.OfProcess());
