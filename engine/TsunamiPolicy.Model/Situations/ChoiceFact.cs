namespace TsunamiPolicy.Model.Situations;

/// <summary>A fact that takes one of a list of words.</summary>
internal sealed class ChoiceFact(Name name, FactSource source, string meaning, IReadOnlyList<Name> values) : Fact(name, source, meaning)
{
    public IReadOnlyList<Name> Values { get; } = values;

    /// <summary>Takes any office's id as well as its listed values.</summary>
    public bool NamesOffice { get; init; }

    /// <summary>The value when nobody gives one. Without it the fact is unknown until given.</summary>
    public Name? Default { get; init; }

    /// <summary>For the fact that says whether another has been given: that other one.</summary>
    public Fact? TellsOf { get; init; }

    public bool IsYesNo => Values.Count == 2 && Values.Contains(Name.Yes) && Values.Contains(Name.No);

    public override bool CanBeUnknown => CanBeGiven && Default is null && !Values.Contains(KnownWord);

    public override T Match<T>(Func<ChoiceFact, T> choice, Func<NumberFact, T> number) => choice(this);

    /// <summary>The value as the policy spells it, if the word is one.</summary>
    public Name? Find(string word) =>
        Values.FirstOrDefault(value => value == new Name(word))
            ?? (NamesOffice && OfficeId.TryParse(word) is { } office ? Name.Of(office) : null);

    public ChoiceTest Is(params Name[] values) => new(this, [.. values]);

    public ChoiceTest Is(params Enum[] values) => new(this, [.. values.Select(Name.Of)]);
}
