using Antlr4.Runtime;
using Antlr4.Runtime.Misc;
using TsunamiPolicy.Language.Generated;

namespace TsunamiPolicy.Language.Syntax;

internal static class LineParser
{
    private static IReadOnlySet<string> NameKeywords => field ??= FirstWordsOf(PolicyParser.RULE_name).ToHashSet();

    public static IReadOnlyList<string> DeclarationKeywords => field ??= FirstWordsOf(PolicyParser.RULE_declaration);

    public static IReadOnlyList<string> ClauseKeywords => field ??= FirstWordsOf(PolicyParser.RULE_clause);

    public static IReadOnlyList<string> DirectiveKeywords => field ??= FirstWordsOf(PolicyParser.RULE_directive);

    public static bool CanBeName(string keyword) => NameKeywords.Contains(keyword);

    public static bool StartsDeclaration(IToken token) => DeclarationKeywords.Contains(TokenExtensions.Literal(token.Type));

    public static bool StartsLine(IToken token) => StartsDeclaration(token) || ClauseKeywords.Contains(TokenExtensions.Literal(token.Type));

    /// <summary>What could follow the start of a line, which need not be whole.</summary>
    public static ParseFailure Next(IReadOnlyList<IToken> start) => Diagnose([.. start, new CommonToken(PolicyLexer.STRAY, "?")]);

    public static PolicyParser.LineContext? Parse(IReadOnlyList<IToken> line) => Run(line, new Bail());

    /// <summary>Reads a bad line again, this time noting what each step would have taken.</summary>
    public static ParseFailure Diagnose(IReadOnlyList<IToken> line)
    {
        var recorder = new Recorder();
        Run(line, recorder);
        return new ParseFailure(line, recorder.Index, recorder.Expected);
    }

    private static PolicyParser.LineContext? Run(IReadOnlyList<IToken> line, Bail strategy)
    {
        var tokens = new CommonTokenStream(new ListTokenSource([.. line]));
        var parser = new PolicyParser(tokens, TextWriter.Null, TextWriter.Null) { ErrorHandler = strategy };
        try
        {
            return parser.line();
        }
        catch (ParseCanceledException)
        {
            return null;
        }
    }

    private static string[] FirstWordsOf(int rule)
    {
        var types = PolicyParser._ATN.NextTokens(PolicyParser._ATN.ruleToStartState[rule]).ToList();
        return [.. types.Select(TokenExtensions.Literal).OfType<string>()];
    }

    private class Bail : BailErrorStrategy
    {
        public override void ReportError(Parser recognizer, RecognitionException e)
        {
        }
    }

    private sealed class Recorder : Bail
    {
        public int Index { get; private set; }

        public HashSet<int> Expected { get; } = [];

        public override void Sync(Parser recognizer) => Note(recognizer);

        public override void ReportError(Parser recognizer, RecognitionException e) => Note(recognizer);

        public override IToken RecoverInline(Parser recognizer)
        {
            Note(recognizer);
            return base.RecoverInline(recognizer);
        }

        private void Note(Parser parser)
        {
            if (parser.CurrentToken.TokenIndex != Index)
            {
                Index = parser.CurrentToken.TokenIndex;
                Expected.Clear();
            }

            Expected.UnionWith(parser.GetExpectedTokens().ToList());
        }
    }
}
