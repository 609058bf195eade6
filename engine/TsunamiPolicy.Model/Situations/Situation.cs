namespace TsunamiPolicy.Model.Situations;

/// <summary>The values of the facts at one decision. A fact with no value and no default is unknown.</summary>
internal sealed class Situation
{
    private readonly Dictionary<ChoiceFact, Name> choices;
    private readonly Dictionary<NumberFact, int> steps;

    private Situation(Dictionary<ChoiceFact, Name> choices, Dictionary<NumberFact, int> steps)
    {
        this.choices = choices;
        this.steps = steps;
    }

    public static Situation Unknown { get; } = new([], []);

    /// <summary>The values that were set, without defaults.</summary>
    public IReadOnlyDictionary<ChoiceFact, Name> Choices => choices;

    public IReadOnlyDictionary<NumberFact, int> Steps => steps;

    public Name? this[ChoiceFact fact] =>
        choices.GetValueOrDefault(fact) ?? (fact.TellsOf is { } other ? Name.Of(Has(other)) : fact.Default);

    public int? this[NumberFact fact] => steps.TryGetValue(fact, out var value) ? value : null;

    public Situation With(ChoiceFact fact, Name value) => new(new(choices) { [fact] = value }, steps);

    public Situation With(ChoiceFact fact, Enum value) => With(fact, Name.Of(value));

    public Situation With(NumberFact fact, decimal? value) => value is { } known ? WithSteps(fact, fact.StepsOf(known)) : this;

    public Situation WithSteps(NumberFact fact, int value) => new(choices, new(steps) { [fact] = value });

    public Situation Without(ChoiceFact fact) => new(choices.Where(pair => !pair.Key.Equals(fact)).ToDictionary(), steps);

    /// <summary>The other's values win.</summary>
    public Situation With(Situation other)
    {
        var merged = new Situation(new(choices), new(steps));
        foreach (var (fact, value) in other.choices)
        {
            merged.choices[fact] = value;
        }

        foreach (var (fact, value) in other.steps)
        {
            merged.steps[fact] = value;
        }

        return merged;
    }

    /// <summary>Whether its value was set.</summary>
    public bool Has(Fact fact) => fact.Match(choice: choices.ContainsKey, number: steps.ContainsKey);

    /// <summary>As an example's given line writes it.</summary>
    public override string ToString() => string.Join(", ", [
        .. choices.Select(pair => pair.Key.Is(pair.Value).ToString()),
        .. steps.Select(pair => $"{pair.Key} is {pair.Key.Format(pair.Value)}"),
    ]);
}
