using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>
/// The names of a policy and all that it includes, and the diagnostics so far. Throughout binding, null stands for something
/// whose error has been reported, so that nothing built on it reports another.
/// </summary>
internal sealed class Scope
{
    public const int LongestChain = 50;

    private static readonly SymbolKind[] Testable =
        [SymbolKind.Fact, SymbolKind.Option, SymbolKind.Question, SymbolKind.Term, SymbolKind.Area, SymbolKind.Table];

    private readonly Dictionary<(SymbolKind Family, Name Name), Entry> entries = [];
    private readonly HashSet<Name> unreadable = [];
    private readonly HashSet<Diagnostic> diagnostics = [];
    private readonly List<Mention> mentions = [];
    private int depth;

    public Scope()
    {
        foreach (var fact in Facts.BuiltIn)
        {
            entries.Add((SymbolKind.Fact, fact.Name), new Entry(new Symbol(SymbolKind.Fact, fact.Name, null), () => fact));
        }
    }

    public IReadOnlyCollection<Diagnostic> Diagnostics => diagnostics;

    public IReadOnlyList<Mention> Mentions => mentions;

    public IEnumerable<Symbol> Symbols => entries.Values.Select(entry => entry.Symbol);

    /// <summary>An included file is missing, so any unknown name might be one of its own.</summary>
    public bool IsIncomplete { get; set; }

    public void Report(Diagnostic diagnostic) => diagnostics.Add(diagnostic);

    public T? Fail<T>(Diagnostic diagnostic)
    {
        Report(diagnostic);
        return default;
    }

    /// <summary>Binding waits for the first use, so that the order of the file means nothing.</summary>
    public void Declare(SymbolKind kind, Block block, Func<object?> bind)
    {
        var entry = new Entry(new Symbol(kind, block.Name!, block.Place), bind);
        if (entries.TryAdd((FamilyOf(kind), block.Name!), entry))
        {
            mentions.Add(new Mention(block.Place, entry.Symbol));
        }
        else
        {
            Report(Errors.DeclaredTwice(block.Place, entries[(FamilyOf(kind), block.Name!)].Symbol.Declaration));
        }
    }

    public void DeclareUnreadable(Name name) => unreadable.Add(name);

    public bool Has(SymbolKind kind, Name name) => entries.GetValueOrDefault((FamilyOf(kind), name))?.Symbol.Kind == kind;

    public bool IsUnreadable(Name name) => IsIncomplete || unreadable.Contains(name);

    /// <summary>A fact, or else the option, question, term, area or table of that name.</summary>
    public object? FindTestable(NameContext name) => Find(name, Testable, "fact or term") switch
    {
        LocalOption option => option.Fact,
        PolicyQuestion question => question.Fact,
        var other => other,
    };

    public T? Find<T>(SymbolKind kind, NameContext name)
        where T : class => Find(name, [kind], kind.Word()) as T;

    /// <summary>Binds every declaration of a kind, in the order of the files.</summary>
    public IReadOnlyList<T> All<T>(SymbolKind kind) =>
        [.. entries.Values.Where(entry => entry.Symbol.Kind == kind).Select(entry => Bind(entry, entry.Symbol.Declaration!)).OfType<T>()];

    private static SymbolKind FamilyOf(SymbolKind kind) => Testable.Contains(kind) ? SymbolKind.Fact : kind;

    private object? Find(NameContext word, SymbolKind[] kinds, string kindInWords)
    {
        var name = word.ToName();
        if (entries.TryGetValue((FamilyOf(kinds[0]), name), out var entry) && kinds.Contains(entry.Symbol.Kind))
        {
            mentions.Add(new Mention(word.Place(), entry.Symbol));
            return Bind(entry, word.Place());
        }

        if (IsUnreadable(name))
        {
            return null;
        }

        var owner = kinds.Length > 1 ? Facts.BuiltIn.OfType<ChoiceFact>().FirstOrDefault(fact => fact.Values.Contains(name)) : null;
        var help = owner is not null ? $"it is a value: write '{owner} is {name}', or list several after 'is one of'"
            : Spelling.Help($"{name}", Symbols.Where(symbol => kinds.Contains(symbol.Kind)).Select(symbol => $"{symbol.Name}"));
        return Fail<object>(Errors.UnknownName(word.Place(), kindInWords, help ?? $"declare it with '{(kinds.Length > 1 ? "term" : kindInWords)} {name}'"));
    }

    private object? Bind(Entry entry, Place use)
    {
        if (entry.IsBound)
        {
            return entry.Value;
        }

        if (entry.IsBinding || depth > LongestChain)
        {
            return Fail<object>(entry.IsBinding ? Errors.Circular(use) : Errors.PastLimit(use, $"{LongestChain} names that each depend on the next"));
        }

        entry.IsBinding = true;
        depth++;
        entry.Value = entry.Bind();
        depth--;
        entry.IsBound = true;
        return entry.Value;
    }

    private sealed class Entry(Symbol symbol, Func<object?> bind)
    {
        public Symbol Symbol => symbol;

        public Func<object?> Bind => bind;

        public bool IsBinding { get; set; }

        public bool IsBound { get; set; }

        public object? Value { get; set; }
    }
}

internal static class Bound
{
    /// <summary>Binds every item, so that each reports its own error, and gives null if any failed.</summary>
    public static IReadOnlyList<TBound>? Each<TSyntax, TBound>(this IEnumerable<TSyntax> items, Func<TSyntax, TBound?> bind)
        where TBound : class
    {
        var bound = items.Select(bind).ToList();
        return bound.Contains(null) ? null : [.. bound.OfType<TBound>()];
    }
}
