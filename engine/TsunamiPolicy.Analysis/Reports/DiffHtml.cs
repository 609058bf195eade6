using System.Net;
using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Replays;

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

    /// <summary>Their links lead to elements with the ids entry-1, entry-2 and so on.</summary>
    public static string Sentences(IReadOnlyList<OutlineSentence> sentences) =>
        Words.If(sentences.Count > 0, $"<ul class=\"sentences\">\n{string.Concat(sentences.Select(Sentence))}</ul>");

    /// <summary>The two texts side by side, with what each has that the other lacks.</summary>
    public static string Script(ScriptChange script)
    {
        string Side(string title, WordChangeKind without) =>
            $"<div><b>{title}</b><p>{string.Concat(script.Comparison.Runs.Where(run => run.Edit != without).Select(Run))}</p></div>";

        if (script.Before is null)
        {
            return $"<div class=\"script\"><div><b>New</b><p>{Run(new WordRun(WordChangeKind.Kept, script.After.Text))}</p></div></div>";
        }

        return $"<div class=\"script\">{Side("Before", WordChangeKind.Added)}{Side("After", WordChangeKind.Removed)}</div>";
    }

    public static string Escape(object text) => WebUtility.HtmlEncode(Words.OneLine($"{text}"));

    private static string Sentence(OutlineSentence sentence)
    {
        var label = Words.If(sentence.Weakens, $"<b class=\"loss\">{OutlineSentence.WeakensLabel}</b> ");
        var links = string.Join(", ", sentence.Entries.Select(entry => $"<a href=\"#entry-{entry}\">{entry}</a>"));
        var aside = Escape(sentence.Where) + Words.If(links.Length > 0, $"; see {links}");
        return $"<li>{label}{Escape(sentence.Text)} <small>({aside})</small></li>\n";
    }

    private static string Body(DiffOutline outline)
    {
        var difference = outline.Difference;
        var about = difference.After.Policy is { } policy
            ? $"{Escape(policy.Title)}.{Source("Before", difference.Before.Policy!)}{Source("After", policy)}"
            : "";
        List<string> parts =
        [
            $"<h1>{Escape(outline.Title)}</h1>",
            Words.If(about.Length > 0, $"<p class=\"remark\">{about}</p>"),
            $"<div class=\"summary\">{string.Concat(outline.Summary.Select(line => $"<p>{Escape(line)}</p>"))}</div>",
            Sentences(outline.Opening),
            Words.If(outline.Further.Count > 0, $"<section><h2>{DiffOutline.FurtherTitle}</h2>{Sentences(outline.Further)}</section>"),
        ];
        var number = 1;
        foreach (var section in outline.Sections)
        {
            parts.Add($"<section{(section.Weakens ? " class=\"weakened\"" : "")}><h2>{Escape(section.Title)}</h2>");
            parts.Add(section.Note is { } note ? $"<p class=\"remark\">{Escape(note)}</p>" : "");
            var entries = section.Entries.Select((entry, index) => Entry(entry, number + index));
            parts.Add($"<ol start=\"{number}\">\n{string.Join('\n', entries)}\n</ol></section>");
            number += section.Entries.Count;
        }

        var terms = string.Concat(outline.Glossary.Select(term => $"<dt>{Escape(term.Label)}</dt><dd>{Escape(term.Text)}</dd>"));
        parts.AddRange(difference.Versions.Select(CriteriaDrawings.Of));
        parts.Add(Words.If(terms.Length > 0, $"<section><h2>Terms</h2><dl class=\"terms\">{terms}</dl></section>"));
        parts.Add(Editorial(difference.Editorial));
        return string.Join('\n', parts.Where(part => part.Length > 0));
    }

    private static string Editorial(IReadOnlyList<string> sentences) => Words.If(
        sentences.Count > 0,
        $"<section><h2>{DiffOutline.EditorialTitle}</h2><p class=\"remark\">{DiffOutline.EditorialNote}</p>\n"
        + $"<ul>{string.Concat(sentences.Select(sentence => $"<li>{Escape(sentence)}</li>"))}</ul></section>");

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

        if (entry.Script is { } script)
        {
            html += Script(script);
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
        var text = WebUtility.HtmlEncode(string.Concat(run.Text.Select(each => char.IsControl(each) && each != '\n' ? ' ' : each)));
        return run.Edit switch { WordChangeKind.Removed => $"<del>{text}</del>", WordChangeKind.Added => $"<ins>{text}</ins>", _ => text };
    }
}
