using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Syntax;

/// <summary>Bounds far beyond any real policy, which keep every later step quick and its recursion shallow.</summary>
internal static class SyntaxLimits
{
    public const int DeepestNesting = 32;
    public const int LongestName = 100;
    public const int MostWordsInLine = 2_000;
    public const int MostLines = 5_000;

    public static Diagnostic TooManyLines(SourcePlace place) =>
        TooLong(place, $"this file has more than {MostLines:N0} lines", "move some declarations to a policy that this one includes");

    public static Diagnostic? Check(IReadOnlyList<IToken> line)
    {
        if (line.Count > MostWordsInLine)
        {
            return TooLong(line[0].Place(), $"this line has more than {MostWordsInLine:N0} words", "give its parts names with 'term'");
        }

        // The parser recurses for each '(' and each 'not' in a row.
        int open = 0, negations = 0;
        foreach (var token in line)
        {
            if (token.Is("("))
            {
                open++;
            }
            else if (token.Is(")") && open > 0)
            {
                open--;
            }

            negations = token.Is("not") ? negations + 1 : 0;
            if (open + negations > DeepestNesting)
            {
                return Diagnostic.Error(
                    1009, token.Place(), $"this condition is nested more than {DeepestNesting} deep", "give its parts names with 'term'");
            }

            if (token.Type == PolicyLexer.WORD && token.StopIndex - token.StartIndex >= LongestName)
            {
                return TooLong(token.Place(), $"this name has more than {LongestName} letters", "shorten it");
            }
        }

        return null;
    }

    private static Diagnostic TooLong(SourcePlace place, string message, string help) => Diagnostic.Error(1013, place, message, help);
}
