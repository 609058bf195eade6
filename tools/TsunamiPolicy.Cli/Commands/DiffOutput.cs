using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Output;

namespace TsunamiPolicy.Cli.Commands;

internal static class DiffOutput
{
    public static void Write(Terminal terminal, DiffOutline outline, OutputFormat format)
    {
        switch (format)
        {
            case OutputFormat.Json:
                terminal.Write(DiffJson.Document(outline));
                break;
            case OutputFormat.Text:
                terminal.Write(DiffText.Of(outline));
                break;
            case OutputFormat.Html:
                terminal.Out.Write(DiffHtml.Of(outline));
                break;
            default:
                terminal.Out.Write(DiffMarkdown.Of(outline));
                break;
        }
    }
}
