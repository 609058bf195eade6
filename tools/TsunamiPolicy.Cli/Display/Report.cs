namespace TsunamiPolicy.Cli.Display;

/// <summary>How a line stands out on a terminal. Its words must carry the meaning without it.</summary>
internal enum Emphasis
{
    None,
    Faint,
    Strong,
    Good,
    Caution,
    Danger,
}

/// <param name="Lead">Starts the line; wrapped text hangs under the end of it.</param>
/// <param name="Aside">Follows the text faintly, as a citation does.</param>
internal sealed record ReportLine(string Lead, string Text, Emphasis Emphasis, string Aside, bool Wraps);

/// <summary>Output for a person, kept apart from how a terminal shows it.</summary>
internal sealed class Report
{
    private readonly List<ReportLine> lines = [];

    public IReadOnlyList<ReportLine> Lines => lines;

    public Report Heading(string text, Emphasis emphasis = Emphasis.Strong) => Gap().Line(text, emphasis);

    public Report Line(string text, Emphasis emphasis = Emphasis.None) => Item("", text, emphasis);

    public Report Item(string lead, string text, Emphasis emphasis = Emphasis.None, string aside = "")
    {
        lines.Add(new ReportLine(lead, text, emphasis, aside, Wraps: true));
        return this;
    }

    public Report Items(string lead, IEnumerable<string> texts)
    {
        foreach (var text in texts)
        {
            Item(lead, text);
        }

        return this;
    }

    /// <summary>Lines whose layout matters, such as a product or a diagnostic.</summary>
    public Report Verbatim(string text, string indent = "", Emphasis emphasis = Emphasis.None)
    {
        lines.AddRange(text.TrimEnd('\n').Split('\n').Select(line => new ReportLine(indent, line, emphasis, "", Wraps: false)));
        return this;
    }

    public Report Gap() => lines is [] or [.., { Lead: "", Text: "" }] ? this : Line("");
}
