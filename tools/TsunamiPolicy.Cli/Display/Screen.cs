using Spectre.Console;

namespace TsunamiPolicy.Cli.Display;

/// <summary>Colour, as far as the terminal and NO_COLOR allow. Text is never read as markup.</summary>
internal static class Screen
{
    public static void Write(IEnumerable<ReportLine> lines, TextWriter output)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new ScreenOutput(output) });
        foreach (var line in lines)
        {
            var aside = line.Text.Length > 0 && line.Aside.Length > 0 ? " " + line.Aside : line.Aside;
            console.Write(new Paragraph().Append(line.Lead + line.Text, StyleOf(line.Emphasis)).Append(aside, StyleOf(Emphasis.Faint)));
            console.WriteLine();
        }
    }

    private static Style StyleOf(Emphasis emphasis) => emphasis switch
    {
        Emphasis.Faint => new Style(decoration: Decoration.Dim),
        Emphasis.Strong => new Style(decoration: Decoration.Bold),
        Emphasis.Good => new Style(Color.Green),
        Emphasis.Caution => new Style(Color.DarkOrange),
        Emphasis.Danger => new Style(Color.Red, decoration: Decoration.Bold),
        _ => Style.Plain,
    };

    // Lines arrive wrapped, so the width only has to be out of their way.
    private sealed record ScreenOutput(TextWriter Writer) : IAnsiConsoleOutput
    {
        public bool IsTerminal => true;

        public int Width => 1000;

        public int Height => 1000;

        public void SetEncoding(System.Text.Encoding encoding)
        {
        }
    }
}
