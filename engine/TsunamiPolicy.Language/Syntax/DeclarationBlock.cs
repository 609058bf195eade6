using Antlr4.Runtime;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Syntax;

/// <summary>A declaration with the clauses that follow it.</summary>
/// <param name="head">Null when its first line could not be read.</param>
/// <param name="name">What it declares, as far as that can be told.</param>
internal sealed class DeclarationBlock(DeclarationContext? head, string keyword, Name? name, SourcePlace namePlace)
{
    public DeclarationContext? Head { get; } = head;

    public string Keyword { get; } = keyword;

    public Name? Name { get; } = name;

    /// <summary>Of the name, or else of the first line.</summary>
    public SourcePlace Place { get; } = namePlace;

    public List<ClauseContext> Clauses { get; } = [];

    /// <summary>Those that could be read, the head first.</summary>
    public IEnumerable<ParserRuleContext> Lines => Head is null ? Clauses : [Head, .. Clauses];

    /// <summary>One of its lines could not be read, so nothing can be called missing from it.</summary>
    public bool HasBadLine { get; set; }

    /// <summary>The first words of its lines that start with no known word. Each line may be a declaration that lost its keyword.</summary>
    public List<IToken> UnknownStarts { get; } = [];

    public IEnumerable<T> All<T>()
        where T : ClauseContext => Clauses.OfType<T>();

    public T? One<T>()
        where T : ClauseContext => All<T>().FirstOrDefault();
}
