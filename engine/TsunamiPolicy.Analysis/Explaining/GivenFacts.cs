
namespace TsunamiPolicy.Analysis.Explaining;

/// <summary>A situation written as FACT=VALUE pairs, in which the event's own facts can be given too.</summary>
internal static class GivenFacts
{
    /// <param name="policies">A fact or a value need be known to only one of them.</param>
    /// <exception cref="InputException">There is no such fact, or it has no such value.</exception>
    public static Situation Read(IReadOnlyList<Policy> policies, IEnumerable<string> pairs)
    {
        var facts = policies.SelectMany(policy => policy.AllFacts).ToList();
        return pairs.Aggregate(Situation.Unknown, (situation, pair) => situation.With(Read(facts, pair)));
    }

    private static Situation Read(List<Fact> facts, string pair)
    {
        if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
        {
            throw Refusal(pair, "this is not a fact with a value", "write it as FACT=VALUE, such as alert=advisory");
        }

        var versions = facts.FindAll(fact => fact.Name == new Name(name));
        if (versions.Count == 0)
        {
            var help = Spelling.Help(name, facts.Select(fact => $"{fact}")) ?? $"use {Words.List(facts.Distinct(), "or")}";
            throw Refusal(pair, "there is no such fact", help);
        }

        return versions[0].Match(
            choice: _ => ReadChoice([.. versions.OfType<ChoiceFact>()], value, pair),
            number: number => ReadNumber(number, value, pair));
    }

    private static Situation ReadNumber(NumberFact fact, string value, string pair)
    {
        var amount = fact.TryParse(value) ?? throw Refusal(pair, $"this is not a value of {fact}", fact.Hint);
        return Situation.Unknown.With(fact, amount);
    }

    private static Situation ReadChoice(List<ChoiceFact> versions, string value, string pair)
    {
        if (versions.Find(choice => choice.Find(value) is not null) is { } known)
        {
            return Situation.Unknown.With(known, known.Find(value)!);
        }

        var values = versions.SelectMany(choice => choice.Values).Distinct();
        var help = versions[0].Names switch
        {
            IdKind.Office => "use an office's id",
            IdKind.Zone or IdKind.Transmitter => $"use one id, such as {versions[0].IdExample}",
            null => $"use {Words.List(values, "or")}",
        };
        throw Refusal(pair, $"this is not a value of {versions[0]}", help);
    }

    private static InputException Refusal(string pair, string cause, string help) =>
        new($"{Words.OneLine(pair)}: {cause}\n  help: {help}");
}
