using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>What the forecaster adds to a bulletin.</summary>
internal sealed record PlanRequest
{
    /// <summary>Null for the bulletin's own time.</summary>
    public DateTimeOffset? At { get; init; }

    /// <summary>When the bulletin came in. Null for the time of release.</summary>
    public DateTimeOffset? Received { get; init; }

    /// <summary>When the facts that change with time are judged. Null for the time of release.</summary>
    public DateTimeOffset? JudgedAt { get; init; }

    /// <summary>How far the office's clock is ahead of the bulletin's times, as in a drill that replays an old event.</summary>
    public TimeSpan ClockAhead { get; init; }

    /// <summary>Facts and options, over those of the office's profile.</summary>
    public Situation Given { get; init; } = Situation.Unknown;

    /// <summary>Empty unless off-air names some transmitters and not all.</summary>
    public IReadOnlyList<CallSign> OffAir { get; init; } = [];

    public LocalDetails Local { get; init; } = LocalDetails.None;

    /// <summary>Saying where a quake was felt answers whether it was.</summary>
    public PlanRequest WithWhatDetailsImply()
    {
        var saysWhere = !string.IsNullOrWhiteSpace(Local.FeltIn);
        return saysWhere && Given[Facts.Felt] is null ? this with { Given = Given.With(Facts.Felt, Name.Yes) } : this;
    }

    /// <exception cref="InputException">The policy has no such option, or does not allow the value.</exception>
    public PlanRequest Set(Policy policy, string name, string value)
    {
        var option = LocalChoices.Find(policy, new Name(name))
            ?? throw Refusal(
                $"{policy.Version} has no option '{name}'", Spelling.Help(name, policy.Options.Select(known => $"{known.Fact}")));
        var chosen = option.Fact.Find(value)
            ?? throw Refusal($"{policy.Version} does not allow '{value}' for {option.Fact}", $"use {LocalChoices.Allowed(option)}");
        return this with { Given = Given.With(option.Fact, chosen) };
    }

    /// <param name="office">Whose transmitters off-air can name.</param>
    /// <exception cref="InputException">No such fact can be given, or it has no such value.</exception>
    public PlanRequest Give(Policy policy, Office? office, string name, string value)
    {
        var facts = policy.AllFacts.Where(fact => fact.CanBeGiven).ToList();
        if (facts.Find(known => known.Name == new Name(name)) is not { } fact)
        {
            var help = Spelling.Help(name, facts.Select(known => $"{known}")) ?? $"use {Words.List(facts, "or")}";
            throw Refusal($"'{name}' is not a fact that can be given", help);
        }

        return fact.Match(choice: choice => GiveChoice(choice, office, value), number: number => GiveNumber(number, value));
    }

    private PlanRequest GiveNumber(NumberFact fact, string value)
    {
        var amount = fact.TryParse(value) ?? throw Refusal($"'{value}' is not a value of {fact}", fact.Hint);
        return this with { Given = Given.With(fact, amount) };
    }

    private PlanRequest GiveChoice(ChoiceFact fact, Office? office, string value)
    {
        var isOffAir = fact.Equals(Facts.OffAir);
        if (fact.Find(value) is { } answer)
        {
            return this with { Given = Given.With(fact, answer), OffAir = isOffAir ? [] : OffAir };
        }

        if (isOffAir && office is not null)
        {
            return this with { Given = Given.With(fact, Name.Yes), OffAir = [.. OffAir.Union(TransmittersNamed(office, value))] };
        }

        var help = fact.NamesOffice ? "use an office's id, or none" : $"use {Words.List(fact.Values, "or")}";
        throw Refusal($"'{value}' is not a value of {fact}", help);
    }

    private static IEnumerable<CallSign> TransmittersNamed(Office office, string names)
    {
        var all = office.Transmitters.Select(transmitter => transmitter.Id).ToList();
        if (names.Equals("all", StringComparison.OrdinalIgnoreCase))
        {
            return all;
        }

        CallSign Find(string word) =>
            all.Find(id => id == CallSign.TryParse(word))
            ?? throw Refusal($"{office.Id} has no transmitter '{word}'", $"use {Words.List([.. all.Select(id => $"{id}"), "all"], "or")}");

        return names.Split(',', StringSplitOptions.TrimEntries).Select(Find);
    }

    private static InputException Refusal(string message, string? help) =>
        new(Words.OneLine(message) + Words.IfGiven(help, $"\n  help: {help}"));
}
