using System.Net;
using TsunamiPolicy.Analysis.Differences;

namespace TsunamiPolicy.Analysis.Reports;

/// <summary>One page that needs nothing else, and has no script.</summary>
internal static class DiffHtml
{
    public static string Style()
    {
        using var style = new StreamReader(typeof(DiffHtml).Assembly.GetManifestResourceStream("diff.css")!);
        return style.ReadToEnd();
    }

    public static string Of(DiffOutline outline)
    {
        return $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Escape(outline.Title)}</title>
            <style>
            {Style()}</style>
            </head>
            <body>
            <main>
            {Body(outline)}
            </main>
            </body>
            </html>

            """;
    }

    /// <summary>Its links lead to elements with the ids entry-1, entry-2 and so on.</summary>
    public static string Brief(IReadOnlyList<BriefRow> brief)
    {
        static string Link(int entry) => $"<a href=\"#entry-{entry}\">{entry}</a>";
        static string Point(BriefPoint point) => $"{Escape(point.Text)}&nbsp;[{string.Join(", ", point.Entries.Select(Link))}]";
        static string Line(BriefLine line) =>
            $"<dt class=\"{line.Label}\">{line.Label}</dt><dd>{string.Join("; ", line.Points.Select(Point))}</dd>";

        if (brief.Count == 0)
        {
            return "";
        }

        return $"<section class=\"brief\"><h2>{DiffBrief.Title}</h2><p class=\"remark\">{DiffBrief.Note}</p>\n"
            + string.Concat(brief.Select(row => $"<div><h3>{row.Title}</h3><dl>{string.Concat(row.Lines.Select(Line))}</dl></div>\n"))
            + "</section>";
    }

    public static string Escape(object text) => WebUtility.HtmlEncode(Words.OneLine($"{text}"));

    private static string Body(DiffOutline outline)
    {
        var difference = outline.Difference;
        List<string> parts =
        [
            $"<h1>{Escape(outline.Title)}</h1>",
            $"<p class=\"remark\">{Escape(difference.After.Title)}."
                + $"{Source("Before", difference.Before)}{Source("After", difference.After)}</p>",
            $"<div class=\"summary\">{string.Concat(outline.Summary.Select(line => $"<p>{Escape(line)}</p>"))}</div>",
            Brief(outline.Brief),
        ];
        var number = 1;
        var drawings = CriteriaDrawings.Of(difference);
        foreach (var section in outline.Sections)
        {
            if (!section.Weakens)
            {
                parts.Add(drawings);
                drawings = "";
            }

            parts.Add($"<section{(section.Weakens ? " class=\"weakened\"" : "")}><h2>{section.Title}</h2>");
            parts.Add(section.Note is { } note ? $"<p class=\"remark\">{Escape(note)}</p>" : "");
            var entries = section.Entries.Select((entry, index) => Entry(entry, number + index));
            parts.Add($"<ol start=\"{number}\">\n{string.Join('\n', entries)}\n</ol></section>");
            number += section.Entries.Count;
        }

        var terms = string.Concat(outline.Glossary.Select(term => $"<dt>{Escape(term.Label)}</dt><dd>{Escape(term.Text)}</dd>"));
        parts.AddRange(drawings, terms.Length > 0 ? $"<section><h2>Terms</h2><dl class=\"terms\">{terms}</dl></section>" : "");
        return string.Join('\n', parts.Where(part => part.Length > 0));
    }

    private static string Source(string side, Policy policy) => policy.Source is { } source ? $" {side}: {Escape(source)}." : "";

    private static string Entry(OutlineEntry entry, int number)
    {
        var html = $"<li id=\"entry-{number}\"><h3>{string.Join("<br>", entry.Heading.Select(Escape))}</h3>";
        if (entry.Lines.Count > 0)
        {
            html += $"<dl>{string.Concat(entry.Lines.Select(Definition))}</dl>";
        }

        if (entry.Words is { } words)
        {
            html += $"<p class=\"words\">{string.Concat(words.Select(Run))}</p>";
        }

        if (entry.Command is { } command)
        {
            html += $"<code>{Escape(command)}</code>";
        }

        return html + "</li>";
    }

    private static string Definition(OutlineLine line)
    {
        var cite = Words.If(line.Cite.Length > 0, $" <cite>({Escape(line.Cite)})</cite>");
        return $"<dt class=\"{line.Label}\">{line.Label}</dt><dd>{Escape(line.Text)}{cite}</dd>";
    }

    private static string Run(WordRun run)
    {
        var text = WebUtility.HtmlEncode(string.Concat(run.Text.Select(each => char.IsControl(each) ? ' ' : each)));
        return run.Edit switch { WordChangeKind.Removed => $"<del>{text}</del>", WordChangeKind.Added => $"<ins>{text}</ins>", _ => text };
    }
}
