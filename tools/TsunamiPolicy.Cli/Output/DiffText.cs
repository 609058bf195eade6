using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Replays;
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

        Add(report.Gap(), outline.Opening);
        if (outline.Further.Count > 0)
        {
            Add(report.Heading(DiffOutline.FurtherTitle.ToUpperInvariant()), outline.Further);
        }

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

        if (outline.Difference.Editorial is [_, ..] editorial)
        {
            report.Heading(DiffOutline.EditorialTitle.ToUpperInvariant()).Line(DiffOutline.EditorialNote, Emphasis.Faint);
            report.Items("- ", editorial);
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
        "dropped" => Emphasis.Caution,
        "added" or "after" => Emphasis.Good,
        _ => Emphasis.None,
    };

    private static void Add(Report report, IReadOnlyList<OutlineSentence> sentences)
    {
        foreach (var sentence in sentences)
        {
            report.Item("- ", sentence.Labelled, sentence.Weakens ? Emphasis.Danger : Emphasis.None, sentence.Aside);
        }
    }

    private static void Add(Report report, ScriptChange script)
    {
        string Side(WordChangeKind without) => Words.OneLine(Marked(script.Comparison.Runs.Where(run => run.Edit != without)));

        if (script.Before is null)
        {
            report.Item($"{Indent}  {"new",-9}", Words.OneLine(script.After.Text));
            return;
        }

        report.Item($"{Indent}  {"before",-9}", Side(without: WordChangeKind.Added));
        report.Item($"{Indent}  {"after",-9}", Side(without: WordChangeKind.Removed));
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

        if (entry.Script is { } script)
        {
            Add(report, script);
        }

        if (entry.Command is { } command)
        {
            report.Verbatim(command, $"{Indent}  ", Emphasis.Faint);
        }
    }
}
