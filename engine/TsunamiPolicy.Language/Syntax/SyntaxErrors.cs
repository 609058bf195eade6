using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Model.Text.Diagnostic;

namespace TsunamiPolicy.Language.Syntax;

/// <summary>Words a slip of grammar for an author who is no programmer.</summary>
internal static class SyntaxErrors
{
    private const int LongestQuoted = 40;

    public static Diagnostic Explain(ParseFailure failure)
    {
        if (failure.Found is not { } found)
        {
            return EndsTooSoon(failure);
        }

        if (found.Type == PolicyLexer.UNCLOSED_STRING)
        {
            return UnclosedText(found);
        }

        if (failure.Previous is not { } previous)
        {
            return BadStart(failure, found);
        }

        if (PlainEnglish.Advice(failure, found, previous) is { } rewording)
        {
            return Unexpected(failure, found) with { Help = rewording };
        }

        if (FindMisspelt(failure, found, previous) is { } misspelt)
        {
            return misspelt;
        }

        var wantsText = failure.Expected.Contains(PolicyLexer.STRING) && previous.Type != PolicyLexer.STRING;
        if (wantsText && (IsWordLike(found) || found.Text is "'" or "\u2018" or "\u2019" or "("))
        {
            return Unquoted(failure);
        }

        if (failure.Line[0].Is("effective") && failure.Index == 1)
        {
            return NotADate(failure);
        }

        if (found.Type == PolicyLexer.STRAY)
        {
            return StrayMark(found);
        }

        if (Advice(failure, found, previous) is { } advice)
        {
            return Unexpected(failure, found) with { Help = advice };
        }

        if (IsWordLike(found) && FitsAfterComma(failure, found) && !StartsTest(failure))
        {
            return MissingComma(found);
        }

        if (failure.Expects("or") && !found.Is(")"))
        {
            return MissingJoin(found);
        }

        return Unexpected(failure, found);
    }

    private static bool IsWordLike(IToken token) => token.Type != PolicyLexer.STRAY && !token.Is(",", ")", "(", "|", ":", "@");

    private static Diagnostic BadStart(ParseFailure failure, IToken found) => found switch
    {
        _ when IsWordLike(found) => UnknownLine(found),
        { Type: PolicyLexer.STRAY } => StrayMark(found),
        _ => Unexpected(failure, found),
    };

    private static string Shown(IToken token) =>
        token.Text.Length > LongestQuoted ? Words.OneLine(token.Text[..LongestQuoted]) + "..." : Words.OneLine(token.Text);

    private static Diagnostic UnknownLine(IToken found)
    {
        var word = found.Text.ToLowerInvariant();
        if (LineParser.DirectiveKeywords.Contains(word))
        {
            return Error(1002, found.Place(), $"'{found.Text}' needs a strength before it", "start the line with must, should or may");
        }

        var help = word switch
        {
            "shall" or "will" => "write 'must'",
            "if" => "write 'when'",
            _ => Spelling.Help(word, [.. LineParser.DeclarationKeywords, .. LineParser.ClauseKeywords])
                ?? "to run on from the line above, end that line with a comma, 'and' or 'or'; a comment starts with #",
        };
        return Error(1001, found.Place(), $"a line cannot start with '{Shown(found)}'", help);
    }

    private static Diagnostic? FindMisspelt(ParseFailure failure, IToken found, IToken previous)
    {
        static Diagnostic? Among(IToken word, IEnumerable<string> keywords) =>
            word is { Type: PolicyLexer.WORD, Text.Length: > 1 } && Spelling.Closest(word.Text, keywords) is { } meant
                ? Error(1003, word.Place(), $"'{word.Text}' is not a word of the language", $"did you mean '{meant}'?")
                : null;

        // A misspelt keyword can pass for a unit or a name, and then the line only fails on the word after it.
        var before = failure.Index < 2 || previous.Type != PolicyLexer.WORD
            ? []
            : LineParser.Next([.. failure.Line.Take(failure.Index - 1)]).Keywords.Where(word => word.Length > 2);
        return Among(found, failure.Keywords.Where(word => char.IsLetter(word[0]))) ?? Among(previous, before);
    }

    private static string? Advice(ParseFailure failure, IToken found, IToken previous)
    {
        var isText = found.Type == PolicyLexer.STRING;
        var isWord = found.Type == PolicyLexer.WORD;
        var isNumber = found.Type == PolicyLexer.NUMBER;
        var touchesText = previous.Type == PolicyLexer.STRING && previous.StopIndex + 1 == found.StartIndex;
        var isAmongChoices = failure.Expects("|") && failure.Line[0].Is("option", "question");
        var followsDeclaredName = failure.Index == 2 && LineParser.StartsDeclaration(failure.Line[0]) && previous.Type == PolicyLexer.WORD;
        return found switch
        {
            _ when found.Is("|") && previous.Is("|") => "write 'any' in a cell that does not matter",
            _ when isNumber && found.Text[0] == '-' && failure.Expects("to") => "write a range with 'to', as in 6.5 to 7.8",
            _ when found.Is("not") && previous.Is("may") => "write 'must not' or 'should not'",
            _ when found.Is(")") && !failure.Expects(")") && failure.Expects("or") => "remove it, or add the '(' that it closes",
            _ when isText && failure.Expected.Contains(PolicyLexer.WORD) => "a name is written without quotation marks",
            _ when touchesText && !isText && !found.Is(",") => "inside text, use single quotation marks",
            _ when isAmongChoices && found.Is(",") => "put '|' between the values",
            _ when followsDeclaredName && char.IsLetter(found.Text[0]) && !failure.Expects(":") =>
                "a name of several words is joined by hyphens",
            _ when (isWord || isNumber) && failure.Expects("is") && !failure.Expects(",") && !StartsTest(failure) =>
                $"a test reads like '{previous.Text} is {found.Text}'",
            _ when isAmongChoices && isWord => "put '|' between the values",
            _ => null,
        };
    }

    private static Diagnostic UnclosedText(IToken found) => Error(
        1004,
        found.Place(),
        "this text has no closing quotation mark",
        "end it with \" on the same line; long text goes on in new quotation marks on the next line");

    private static Diagnostic Unquoted(ParseFailure failure)
    {
        // A section's number and its title are quoted apart.
        var last = failure.Line.Skip(failure.Index).TakeWhile(token => token.Type != PolicyLexer.STRING).LastOrDefault() ?? failure.Found!;
        var rest = failure.Found!.Place().Through(last.Place());
        var parts = failure.Line[0].Is("cite") ? rest.Text.Split(',', StringSplitOptions.RemoveEmptyEntries) : [rest.Text];
        var quoted = parts.Select(part => $"\"{Words.OneLine(part).Trim('\'', '"', '\u2018', '\u2019')}\"");
        return Error(1005, rest, "this needs double quotation marks", $"write {string.Join(", ", quoted)}");
    }

    private static Diagnostic NotADate(ParseFailure failure) => Error(
        1010,
        failure.Found!.Place().Through(failure.Line[^1].Place()),
        "this is not a date",
        "write year, month and day, as in 2011-10-31");

    private static Diagnostic MissingComma(IToken found) => Error(
        1006,
        found.Place(),
        $"a comma is missing before '{Shown(found)}'",
        "put a comma between the items; a name of several words is joined by hyphens");

    private static Diagnostic MissingJoin(IToken found) => Error(
        1007,
        found.Place(),
        $"'{Shown(found)}' does not continue the condition",
        found.Is(",")
            ? "join tests with 'and' or 'or'; for several values write 'is one of'"
            : "join tests with 'and' or 'or'; a test reads like 'alert is warning' or 'magnitude >= 7.0'");

    private static Diagnostic StrayMark(IToken found)
    {
        var shown = char.IsControl(found.Text[0]) || char.IsSurrogate(found.Text[0]) ? $"U+{(int)found.Text[0]:X4}" : found.Text;
        return Error(1008, found.Place(), $"'{shown}' has no meaning here", found.Text switch
        {
            "=" => "write 'is'; comparisons are <, <=, > and >=",
            "!" or "\u2260" => "write 'not' or 'is not'",
            "&" => "write 'and'",
            "\u2265" => "write '>='",
            "\u2264" => "write '<='",
            "-" or "\u2013" or "\u2014" => "write a plain hyphen in a name or a date, with no spaces, and 'to' in a range",
            "\u00B0" => "write degrees as 18.5N or 66W",
            "/" or "*" => "a comment starts with #",
            [var letter] when char.IsLetter(letter) => "a name takes only the letters a to z, digits and hyphens",
            _ => "remove it, or put it inside quotation marks",
        });
    }

    private static Diagnostic EndsTooSoon(ParseFailure failure)
    {
        var (first, last) = (failure.Line[0], failure.Line[^1]);
        var help = last switch
        {
            _ when last.Is(",", "and", "or") => $"remove it, or add {Wanted(failure)}",
            _ when failure.Expects(")") => "add the ')' that closes the '('",
            _ when first.Is("option") && failure.Expects(",") => "add the value for offices that choose none, as in ', default no'",
            _ when first.Is("|") && failure.Expects("|") => "end the row with '|'",
            _ => $"add {Wanted(failure)}",
        };
        return Error(1011, last.Place(), $"something is missing after '{Shown(last)}'", help);
    }

    private static Diagnostic Unexpected(ParseFailure failure, IToken found) =>
        Error(1012, found.Place(), $"'{Shown(found)}' does not belong here", $"what fits here is {Wanted(failure)}");

    private static bool FitsAfterComma(ParseFailure failure, IToken found) =>
        failure.Expected.Where(type => TokenExtensions.Literal(type) == ",").Any(comma =>
            LineParser.Next([.. failure.Line.Take(failure.Index), new CommonToken(comma, ",")]).Expected.Contains(found.Type));

    private static bool StartsTest(ParseFailure failure) =>
        failure.Expects("or") && failure.Line.ElementAtOrDefault(failure.Index + 1)?.Is("is", "in", "<", "<=", ">", ">=") == true;

    private static string Wanted(ParseFailure failure)
    {
        if (failure.Index == 0)
        {
            return "a word such as 'rule' or 'when'";
        }

        var wanted = failure.Keywords.Select(word => $"'{word}'").ToList();
        wanted.AddRange(failure.Expected.Order().Select(KindInWords).OfType<string>());
        if (failure.Expected.Contains(TokenConstants.EOF))
        {
            wanted.Add("the end of the line");
        }

        return Words.List(wanted, "or");
    }

    private static string? KindInWords(int tokenType) => tokenType switch
    {
        PolicyLexer.WORD => "a name",
        PolicyLexer.NUMBER => "a number",
        PolicyLexer.DATE => "a date",
        PolicyLexer.STRING => "text in quotation marks",
        _ => null,
    };
}
