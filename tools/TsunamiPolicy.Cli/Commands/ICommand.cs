using System.CommandLine;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>One command of tsupol. All are built on every start, so the constructor and Build load nothing.</summary>
internal interface ICommand
{
    Command Build();
}
