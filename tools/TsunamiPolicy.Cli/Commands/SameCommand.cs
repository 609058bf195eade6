using System.CommandLine;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class SameCommand(Terminal terminal, InputFiles files, LibraryLoader libraries, TimeProvider clock) : ICommand
{
    public Command Build()
    {
        var command = CommandParts.Describe("same", "Write or read SAME audio by itself.", "tsupol same decode monitor.wav");
        command.Add(new SameEncodeCommand(terminal, files, clock).Build());
        command.Add(new SameDecodeCommand(terminal, files, libraries).Build());
        return command;
    }

    /// <summary>Gives a fault in a recording the name of that file.</summary>
    public static T ReadRecording<T>(InputFiles files, string path, Func<byte[], T> read)
    {
        try
        {
            return read(files.Read(path, InputFiles.LargestRecording));
        }
        catch (InvalidDataException fault)
        {
            throw new InputException($"{InputFiles.NameOf(path)}: {fault.Message}");
        }
    }
}
