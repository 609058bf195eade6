using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Output;

internal static class DiffText
{
    private const string Indent = "    ";

    public static Report Of(DiffOutline outline)
    {
        var report = new Report().Heading(outline.Title);
        foreach (var line in outline.Summary)
        {
            report.Line(line);
        }

        Add(report, outline.Brief);
        var number = 0;
        foreach (var section in outline.Sections)
        {
            report.Heading(section.Title.ToUpperInvariant(), section.Weakens ? Emphasis.Danger : Emphasis.Strong);
            if (section.Note is { } note)
            {
                report.Line(note, Emphasis.Faint);
            }

            foreach (var entry in section.Entries)
            {
                Add(report.Gap(), ++number, entry);
            }
        }

        if (outline.Glossary.Count > 0)
        {
            report.Heading("TERMS");
            foreach (var term in outline.Glossary)
            {
                report.Item("  ", $"{term.Label}: {term.Text}");
            }
        }

        return report;
    }

    /// <summary>Marked as git marks a word diff.</summary>
    public static string Marked(IEnumerable<WordRun> runs) => string.Concat(runs.Select(run => run.Edit switch
    {
        WordChangeKind.Removed => $"[-{run.Text}-]",
        WordChangeKind.Added => $"{{+{run.Text}+}}",
        _ => run.Text,
    }));

    private static Emphasis EmphasisOf(string label) => label switch
    {
        "weakened" => Emphasis.Danger,
        "dropped" => Emphasis.Caution,
        "added" or "after" => Emphasis.Good,
        _ => Emphasis.None,
    };

    private static void Add(Report report, IReadOnlyList<BriefRow> brief)
    {
        if (brief.Count > 0)
        {
            report.Heading(DiffBrief.Title.ToUpperInvariant()).Line(DiffBrief.Note, Emphasis.Faint).Gap();
        }

        foreach (var row in brief)
        {
            report.Line(row.Title, Emphasis.Strong);
            foreach (var line in row.Lines)
            {
                report.Item($"  {line.Label,-10}", line.Text, EmphasisOf(line.Label));
            }
        }
    }

    private static void Add(Report report, int number, OutlineEntry entry)
    {
        foreach (var (index, line) in entry.Heading.Index())
        {
            report.Item(index == 0 ? $"{number}. ".PadLeft(Indent.Length) : Indent, line, Emphasis.Strong);
        }

        foreach (var line in entry.Lines)
        {
            report.Item($"{Indent}  {line.Label,-9}", line.Text, EmphasisOf(line.Label), line.Cite.Length > 0 ? $"({line.Cite})" : "");
        }

        if (entry.Words is { } words)
        {
            report.Item($"{Indent}  ", Words.OneLine(Marked(words)));
        }

        if (entry.Command is { } command)
        {
            report.Verbatim(command, $"{Indent}  ", Emphasis.Faint);
        }
    }
}
