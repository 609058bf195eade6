using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Syntax;

/// <summary>From ANTLR's tokens and nodes to places, names and text.</summary>
internal static class TokenExtensions
{
    /// <summary>Every token, with comments and line ends.</summary>
    public static IList<IToken> Of(SourceText source) =>
        new PolicyLexer(new SourceStream(source), TextWriter.Null, TextWriter.Null).GetAllTokens();

    /// <summary>The keyword or mark that a type of token stands for, if it stands for just one.</summary>
    public static string? Literal(int type) => type > 0 ? PolicyParser.DefaultVocabulary.GetLiteralName(type)?[1..^1] : null;

    public static bool Is(this IToken token, params ReadOnlySpan<string> literals) =>
        token.Type is > 0 and < PolicyLexer.DATE && literals.Contains(token.Text.ToLowerInvariant());

    public static SourcePlace Place(this IToken token) =>
        ((SourceStream)token.InputStream).Source.At(token.StartIndex, token.StopIndex - token.StartIndex + 1);

    public static SourcePlace Place(this ParserRuleContext node) => node.Start.Place().Through(node.Stop.Place());

    /// <summary>The word that starts a line.</summary>
    public static string Keyword(this ParserRuleContext node) => node.Start.Text.ToLowerInvariant();

    public static Name ToName(this PolicyParser.NameContext name) => new(name.Start.Text);

    public static IEnumerable<PolicyParser.NameContext> NamesIn(ParserRuleContext node) =>
        node is PolicyParser.NameContext name ? [name] : node.GetRuleContexts<ParserRuleContext>().SelectMany(NamesIn);

    public static string Unquote(this IToken quoted) => Words.OneLine(TextDecoder.StraightenQuotes(quoted.Text[1..^1]));

    public static string Unquote(this PolicyParser.TextContext text) =>
        string.Join(' ', text.STRING().Select(part => part.Symbol.Unquote()));

    private sealed class SourceStream(SourceText source) : AntlrInputStream(source.Text)
    {
        public SourceText Source => source;
    }
}
