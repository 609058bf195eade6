using System.CommandLine;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Cli.Output;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class SameDecodeCommand(Terminal terminal, InputFiles files, LibraryLoader libraries) : ICommand
{
    public Command Build()
    {
        var path = new Argument<string>("FILE") { Description = "A WAV, MP3 or Ogg recording; - is standard input" };
        var json = CommandParts.JsonOption();
        var policies = LibraryOptions.PoliciesOption();
        var command = CommandParts.Describe(
            "decode", "Say what the SAME messages in a recording mean. Exits 1 when it holds none.", "tsupol same decode monitor.wav");
        command.Add(path);
        command.Add(json);
        command.Add(policies);
        return command.Does(arguments => Run(arguments.GetRequiredValue(path), arguments.GetValue(json), arguments.GetValue(policies)));
    }

    private ExitStatus Run(string path, bool asJson, string? policies)
    {
        var reception = SameCommand.ReadRecording(files, path, SameDecoder.Receive);
        var output = new ReceptionOutput(reception, libraries.Open(policies, null).Atlas);
        if (asJson)
        {
            terminal.Write(output.Json());
        }
        else
        {
            terminal.Write(output.Report());
        }

        return reception.Messages.Count > 0 ? ExitStatus.Done : ExitStatus.Findings;
    }
}
