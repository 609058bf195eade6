using System.Globalization;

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
        InputException Refusal(string cause, string help) => new($"{Words.OneLine(pair)}: {cause}\n  help: {help}");

        if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
        {
            throw Refusal("this is not a fact with a value", "write it as FACT=VALUE, such as alert=advisory");
        }

        switch (facts.FindAll(fact => fact.Name == new Name(name)))
        {
            case []:
                throw Refusal("there is no such fact",
                    Spelling.Help(name, facts.Select(fact => $"{fact}")) ?? $"use {Words.List(facts.Distinct(), "or")}");
            case [NumberFact number, ..]:
                var (lowest, highest) = (number.LowestStep * number.Step, number.HighestStep * number.Step);
                return decimal.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var amount) && amount >= lowest
                    && amount <= highest
                    ? Situation.Unknown.With(number, amount)
                    : throw Refusal($"this is not a value of {number}", $"use a plain number from {lowest} to {highest}");
            case var versions:
                var choices = versions.Cast<ChoiceFact>().ToList();
                return choices.Find(choice => choice.Find(value) is not null) is { } known
                    ? Situation.Unknown.With(known, known.Find(value)!)
                    : throw Refusal(
                        $"this is not a value of {choices[0]}",
                        choices[0].NamesOffice
                            ? "use an office's id"
                            : $"use {Words.List(choices.SelectMany(choice => choice.Values).Distinct(), "or")}");
        }
    }
}
