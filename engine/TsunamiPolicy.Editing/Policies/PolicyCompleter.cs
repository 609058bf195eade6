using Antlr4.Runtime;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Language.Binding;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Editing.Policies;

/// <summary>What can come next. The grammar gives the keywords, and the words so far decide which names fit.</summary>
internal sealed class PolicyCompleter(PolicyDocument document)
{
    private const string StandIn = "x";

    private readonly CompletionSource source = new(document);

    public Completion? At(SourcePlace typed)
    {
        // The stand-in for the word being typed shows which logical line it belongs to, and whether it is in text or a comment.
        var start = new SourceText("", document.Source.Text[..typed.Start] + StandIn);
        var lines = LogicalLines.Of(start).ToList();
        if (lines is not [.., [.., var last] line] || last.StopIndex != typed.Start || SyntaxLimits.Check(line) is not null)
        {
            return null;
        }

        if (last.Type == PolicyLexer.UNCLOSED_STRING)
        {
            var inside = document.Source.At(last.StartIndex + 1, typed.End - last.StartIndex - 1);
            return line[0].Is("cite") ? new Completion(inside, [.. source.Sections("")]) : null;
        }

        var block = lines[Math.Max(0, lines.FindLastIndex(each => LineParser.StartsDeclaration(each[0])))..];
        return new Completion(typed, [.. Suggest([.. line.SkipLast(1)], block).DistinctBy(each => each.Text)]);
    }

    private static IEnumerable<Suggestion> Keywords(IEnumerable<string> words) =>
        words.Where(word => char.IsLetter(word[0])).Select(word => new Suggestion(word, TokenClass.Keyword, KeywordHelp.Of(word)));

    private IEnumerable<Suggestion> Suggest(List<IToken> line, List<IReadOnlyList<IToken>> block)
    {
        if (line.Count == 0)
        {
            return Keywords([.. BlockShapes.ClausesOf(block[0][0].Text.ToLowerInvariant()), .. LineParser.DeclarationKeywords]);
        }

        var next = LineParser.Next(line);
        if (next.Index < line.Count)
        {
            return [];
        }

        if (line[0].Is("cite") && next.Expected.Contains(PolicyLexer.STRING))
        {
            return source.Sections("\"");
        }

        var names = next.Expected.Contains(PolicyLexer.WORD) ? Names(line, block) : [];
        return [.. names, .. Keywords(next.Keywords)];
    }

    private IEnumerable<Suggestion> Names(List<IToken> line, List<IReadOnlyList<IToken>> block)
    {
        if (line[0].Is("|"))
        {
            return Cell(line, block);
        }

        var opening = line.FindIndex(token => token.Is("when", "means", "covers", "that", "given"));
        if (opening >= 0)
        {
            return InCondition(line[opening..]);
        }

        return line[0].Text.ToLowerInvariant() switch
        {
            "include" => source.Versions(),
            "offices" => source.Offices(),
            "languages" => source.TemplateLanguages(),
            "overrides" => source.Symbols(SymbolKind.Rule).Where(rule => rule.Text != block[0].ElementAtOrDefault(1)?.Text),
            "except" => source.Symbols(SymbolKind.Area),
            "header" => CompletionSource.Values(Words.Of<ChecklistField>()),
            "while" => CompletionSource.Values([Level.Warning.Word(), Level.Advisory.Word(), Level.Watch.Word()]),
            "content" or "template" => source.Templates(),
            "zones" => source.Zones(),
            "transmitters" => source.Transmitters(),
            "says" => CompletionSource.TemplateContent(),
            "box" => CompletionSource.Units(line.Any(token => token.Is(",")) ? Facts.Longitude : Facts.Latitude),
            "option" or "question" when line[^1].Is("default", "assume") => Choices(line),
            "discourage" => Choices(block[0]),
            _ when LineParser.StartsDeclaration(line[0]) => [],
            _ => InDirective(line),
        };
    }

    private static IEnumerable<Suggestion> Choices(IReadOnlyList<IToken> head) =>
        CompletionSource.Values(head.Skip(3).TakeWhile(token => !token.Is(",")).Where(token => !token.Is("|")).Select(token => token.Text));

    private IEnumerable<Suggestion> InDirective(List<IToken> line) => line[^1].Text.ToLowerInvariant() switch
    {
        _ when line[^1].Type == PolicyLexer.NUMBER => CompletionSource.Values(["minutes", "hours"]),
        "activate" => source.Codes(withOptions: line[0].Is("must", "should", "may")),
        "script" or "using" => source.Templates(),
        "in" or "and" => source.Languages(),
        "issue" => source.AlreadyUsed<Directive.Issue>(issue => $"{issue.Product}"),
        "by" => source.AlreadyUsed<Directive.Notify>(notify => $"{notify.Means}"),
        "notify" => source.Symbols(SymbolKind.Contact),
        "to" => source.Symbols(SymbolKind.Channel),
        "under" => source.OptionsWithAgreement(),
        "each" or "every" => CompletionSource.Values(["hour"]),
        "caller" => source.Offices(),
        "checklist" => source.Symbols(SymbolKind.Checklist),
        _ => [],
    };

    private IEnumerable<Suggestion> InCondition(List<IToken> words)
    {
        var isGiven = words[0].Is("given");
        var start = words.FindLastIndex(token => token.Is("and", "or", "(") || (isGiven && token.Is(",")));
        var test = words.Skip(Math.Max(0, start) + 1).SkipWhile(token => token.Is("not")).ToList();
        return test switch
        {
            [] => isGiven ? source.Symbols(SymbolKind.Fact, SymbolKind.Option, SymbolKind.Question) : source.Testable(),
            [var first, .., var last] when last.Is("in") && new Name(first.Text) != ConditionBinder.Epicenter =>
                source.Symbols(SymbolKind.Group),
            [.., var last] when last.Is("in") => source.Symbols(SymbolKind.Area),
            _ => source.ValuesOf(new Name(test[0].Text), afterNumber: test[^1].Type == PolicyLexer.NUMBER),
        };
    }

    private IEnumerable<Suggestion> Cell(List<IToken> line, List<IReadOnlyList<IToken>> block)
    {
        if (block.SkipLast(1).FirstOrDefault(each => each[0].Is("|")) is not { } first)
        {
            return [.. source.Testable(), .. CompletionSource.Values([$"{Table.ProductColumn}"])];
        }

        var headings = first.Where(token => !token.Is("|")).Select(token => new Name(token.Text)).ToList();
        var column = line.Count(token => token.Is("|")) - 1;
        if (column >= headings.Count - 1)
        {
            return column == headings.Count - 1 && headings[column] == Table.ProductColumn
                ? CompletionSource.Values(Enum.GetValues<ExpectedProduct>().Select(product => product.Word()))
                : [];
        }

        var values = headings[column] == new Name("area") || headings[column] == ConditionBinder.Epicenter
            ? source.Symbols(SymbolKind.Area)
            : source.ValuesOf(headings[column], afterNumber: line[^1].Type == PolicyLexer.NUMBER);
        return line[^1].Is("|") ? values.Concat(CompletionSource.Values(["any"])) : values;
    }
}
