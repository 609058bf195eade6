using Antlr4.Runtime;
using TsunamiPolicy.Language.Generated;

namespace TsunamiPolicy.Language.Syntax;

/// <summary>Where a line stops making sense, and what could have stood there.</summary>
/// <param name="Index">Into the line's tokens; their count when the line ends too soon.</param>
internal sealed record ParseFailure(IReadOnlyList<IToken> Line, int Index, IReadOnlySet<int> Expected)
{
    public IToken? Found => Line.ElementAtOrDefault(Index);

    public IToken? Previous => Line.ElementAtOrDefault(Index - 1);

    /// <summary>The keywords that fit, without those that only fit as names.</summary>
    public IReadOnlyList<string> Keywords =>
        [.. Expected.Select(TokenExtensions.Literal).OfType<string>()
            .Where(word => !Expected.Contains(PolicyLexer.WORD) || !LineParser.CanBeName(word))];

    public bool Expects(string literal) => Expected.Any(type => TokenExtensions.Literal(type) == literal);
}
