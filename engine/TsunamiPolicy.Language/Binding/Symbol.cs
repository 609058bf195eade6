using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Binding;

internal enum SymbolKind
{
    Fact,
    Option,
    Question,
    Term,
    Area,
    Table,
    Contact,
    Checklist,
    Rule,
    Guarantee,
    Promise,
    Group,
    Channel,
}

/// <param name="Declaration">Null for a built-in fact.</param>
internal sealed record Symbol(SymbolKind Kind, Name Name, SourcePlace? Declaration);

/// <summary>A place where a symbol is named, its declaration included.</summary>
internal sealed record SymbolMention(SourcePlace Place, Symbol Symbol);
