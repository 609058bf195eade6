using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Syntax;

/// <summary>Words a slip of grammar for an author who is no programmer.</summary>
internal static class SyntaxErrors
{
    public static Diagnostic TooDeep(Place place, int limit) =>
        Diagnostic.Error(1009, place, $"this condition is nested more than {limit} deep", "give its parts names with 'term'");

    public static Diagnostic Explain(Stumble stumble)
    {
        if (stumble.Found is not { } found)
        {
            return EndsTooSoon(stumble);
        }

        var wantsText = stumble.Expected.Contains(PolicyLexer.STRING) && !stumble.Line[stumble.Index - 1].Text.StartsWith('"');
        var isWordLike = found.Type != PolicyLexer.STRAY && !found.Is(",", ")", "(", "|", ":", "@");
        return found.Type == PolicyLexer.UNCLOSED_STRING ? UnclosedText(found)
            : stumble.Index == 0 && isWordLike ? UnknownLine(found)
            : Spelling.Closest(found.Text, stumble.Keywords.Where(word => char.IsLetter(word[0]))) is { } meant && found.Text.Length > 1
                ? Misspelt(found, meant)
            : wantsText && stumble.Line[stumble.Index - 1].Type != PolicyLexer.STRING && (isWordLike || found.Text is "'" or "\u2018")
                ? Unquoted(stumble)
            : stumble.Expected.Contains(PolicyLexer.DATE) && stumble.Line[0].Is("effective") ? NotADate(stumble)
            : found.Type == PolicyLexer.STRAY ? StrayMark(found)
            : isWordLike && stumble.Expects(",") && !StartsTest(stumble) ? MissingComma(found)
            : stumble.Expects("or") ? MissingJoin(found)
            : Unexpected(stumble, found);
    }

    private static Diagnostic UnknownLine(IToken found)
    {
        var word = found.Text.ToLowerInvariant();
        return LineParser.DirectiveKeywords.Contains(word)
            ? Diagnostic.Error(1002, found.Place(), $"'{found.Text}' needs a strength before it", "start the line with must, should, may, should not or must not")
            : Diagnostic.Error(1001, found.Place(), $"a line cannot start with '{found.Text}'", word switch
            {
                "shall" or "will" => "write 'must'",
                "if" => "write 'when'",
                _ => Spelling.Help(word, [.. LineParser.DeclarationKeywords, .. LineParser.ClauseKeywords])
                    ?? "to run on from the line above, end that line with a comma, 'and' or 'or'; a comment starts with #",
            });
    }

    private static Diagnostic Misspelt(IToken found, string meant) =>
        Diagnostic.Error(1003, found.Place(), $"'{found.Text}' is not a word of the language", $"did you mean '{meant}'?");

    private static Diagnostic UnclosedText(IToken found) =>
        Diagnostic.Error(1004, found.Place(), "this text has no closing quotation mark", "end it with \" on the same line; long text goes on in new quotation marks on the next line");

    private static Diagnostic Unquoted(Stumble stumble)
    {
        var rest = stumble.Found!.Place().Through(stumble.Line[^1].Place());
        return Diagnostic.Error(1005, rest, "this needs double quotation marks", $"write \"{Words.OneLine(rest.Text).Trim('\'', '"', '\u2018', '\u2019')}\"");
    }

    private static Diagnostic NotADate(Stumble stumble) =>
        Diagnostic.Error(1010, stumble.Found!.Place().Through(stumble.Line[^1].Place()), "this is not a date", "write year, month and day, as in 2011-10-31");

    private static Diagnostic MissingComma(IToken found) =>
        Diagnostic.Error(1006, found.Place(), $"a comma is missing before '{found.Text}'", "put a comma between the items; a name of several words is joined by hyphens");

    private static Diagnostic MissingJoin(IToken found) => Diagnostic.Error(1007, found.Place(), $"'{found.Text}' does not continue the condition", found.Is(",")
        ? "join tests with 'and' or 'or'; for several values write 'is one of'"
        : "join tests with 'and' or 'or'; a test reads like 'alert is warning' or 'magnitude >= 7.0'");

    private static Diagnostic StrayMark(IToken found)
    {
        var shown = char.IsControl(found.Text[0]) || char.IsSurrogate(found.Text[0]) ? $"U+{(int)found.Text[0]:X4}" : found.Text;
        return Diagnostic.Error(1008, found.Place(), $"'{shown}' has no meaning here", found.Text switch
        {
            "=" => "write 'is'; comparisons are <, <=, > and >=",
            "!" or "\u2260" => "write 'not' or 'is not'",
            "&" => "write 'and'",
            "\u2265" => "write >=",
            "\u2264" => "write <=",
            "\u2013" or "\u2014" => "write a plain hyphen in a name or a date, and 'to' in a range",
            "\u00B0" => "write degrees as 18.5N or 66W",
            "/" or "*" => "a comment starts with #",
            _ => "remove it, or put it inside quotation marks",
        });
    }

    private static Diagnostic EndsTooSoon(Stumble stumble) =>
        Diagnostic.Error(1011, stumble.Line[^1].Place(), $"something is missing after '{stumble.Line[^1].Text}'", $"add {Wanted(stumble)}");

    private static Diagnostic Unexpected(Stumble stumble, IToken found) =>
        Diagnostic.Error(1012, found.Place(), $"'{found.Text}' does not belong here", $"what fits here is {Wanted(stumble)}");

    private static bool StartsTest(Stumble stumble) =>
        stumble.Expects("or") && stumble.Line.ElementAtOrDefault(stumble.Index + 1)?.Is("is", "in", "<", "<=", ">", ">=") == true;

    private static string Wanted(Stumble stumble) => stumble.Index == 0 ? "a word such as 'rule' or 'when'" : Words.List(
        [
            .. stumble.Keywords.Select(word => $"'{word}'"),
            .. stumble.Expected.Order().Select(type => type switch
            {
                PolicyLexer.WORD => "a name",
                PolicyLexer.NUMBER => "a number",
                PolicyLexer.DATE => "a date",
                PolicyLexer.STRING => "text in quotation marks",
                _ => null,
            }).OfType<string>(),
            .. stumble.Expected.Contains(TokenConstants.EOF) ? ["the end of the line"] : Array.Empty<string>(),
        ],
        "or");
}
