using System.Text;
using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Language.Formatting;

/// <summary>The indents, spaces and blank lines of a file that has no slip of grammar.</summary>
internal sealed class PolicyLayout
{
    private const int Step = 2;

    private static readonly string[] HeaderFields = ["format", "title", "source", "effective", "version", "offices", "languages"];

    private readonly HashSet<int> names;
    private readonly int headerWidth;
    private readonly SortedDictionary<int, Line> lines = [];

    private PolicyLayout(PolicySyntax syntax)
    {
        var parsed = syntax.Blocks.SelectMany(block => block.Lines).ToList();
        names = [.. parsed.SelectMany(TokenExtensions.NamesIn).Select(name => name.Start.StartIndex)];
        headerWidth = parsed.Where(line => line.Start.Is(HeaderFields)).Select(line => line.Start.Text.Length).DefaultIfEmpty().Max();
    }

    public static string Of(PolicySyntax syntax)
    {
        var layout = new PolicyLayout(syntax);
        List<List<IReadOnlyList<IToken>>> tables = [[]];
        foreach (var logical in LogicalLines.Of(syntax.Source))
        {
            layout.AddCode(logical);
            if (LineParser.StartsDeclaration(logical[0]))
            {
                tables.Add([]);
            }
            else if (logical[0].Is("|") && logical[0].Line == logical[^1].Line)
            {
                tables[^1].Add(logical);
            }
        }

        foreach (var table in tables)
        {
            layout.Align(table);
        }

        layout.AddComments(TokenExtensions.Of(syntax.Source).Where(token => token.Type == PolicyLexer.COMMENT));
        return layout.Print();
    }

    private void AddCode(IReadOnlyList<IToken> logical)
    {
        var declares = LineParser.StartsDeclaration(logical[0]) ? logical[0].Text.ToLowerInvariant() : null;
        var indent = declares is null ? Step : 0;
        foreach (var physical in logical.GroupBy(token => token.Line))
        {
            var tokens = physical.ToList();
            lines[physical.Key] = tokens[0] switch
            {
                _ when physical.Key != logical[0].Line => new Line(indent + Step, Join(tokens)),
                var field when field.Is(HeaderFields) =>
                    new Line(indent, $"{Spell(field).PadRight(headerWidth)} {Join(tokens[1..])}".TrimEnd()),
                _ => new Line(indent, Join(tokens)) { Declares = declares },
            };
        }
    }

    private void Align(List<IReadOnlyList<IToken>> rows)
    {
        var cells = rows.Select(row => LogicalLines.IsTableRule(row) ? null : Cells(row)).ToList();
        List<int> widths = [];
        foreach (var (column, cell) in cells.OfType<List<string>>().SelectMany(row => row.Index()))
        {
            if (column == widths.Count)
            {
                widths.Add(0);
            }

            widths[column] = Math.Max(widths[column], cell.Length);
        }

        foreach (var (row, texts) in rows.Zip(cells))
        {
            var padded = texts?.Select((text, column) => text.PadRight(widths[column])) ?? widths.Select(width => new string('-', width));
            lines[row[0].Line] = new Line(Step, "|" + string.Concat(padded.Select(text => $" {text} |")));
        }
    }

    private List<string> Cells(IReadOnlyList<IToken> row)
    {
        var bars = row.Index().Where(pair => pair.Item.Is("|")).Select(pair => pair.Index).ToList();
        return [.. bars.Zip(bars.Skip(1), (from, to) => Join([.. row.Take((from + 1)..to)]))];
    }

    // Backwards, so that a comment on a line of its own can take the indent of what it introduces.
    private void AddComments(IEnumerable<IToken> comments)
    {
        foreach (var comment in comments.Reverse())
        {
            var text = comment.Text.TrimEnd();
            if (lines.TryGetValue(comment.Line, out var code))
            {
                lines[comment.Line] = code with { Text = $"{code.Text}  {text}" };
            }
            else if (lines.TryGetValue(comment.Line + 1, out var next))
            {
                lines[comment.Line] = next with { Text = text, IsComment = true };
            }
            else
            {
                lines[comment.Line] = new Line(comment.Column > 0 ? Step : 0, text) { IsComment = true };
            }
        }
    }

    private string Print()
    {
        var text = new StringBuilder();
        (int Number, Line Line)? last = null;
        foreach (var (number, line) in lines)
        {
            if (last is var (before, above) && StandApart(above, line, number > before + 1))
            {
                text.Append('\n');
            }

            text.Append(' ', line.Indent).Append(line.Text).Append('\n');
            last = (number, line);
        }

        return text.ToString();
    }

    private static bool StandApart(Line above, Line line, bool wereApart)
    {
        var continuesList = line.Declares is "section" or "include" && line.Declares == above.Declares;
        if (above.IsComment || continuesList)
        {
            return wereApart;
        }

        return line.Declares is not null || (line.IsComment && (wereApart || line.Indent == 0));
    }

    private string Join(IReadOnlyList<IToken> tokens) =>
        string.Concat(tokens.Select((token, index) => (index == 0 || Touch(tokens[index - 1], token) ? "" : " ") + Spell(token)));

    private static bool Touch(IToken left, IToken right) =>
        left.Is("(", "@") || right.Is(")", ",", ":", "@")
        || (left.Type == PolicyLexer.NUMBER && right is { Type: PolicyLexer.WORD, Text.Length: 1 });

    private string Spell(IToken token) => token switch
    {
        { Type: PolicyLexer.STRING } => $"\"{token.Text[1..^1]}\"",
        _ when names.Contains(token.StartIndex) => token.Text,
        _ => TokenExtensions.Literal(token.Type) ?? token.Text,
    };

    private sealed record Line(int Indent, string Text)
    {
        /// <summary>The keyword of the declaration that this line, or the line under this comment, starts.</summary>
        public string? Declares { get; init; }

        public bool IsComment { get; init; }
    }
}
