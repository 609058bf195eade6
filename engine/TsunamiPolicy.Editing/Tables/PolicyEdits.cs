using Antlr4.Runtime;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Editing.Tables;

internal sealed record ChangedPassage(string Before, string After);

/// <summary>Gathers changes to spans of a policy's text. All that lies outside the spans stays, and so does every comment.</summary>
internal sealed class PolicyEdits(PolicySyntax syntax)
{
    private readonly SourceText source = syntax.Source;
    private readonly List<SourceEdit> edits = [];

    public IReadOnlyList<SourceEdit> All => edits;

    /// <summary>From the start of its first line to the end of its last, with any comment there and without the line end.</summary>
    public static SourcePlace LinesOf(SourcePlace place)
    {
        var start = place.Start - place.Column + 1;
        var end = place.Source.Text.IndexOf('\n', place.End);
        return place.Source.At(start, (end < 0 ? place.Source.Text.Length : end) - start);
    }

    public static string IndentOf(SourcePlace place) => string.Concat(place.LineText.TakeWhile(char.IsWhiteSpace));

    public void Add(PolicyEdits more) => edits.AddRange(more.edits);

    public void Insert(int offset, string text) => edits.Add(new SourceEdit(source.At(offset, 0), text));

    /// <summary>A comment inside the span moves to a line of its own, just above.</summary>
    public void Replace(SourcePlace place, string text)
    {
        foreach (var comment in CommentsIn(place))
        {
            var first = LineAround(place).Place();
            Insert(LinesOf(first).Start, $"{IndentOf(first)}{comment}\n");
        }

        edits.Add(new SourceEdit(place, text));
    }

    /// <summary>Takes out a part of a line, with the space and the comma or bar that lead up to it.</summary>
    public void RemovePart(SourcePlace part)
    {
        var before = DutyLine.TokensOf(LineAround(part)).Last(token => token.StopIndex < part.Start && !token.Is(",", "|"));
        var start = before.StopIndex + 1;
        Replace(source.At(start, part.End - start), "");
    }

    /// <summary>Rewrites only the items that differ. Neither list may be empty.</summary>
    /// <param name="wanted">As they are to be written.</param>
    public void ReplaceList(IReadOnlyList<SourcePlace> items, IReadOnlyList<string> wanted, string separator)
    {
        var shared = Math.Min(items.Count, wanted.Count);
        foreach (var (item, text) in items.Zip(wanted).Where(pair => pair.First.Text != pair.Second))
        {
            Replace(item, text);
        }

        foreach (var item in items.Skip(shared))
        {
            RemovePart(item);
        }

        foreach (var text in wanted.Skip(shared))
        {
            Insert(items[^1].End, separator + text);
        }
    }

    public void AddLinesAfter(SourcePlace place, params IEnumerable<string> lines) =>
        Insert(LinesOf(place).End, string.Concat(lines.Select(line => $"\n{line}")));

    /// <summary>Adds a line to a declaration, indented as its other lines are.</summary>
    public void AddClause(DeclarationBlock block, SourcePlace after, string clause) =>
        AddLinesAfter(after, (block.Clauses is [var first, ..] ? IndentOf(first.Place()) : "  ") + clause);

    public void AddDeclarationAfter(DeclarationBlock block, params IEnumerable<string> lines) =>
        AddLinesAfter(block.Lines.Last().Place(), ["", .. lines]);

    /// <summary>Takes out whole lines that are not the file's first, and leaves their comments.</summary>
    public void RemoveLines(SourcePlace place)
    {
        var lines = LinesOf(place);
        ReplaceLines(lines, CommentsIn(lines).Select(comment => IndentOf(place) + comment));
    }

    /// <summary>Takes out whole lines with their comments, for a caller that writes them elsewhere.</summary>
    public void CutLines(SourcePlace place) => ReplaceLines(LinesOf(place), []);

    public void RemoveDeclaration(DeclarationBlock block)
    {
        var lines = LinesOf(block.Head!.Place().Through(block.Lines.Last().Place()));
        var comments = CommentsIn(lines);
        var takesBlankLine = comments.Count == 0 && source.Text.AsSpan(0, lines.Start).EndsWith("\n\n");
        ReplaceLines(takesBlankLine ? source.At(lines.Start - 1, lines.Length + 1) : lines, comments);
    }

    /// <summary>The text of a span once the changes inside it are made.</summary>
    public string Within(SourcePlace place)
    {
        var inside = edits.Where(edit => edit.Place.Start >= place.Start && edit.Place.End <= place.End);
        var passage = new EditorText(source.Name, place.Text);
        SourcePlace Moved(SourcePlace span) => passage.Source.At(span.Start - place.Start, span.Length);
        return passage.With(inside.Select(edit => edit with { Place = Moved(edit.Place) }));
    }

    /// <summary>Each run of lines that the changes touch. Comparing whole texts could blame the neighbour of a line that moved.</summary>
    public IReadOnlyList<ChangedPassage> Passages()
    {
        List<SourcePlace> runs = [];
        foreach (var lines in edits.Select(edit => LinesOf(edit.Place)).OrderBy(lines => lines.Start))
        {
            if (runs.Count == 0 || lines.Start > runs[^1].End)
            {
                runs.Add(lines);
            }
            else if (lines.End > runs[^1].End)
            {
                runs[^1] = runs[^1].Through(lines);
            }
        }

        return runs.ConvertAll(run => new ChangedPassage(run.Text, Within(run)));
    }

    private ParserRuleContext LineAround(SourcePlace place) =>
        syntax.Blocks.SelectMany(block => block.Lines).Last(line => line.Start.StartIndex <= place.Start);

    // Each line goes with the line end before it, so that the last line of a file needs none after it.
    private void ReplaceLines(SourcePlace lines, IEnumerable<string> kept) =>
        edits.Add(new SourceEdit(source.At(lines.Start - 1, lines.Length + 1), string.Concat(kept.Select(line => $"\n{line}"))));

    private List<string> CommentsIn(SourcePlace place)
    {
        var tokens = TokenExtensions.Of(new SourceText(source.Name, place.Text));
        return [.. tokens.Where(token => token.Type == PolicyLexer.COMMENT).Select(token => token.Text)];
    }
}
