using System.Text;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Manuals;
using static System.Net.WebUtility;

namespace TsunamiPolicy.Cli.Output;

/// <summary>A manual on a terminal, or as one self-contained page that prints well.</summary>
internal static class ManualPage
{
    private const string Style = """
        body { font: 11pt/1.4 system-ui, sans-serif; color: #111; max-width: 50rem; margin: 2rem auto; padding: 0 1rem; }
        h1 { font-size: 1.5rem; margin: 0; }
        h1 + p, .cite { color: #555; }
        h2 { font-size: 1.1rem; margin: 1.6rem 0 .3rem; border-bottom: 2px solid #111; break-after: avoid; }
        table { width: 100%; border-collapse: collapse; }
        th, td { text-align: left; vertical-align: top; padding: .25rem .5rem .25rem 0; border-bottom: 1px solid #ccc; }
        th { width: 6.5rem; }
        tr, section { break-inside: avoid; }
        .cite { width: 8.5rem; font-size: .85em; }
        .blank { width: 6rem; border-left: 1px solid #ccc; padding-left: .5rem; }
        @media print { body { margin: 0; max-width: none; } }
        """;

    public static Report Text(Manual manual)
    {
        var report = new Report().Line(manual.Title, Emphasis.Strong).Line(manual.Subtitle, Emphasis.Faint);
        foreach (var part in manual.Parts)
        {
            report.Heading(part.Title);
            foreach (var line in part.Lines)
            {
                report.Item(part.IsChecklist ? "  [ ] " : $"  {line.Label,-11} ", line.Text, aside: PlanReport.Cite(line.Cite));
            }
        }

        return report;
    }

    public static string Html(Manual manual)
    {
        var page = new StringBuilder($"""
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width">
            <title>{HtmlEncode(manual.Title)}</title>
            <style>
            {Style}
            </style>
            <h1>{HtmlEncode(manual.Title)}</h1>
            <p>{HtmlEncode(manual.Subtitle)}</p>

            """);
        foreach (var part in manual.Parts)
        {
            var rows = part.Lines.Select(line => part.IsChecklist
                ? $"<tr><td>&#9744; {HtmlEncode(line.Text)}<td class=blank><td class=blank>\n"
                : $"<tr><th scope=row>{HtmlEncode(line.Label)}<td>{HtmlEncode(line.Text)}<td class=cite>"
                    + $"{HtmlEncode(string.Join(", ", line.Cite))}\n");
            var head = part.IsChecklist ? "<tr><td><th scope=col class=blank>Time<th scope=col class=blank>Initials\n" : "";
            page.AppendJoin(
                "",
                "<section>\n<h2>",
                HtmlEncode(Words.OneLine(part.Title)),
                "</h2>\n<table>\n",
                head,
                string.Concat(rows),
                "</table>\n</section>\n");
        }

        return page.Append("</html>\n").ToString();
    }
}
