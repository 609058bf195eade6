using Antlr4.Runtime;
using TsunamiPolicy.Language.Binding;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Editing.Policies;

/// <summary>What can come next. The grammar gives the keywords, and the words so far decide which names fit.</summary>
internal sealed class Completer(PolicyDraft draft)
{
    private const string StandIn = "x";

    private readonly Offers offers = new(draft);

    public Completion? At(Place typed)
    {
        // The stand-in for the word being typed shows which logical line it belongs to, and whether it is in text or a comment.
        var start = new SourceText("", draft.Source.Text[..typed.Start] + StandIn);
        var lines = LogicalLines.Of(start).ToList();
        if (lines is not [.., [.., var last] line] || last.StopIndex != typed.Start || SyntaxLimits.Check(line) is not null)
        {
            return null;
        }

        if (last.Type == PolicyLexer.UNCLOSED_STRING)
        {
            var inside = draft.Source.At(last.StartIndex + 1, typed.End - last.StartIndex - 1);
            return line[0].Is("cite") ? new Completion(inside, [.. offers.Sections("")]) : null;
        }

        var block = lines[Math.Max(0, lines.FindLastIndex(each => LineParser.StartsDeclaration(each[0])))..];
        return new Completion(typed, [.. Suggest([.. line.SkipLast(1)], block).DistinctBy(each => each.Text)]);
    }

    private static IEnumerable<Suggestion> Keywords(IEnumerable<string> words) =>
        words.Where(word => char.IsLetter(word[0])).Select(word => new Suggestion(word, TokenClass.Keyword, Glossary.Of(word)));

    private IEnumerable<Suggestion> Suggest(List<IToken> line, List<IReadOnlyList<IToken>> block)
    {
        if (line.Count == 0)
        {
            return Keywords([.. BlockShapes.ClausesOf(block[0][0].Text.ToLowerInvariant()), .. LineParser.DeclarationKeywords]);
        }

        var next = LineParser.Next(line);
        return next.Index < line.Count ? []
            : line[0].Is("cite") && next.Expected.Contains(PolicyLexer.STRING) ? offers.Sections("\"")
            : [.. next.Expected.Contains(PolicyLexer.WORD) ? Names(line, block) : [], .. Keywords(next.Keywords)];
    }

    private IEnumerable<Suggestion> Names(List<IToken> line, List<IReadOnlyList<IToken>> block)
    {
        var opening = line.FindIndex(token => token.Is("when", "means", "covers", "that", "given"));
        return line[0].Is("|") ? Cell(line, block)
            : opening >= 0 ? InCondition(line[opening..])
            : line[0].Text.ToLowerInvariant() switch
            {
                "include" => offers.Versions(),
                "offices" => offers.Offices(),
                "languages" => offers.TemplateLanguages(),
                "overrides" => offers.Symbols(SymbolKind.Rule).Where(rule => rule.Text != block[0].ElementAtOrDefault(1)?.Text),
                "except" => offers.Symbols(SymbolKind.Area),
                "header" => Offers.Values(Words.Of<ChecklistField>()),
                "content" => offers.Templates(),
                "says" => Offers.TemplateContent(),
                "box" => Offers.Units(line.Any(token => token.Is(",")) ? Facts.Longitude : Facts.Latitude),
                "option" or "question" when line[^1].Is("default", "assume") => Choices(line),
                "discourage" => Choices(block[0]),
                _ => LineParser.StartsDeclaration(line[0]) ? [] : InDirective(line),
            };
    }

    private static IEnumerable<Suggestion> Choices(IReadOnlyList<IToken> head) =>
        Offers.Values(head.Skip(3).TakeWhile(token => !token.Is(",")).Where(token => !token.Is("|")).Select(token => token.Text));

    private IEnumerable<Suggestion> InDirective(List<IToken> line) => line[^1].Text.ToLowerInvariant() switch
    {
        _ when line[^1].Type == PolicyLexer.NUMBER => Offers.Values(["minutes", "hours"]),
        "activate" => offers.Codes(withOptions: line[0].Is("must", "should", "may")),
        "script" or "using" => offers.Templates(),
        "in" or "and" => offers.Languages(),
        "issue" => offers.AlreadyUsed<Directive.Issue>(issue => $"{issue.Product}"),
        "by" => offers.AlreadyUsed<Directive.Notify>(notify => $"{notify.Means}"),
        "notify" => offers.Symbols(SymbolKind.Contact),
        "caller" => offers.Offices(),
        "checklist" => offers.Symbols(SymbolKind.Checklist),
        _ => [],
    };

    private IEnumerable<Suggestion> InCondition(List<IToken> words)
    {
        var isGiven = words[0].Is("given");
        var start = words.FindLastIndex(token => token.Is("and", "or", "(") || (isGiven && token.Is(",")));
        var test = words.Skip(Math.Max(0, start) + 1).SkipWhile(token => token.Is("not")).ToList();
        return test switch
        {
            [] => isGiven ? offers.Symbols(SymbolKind.Fact, SymbolKind.Option, SymbolKind.Question) : offers.Testable(),
            [.., var last] when last.Is("in") => offers.Symbols(SymbolKind.Area),
            _ => offers.ValuesOf(new Name(test[0].Text), afterNumber: test[^1].Type == PolicyLexer.NUMBER),
        };
    }

    private IEnumerable<Suggestion> Cell(List<IToken> line, List<IReadOnlyList<IToken>> block)
    {
        if (block.SkipLast(1).FirstOrDefault(each => each[0].Is("|")) is not { } first)
        {
            return [.. offers.Testable(), .. Offers.Values([$"{Table.ProductColumn}"])];
        }

        var headings = first.Where(token => !token.Is("|")).Select(token => new Name(token.Text)).ToList();
        var column = line.Count(token => token.Is("|")) - 1;
        if (column >= headings.Count - 1)
        {
            return column == headings.Count - 1 && headings[column] == Table.ProductColumn
                ? Offers.Values(Enum.GetValues<ExpectedProduct>().Select(product => product.Word()))
                : [];
        }

        var values = headings[column] == new Name("area") || headings[column] == ConditionBinder.Epicenter
            ? offers.Symbols(SymbolKind.Area)
            : offers.ValuesOf(headings[column], afterNumber: line[^1].Type == PolicyLexer.NUMBER);
        return values.Concat(Offers.Values(line[^1].Is("|") ? ["any"] : []));
    }
}
