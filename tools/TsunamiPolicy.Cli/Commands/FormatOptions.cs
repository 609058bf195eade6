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

    public OutputFormat Get(ParseResult arguments) => arguments.GetValue(format) switch
    {
        null => arguments.GetValue(json) ? OutputFormat.Json : OutputFormat.Text,
        var word when Words.Parse<OutputFormat>(word) is { } chosen && offered.Contains(chosen) =>
            chosen == OutputFormat.Json || !arguments.GetValue(json)
                ? chosen
                : throw new InputException($"Give --json or --format {word}, not both."),
        var word => throw new InputException($"--format: '{word}' is not a form of this command. Use {Choices}."),
    };
}
