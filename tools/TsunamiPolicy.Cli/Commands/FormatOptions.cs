using System.CommandLine;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Commands;

internal enum OutputFormat
{
    Text,
    Json,
    Sarif,
    Junit,
    Markdown,
    Html,
    Csv,
}

/// <summary>--json, and --format for a command that has other forms too.</summary>
internal sealed class FormatOptions
{
    private readonly Option<bool> json = CommandParts.JsonOption();
    private readonly Option<string> format;
    private readonly OutputFormat[] offered;

    public FormatOptions(Command command, params OutputFormat[] others)
    {
        offered = [OutputFormat.Text, OutputFormat.Json, .. others];
        format = new("--format") { HelpName = "FORM", Description = $"Write {Choices}" };
        command.Add(json);
        command.Add(format);
    }

    private string Choices => Words.List(offered.Select(each => each.Word()), "or");

    public OutputFormat Get(ParseResult arguments)
    {
        if (arguments.GetValue(format) is not { } word)
        {
            return arguments.GetValue(json) ? OutputFormat.Json : OutputFormat.Text;
        }

        if (Words.Parse<OutputFormat>(word) is not { } chosen || !offered.Contains(chosen))
        {
            throw new InputException($"--format: '{word}' is not a form of this command. Use {Choices}.");
        }

        if (chosen != OutputFormat.Json && arguments.GetValue(json))
        {
            throw new InputException($"Give --json or --format {word}, not both.");
        }

        return chosen;
    }
}
