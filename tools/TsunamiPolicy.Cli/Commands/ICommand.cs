using System.CommandLine;

namespace TsunamiPolicy.Cli.Commands;

/// <summary>One command of tsupol. The help builds them all, so the constructor and Build load nothing.</summary>
internal interface ICommand
{
    Command Build();
}
