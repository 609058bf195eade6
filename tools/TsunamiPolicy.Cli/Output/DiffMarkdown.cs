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

    private static IEnumerable<string> Items(OutlineEntry entry) =>
    [
        .. entry.Lines.Select(line =>
            $"{(line.Label.Length > 0 ? $"{line.Label}: " : "")}{Escape(line.Text)}"
                + $"{(line.Cite.Length > 0 ? $" ({Escape(line.Cite)})" : "")}"),
        .. new[] { entry.Words is { } words ? DiffText.Marked(words) : null, entry.Command }.OfType<string>().Select(Code),
    ];
}
