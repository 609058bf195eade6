namespace TsunamiPolicy.Cli.Commands;

internal enum ExitStatus
{
    Done = 0,
    Findings = 1,
    BadInput = 2,
}
