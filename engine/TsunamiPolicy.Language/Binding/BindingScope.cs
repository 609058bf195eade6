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
internal sealed class BindingScope
{
    public const int LongestChain = 50;

    private static readonly SymbolKind[] Testable =
        [SymbolKind.Fact, SymbolKind.Option, SymbolKind.Question, SymbolKind.Term, SymbolKind.Area, SymbolKind.Table];

    private readonly Dictionary<Key, Entry> entries = [];
    private readonly HashSet<Name> unreadable = [];
    private readonly HashSet<Diagnostic> diagnostics = [];
    private readonly List<SymbolMention> mentions = [];
    private int errors;
    private int depth;
    private bool isPastLimit;

    public BindingScope()
    {
        foreach (var fact in Facts.BuiltIn)
        {
            entries.Add(new Key(SymbolKind.Fact, fact.Name), new Entry(new Symbol(SymbolKind.Fact, fact.Name, null), () => fact));
        }
    }

    public IReadOnlyCollection<Diagnostic> Diagnostics => diagnostics;

    public IReadOnlyList<SymbolMention> Mentions => mentions;

    public IEnumerable<Symbol> Symbols => entries.Values.Select(entry => entry.Symbol);

    /// <summary>An included file is missing, so any unknown name might be one of its own.</summary>
    public bool IsIncomplete { get; set; }

    /// <summary>No more will be reported, so none need be worded.</summary>
    public bool IsFull => errors >= PolicySyntax.MostErrors;

    public static bool IsTestable(SymbolKind kind) => Testable.Contains(kind);

    public void Report(Diagnostic diagnostic)
    {
        if (!IsFull && diagnostics.Add(diagnostic) && diagnostic.IsError)
        {
            errors++;
        }
    }

    /// <summary>A long chain passes its limit again and again, and is reported once.</summary>
    public T? FailOnce<T>(Diagnostic limit)
    {
        var isFirst = !isPastLimit;
        isPastLimit = true;
        return isFirst ? Fail<T>(limit) : default;
    }

    public T? Fail<T>(Diagnostic diagnostic)
    {
        Report(diagnostic);
        return default;
    }

    /// <summary>Binding waits for the first use, so that the order of the file means nothing.</summary>
    public void Declare(SymbolKind kind, DeclarationBlock block, Func<object?> bind)
    {
        var entry = new Entry(new Symbol(kind, block.Name!, block.Place), bind);
        var builtIn = new Key(SymbolKind.Fact, block.Name!);
        if (Testable.Contains(kind) && Facts.AddedLater.Any(fact => fact.Name == block.Name) && Has(SymbolKind.Fact, block.Name!))
        {
            entries.Remove(builtIn);
        }

        if (Testable.Contains(kind) && (block.Name == ConditionBinder.Always || block.Name == ConditionBinder.Epicenter))
        {
            Report(BindingErrors.DeclaredTwice(block.Place, null));
        }
        else if (entries.TryAdd(new Key(FamilyOf(kind), block.Name!), entry))
        {
            mentions.Add(new SymbolMention(block.Place, entry.Symbol));
        }
        else
        {
            // The including file comes first, and is the one that its author can change.
            var first = entries[new Key(FamilyOf(kind), block.Name!)].Symbol.Declaration;
            Report(first is not null && first.Source != block.Place.Source
                ? BindingErrors.DeclaredTwice(first, block.Place)
                : BindingErrors.DeclaredTwice(block.Place, first));
            unreadable.Add(block.Name!);
        }
    }

    public void DeclareUnreadable(Name name) => unreadable.Add(name);

    public bool Has(SymbolKind kind, Name name) => entries.GetValueOrDefault(new Key(FamilyOf(kind), name))?.Symbol.Kind == kind;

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
        if (entries.TryGetValue(new Key(FamilyOf(kinds[0]), name), out var entry) && kinds.Contains(entry.Symbol.Kind))
        {
            mentions.Add(new SymbolMention(word.Place(), entry.Symbol));
            return unreadable.Contains(name) ? null : Bind(entry, word.Place());
        }

        if (IsUnreadable(name))
        {
            return null;
        }

        return Fail<object>(BindingErrors.UnknownName(word.Place(), kindInWords, HelpFor(name, kinds, kindInWords)));
    }

    private string HelpFor(Name unknown, SymbolKind[] kinds, string kindInWords)
    {
        var isTested = kinds.Length > 1;
        var choices = Facts.BuiltIn.OfType<ChoiceFact>().Where(fact => !fact.TakesGroups);
        if (isTested && choices.FirstOrDefault(fact => fact.Values.Contains(unknown)) is { } owner)
        {
            return $"it is a value: write '{owner} is {unknown}', or list several after 'is one of'";
        }

        if (isTested && Has(SymbolKind.Group, unknown))
        {
            return $"it is a group: write 'zone in {unknown}' or 'transmitter in {unknown}'";
        }

        var known = Symbols.Where(symbol => kinds.Contains(symbol.Kind)).Select(symbol => $"{symbol.Name}");
        if (!IsFull && Spelling.Help($"{unknown}", known) is { } spelling)
        {
            return spelling;
        }

        return $"declare it with '{(isTested ? "term" : kindInWords)} {unknown}'";
    }

    private object? Bind(Entry entry, SourcePlace use)
    {
        if (entry.IsBound)
        {
            return entry.Value;
        }

        if (entry.IsBinding)
        {
            return Fail<object>(BindingErrors.Circular(use));
        }

        if (depth > LongestChain)
        {
            return FailOnce<object>(BindingErrors.PastLimit(use, $"{LongestChain} names that each depend on the next"));
        }

        entry.IsBinding = true;
        depth++;
        entry.Value = entry.Bind();
        depth--;
        entry.IsBound = true;
        return entry.Value;
    }

    private sealed record Key(SymbolKind Family, Name Name);

    private sealed class Entry(Symbol symbol, Func<object?> bind)
    {
        public Symbol Symbol => symbol;

        public Func<object?> Bind => bind;

        public bool IsBinding { get; set; }

        public bool IsBound { get; set; }

        public object? Value { get; set; }
    }
}
