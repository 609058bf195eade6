using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Cli.Output.Markdown;

namespace TsunamiPolicy.Cli.Output;

internal static class DiffMarkdown
{
    public static string Of(DiffOutline outline)
    {
        List<string> blocks = [$"# {Escape(outline.Title)}", .. outline.Summary.Select(Escape)];
        if (outline.Opening.Count > 0)
        {
            blocks.Add(Sentences(outline.Opening));
        }

        if (outline.Further.Count > 0)
        {
            blocks.AddRange($"## {DiffOutline.FurtherTitle}", Sentences(outline.Further));
        }

        var number = 0;
        foreach (var section in outline.Sections)
        {
            blocks.Add($"## {Escape(section.Title)}");
            blocks.AddRange(section.Note is { } note ? [Escape(note)] : []);
            foreach (var entry in section.Entries)
            {
                blocks.Add($"**{++number}. {string.Join("\\\n", entry.Heading.Select(Escape))}**");
                blocks.Add(string.Join('\n', Items(entry).Select(item => $"- {item}")));
            }
        }

        if (outline.Glossary.Count > 0)
        {
            blocks.Add("## Terms");
            blocks.Add(string.Join('\n', outline.Glossary.Select(term => $"- **{Escape(term.Label)}**: {Escape(term.Text)}")));
        }

        if (outline.Difference.Editorial is [_, ..] editorial)
        {
            blocks.AddRange($"## {DiffOutline.EditorialTitle}", DiffOutline.EditorialNote);
            blocks.Add(string.Join('\n', editorial.Select(sentence => $"- {Escape(sentence)}")));
        }

        return string.Join("\n\n", blocks.Where(block => block.Length > 0)) + "\n";
    }

    private static string Sentences(IEnumerable<OutlineSentence> sentences) => string.Join(
        '\n',
        from sentence in sentences
        let label = Words.If(sentence.Weakens, $"**{OutlineSentence.WeakensLabel}** ")
        select $"- {label}{Escape(sentence.Text)} {Escape(sentence.Aside)}");

    private static string Marked(IEnumerable<WordRun> runs, WordChangeKind without) =>
        string.Concat(runs.Where(run => run.Edit != without).Select(Marked)).Trim();

    // Emphasis must not begin or end with a space.
    private static string Marked(WordRun run)
    {
        var words = Escape(run.Text);
        var mark = Words.If(run.Edit != WordChangeKind.Kept && words.Length > 0, "**");
        var lead = Words.If(char.IsWhiteSpace(run.Text[0]), " ");
        var tail = Words.If(char.IsWhiteSpace(run.Text[^1]) && words.Length > 0, " ");
        return $"{lead}{mark}{words}{mark}{tail}";
    }

    private static IEnumerable<string> Items(OutlineEntry entry)
    {
        foreach (var line in entry.Lines)
        {
            var label = line.Label.Length > 0 ? $"{line.Label}: " : "";
            var cite = line.Cite.Length > 0 ? $" ({Escape(line.Cite)})" : "";
            yield return label + Escape(line.Text) + cite;
        }

        if (entry.Words is { } words)
        {
            yield return Code(DiffText.Marked(words));
        }

        if (entry.Script is { Before: null } added)
        {
            yield return $"new: {Escape(added.After.Text)}";
        }
        else if (entry.Script is { } script)
        {
            yield return $"before: {Marked(script.Comparison.Runs, without: WordChangeKind.Added)}";
            yield return $"after: {Marked(script.Comparison.Runs, without: WordChangeKind.Removed)}";
        }

        if (entry.Command is { } command)
        {
            yield return Code(command);
        }
    }
}
