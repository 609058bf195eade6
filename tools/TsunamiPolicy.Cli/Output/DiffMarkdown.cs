using TsunamiPolicy.Analysis.Reports;
using static TsunamiPolicy.Cli.Output.Markdown;

namespace TsunamiPolicy.Cli.Output;

internal static class DiffMarkdown
{
    public static string Of(DiffOutline outline)
    {
        List<string> blocks = [$"# {Escape(outline.Title)}", .. outline.Summary.Select(Escape)];
        if (outline.Brief.Count > 0)
        {
            blocks.AddRange($"## {DiffBrief.Title}", DiffBrief.Note, string.Join('\n', outline.Brief.SelectMany(row =>
                row.Lines.Select(line => $"  - {line.Label}: {Escape(line.Text)}").Prepend($"- **{row.Title}**"))));
        }

        var number = 0;
        foreach (var section in outline.Sections)
        {
            blocks.Add($"## {section.Title}");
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

        return string.Join("\n\n", blocks) + "\n";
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

        if (entry.Command is { } command)
        {
            yield return Code(command);
        }
    }
}
