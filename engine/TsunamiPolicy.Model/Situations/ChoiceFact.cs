namespace TsunamiPolicy.Model.Situations;

/// <summary>The things whose ids a fact can take.</summary>
internal enum IdKind
{
    Office,
    Zone,
    Transmitter,
}

/// <summary>A fact that takes one of a list of words.</summary>
internal sealed class ChoiceFact(Name name, FactSource source, string meaning, IReadOnlyList<Name> values) : Fact(name, source, meaning)
{
    public IReadOnlyList<Name> Values { get; } = values;

    /// <summary>It takes any id of this kind, as well as its listed values.</summary>
    public IdKind? Names { get; init; }

    public bool NamesOffice => Names == IdKind.Office;

    /// <summary>Its default stands for every zone or transmitter that a policy does not name.</summary>
    public bool TakesGroups => Names is IdKind.Zone or IdKind.Transmitter;

    /// <summary>What an id looks like, for an error's help.</summary>
    public string IdExample => Names switch
    {
        IdKind.Zone => "CAZ006",
        IdKind.Transmitter => "KHB49",
        IdKind.Office or null => "ABC",
    };

    /// <summary>The value when nobody gives one. Without it the fact is unknown until given.</summary>
    public Name? Default { get; init; }

    /// <summary>For the fact that says whether another has been given: that other one.</summary>
    public Fact? TellsOf { get; init; }

    public bool IsYesNo => Values.Count == 2 && Values.Contains(Name.Yes) && Values.Contains(Name.No);

    public override bool CanBeUnknown => CanBeGiven && Default is null && !Values.Contains(KnownWord);

    public override T Match<T>(Func<ChoiceFact, T> choice, Func<NumberFact, T> number) => choice(this);

    /// <summary>The value as the policy spells it, if the word is one.</summary>
    public Name? Find(string word) => TakesGroups ? FindId(word) : Values.FirstOrDefault(value => value == new Name(word)) ?? FindId(word);

    public ChoiceTest Is(params Name[] values) => new(this, [.. values]);

    public ChoiceTest Is(params Enum[] values) => new(this, [.. values.Select(Name.Of)]);

    // Every call sign has a digit, which tells it from a mistyped group.
    private Name? FindId(string word) => Names switch
    {
        IdKind.Office when OfficeId.TryParse(word) is { } office => Name.Of(office),
        IdKind.Zone when ZoneId.TryParse(word) is { } zone => new Name($"{zone}"),
        IdKind.Transmitter when word.Any(char.IsAsciiDigit) && word.All(char.IsAsciiLetterOrDigit) => new Name(word.ToUpperInvariant()),
        _ => null,
    };
}
