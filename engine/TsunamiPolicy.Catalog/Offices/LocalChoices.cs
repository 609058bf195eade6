using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Offices;

/// <summary>An office's choices, held against what its policy allows.</summary>
internal static class LocalChoices
{
    public static IReadOnlyList<Diagnostic> Check(Office office, Policy policy) =>
        [.. office.Options.Select(choice => Check(choice, policy)).OfType<Diagnostic>()];

    /// <summary>The office, its role and each of its choices that the policy allows.</summary>
    public static Situation Of(Office office, Policy policy) => office.Options.Aggregate(
        Situation.Unknown.With(Facts.Office, Name.Of(office.Id)).With(Facts.Role, office.Kind),
        (situation, choice) => Find(policy, choice.Option)?.Fact is { } fact && fact.Find($"{choice.Value}") is { } value
            ? situation.With(fact, value)
            : situation);

    public static LocalOption? Find(Policy policy, Name option) => policy.Options.FirstOrDefault(known => known.Fact.Name == option);

    public static string Allowed(LocalOption option) =>
        Words.List(option.Fact.Values.Select(value => option.Discouraged.Contains(value) ? $"{value} (discouraged)" : $"{value}"), "or");

    private static Diagnostic? Check(OptionChoice choice, Policy policy)
    {
        if (Find(policy, choice.Option) is not { } option)
        {
            // Another edition may have it, and a profile must not stop an alert for being older or newer than the bulletin's policy.
            var meant = Spelling.Closest($"{choice.Option}", policy.Options.Select(known => $"{known.Fact}"));
            return meant is null
                ? Diagnostic.Warning(
                    3101, choice.Place, $"{policy.Version} has no option '{choice.Option}', so this choice has no effect", Options(policy))
                : Diagnostic.Error(3101, choice.Place, $"{policy.Version} has no option '{choice.Option}'", $"did you mean '{meant}'?");
        }

        var cite = option.Note.Cite.Count > 0 ? $" ({string.Join(", ", option.Note.Cite)})" : "";
        return !option.Fact.Values.Contains(choice.Value)
            ? Diagnostic.Error(
                3102, choice.Place, $"{policy.Version} does not allow '{choice.Value}' for {option.Fact}{cite}", $"use {Allowed(option)}")
            : option.Discouraged.Contains(choice.Value)
                ? Diagnostic.Warning(
                    3103, choice.Place, $"{policy.Version} discourages '{choice.Value}' for {option.Fact}{cite}",
                    $"it offers {Allowed(option)}")
                : null;
    }

    private static string? Options(Policy policy) =>
        policy.Options.Count == 0 ? null : $"its options are {Words.List(policy.Options.Select(option => option.Fact), "and")}";
}
