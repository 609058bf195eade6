using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;

namespace TsunamiPolicy.Language.Syntax;

/// <summary>How to say in the language what an author wrote as ordinary English.</summary>
internal static class PlainEnglish
{
    private static readonly string[] Articles = ["a", "an", "the"];

    private static readonly string[] Comparing = ["at", "between", "greater", "more", "less", "above", "over", "below", "under"];

    public static string? Advice(ParseFailure failure, IToken found, IToken previous)
    {
        if (failure.Line[0].Is("script", "while"))
        {
            return ForPromise(failure, found, previous);
        }

        var (word, before) = (found.Text.ToLowerInvariant(), previous.Text.ToLowerInvariant());
        var isDuty = failure.Line[0].Is("must", "should", "may");
        var followsIs = failure.Line.ElementAtOrDefault(failure.Index - 2)?.Is("is") == true;
        var isLastWord = found.Type == PolicyLexer.WORD && failure.Line.ElementAtOrDefault(failure.Index + 1)?.Is(",") != false;
        return word switch
        {
            "but" when failure.Expects("or") => "write 'and'",
            "unless" when failure.Expects("or") => "write 'and not'",
            "then" when failure.Expects("or") => "leave out 'then', and put each duty on a line of its own",
            "every" when failure.Expects("at") || failure.Expects("least") => "say 'at least every', as in 'at least every 2 hours'",
            "again" or "repeat" when isDuty && failure.Expects("at") => "say 'at least every', as in 'at least every 15 minutes'",
            "every" or "each" when isDuty && failure.Expects("again") => "say 'again every', as in 'again every 60 minutes'",
            "and" when isDuty => "give each duty a line of its own, starting with must, should or may",
            "in" when previous.Is("is") && failure.Index > 1 => "leave out 'is', as in 'zone in my-group'",
            _ when (previous.Is("is") && Comparing.Contains(word)) || (followsIs && Comparing.Contains(before)) =>
                "a comparison reads like 'magnitude >= 7.0', and a range like 'magnitude is 6.5 to 7.8'",

            // Quoting the word would pass, as a remark, and the call would be lost.
            _ when isDuty && failure.Line[1].Is("notify") && previous.Is(",") && isLastWord =>
                "give each contact a line of its own; a remark goes in quotation marks",
            _ when Articles.Contains(word) && !failure.Expected.Contains(PolicyLexer.STRING) => $"leave out '{found.Text}'",
            _ when Articles.Contains(before) && FitsInPlaceOfPrevious(failure, found) => $"leave out '{previous.Text}'",
            _ => null,
        };
    }

    private static string? ForPromise(ParseFailure failure, IToken found, IToken previous)
    {
        var followsPhrase = previous.Type == PolicyLexer.STRING;
        return found.Text.ToLowerInvariant() switch
        {
            _ when failure.Line[0].Is("while") => "write it like 'while warning or advisory stands nearby'",
            _ when followsPhrase && found.Type == PolicyLexer.STRING => "put a comma or 'or' between the phrases",
            "and" when followsPhrase => "give each phrase that must be said a line of its own; any other list takes commas and 'or'",
            "in" when followsPhrase => "the language comes first, as in 'script in en says'; a place reads 'within the first 30 words'",
            _ when followsPhrase => "'says' can end with 'within the first 30 words', and 'never says' with 'unless after \"not\"'",
            "must" or "should" or "does" or "always" => "write 'says', 'never says' or 'has at most'",
            _ => null,
        };
    }

    private static bool FitsInPlaceOfPrevious(ParseFailure failure, IToken found) =>
        failure.Index > 1 && LineParser.Next([.. failure.Line.Take(failure.Index - 1)]).Expected.Contains(found.Type);
}
