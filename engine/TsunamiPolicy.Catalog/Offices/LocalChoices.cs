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
    public static Situation Of(Office office, Policy policy)
    {
        var situation = Situation.Unknown.With(Facts.Office, Name.Of(office.Id)).With(Facts.Role, office.Kind);
        foreach (var choice in office.Options)
        {
            if (Find(policy, choice.Option)?.Fact is { } fact && fact.Find($"{choice.Value}") is { } value)
            {
                situation = situation.With(fact, value);
            }
        }

        return situation;
    }

    public static LocalOption? Find(Policy policy, Name option) => policy.Options.FirstOrDefault(known => known.Fact.Name == option);

    public static string Allowed(LocalOption option) =>
        Words.List(option.Fact.Values.Select(value => option.Discouraged.Contains(value) ? $"{value} (discouraged)" : $"{value}"), "or");

    private static Diagnostic? Check(OptionChoice choice, Policy policy)
    {
        if (Find(policy, choice.Option) is not { } option)
        {
            return UnknownOption(choice, policy);
        }

        var cite = option.Note.Cite.Count > 0 ? $" ({string.Join(", ", option.Note.Cite)})" : "";
        var chosen = $"'{choice.Value}' for {option.Fact}{cite}";
        if (!option.Fact.Values.Contains(choice.Value))
        {
            return Diagnostic.Error(3102, choice.Place, $"{policy.Version} does not allow {chosen}", $"use {Allowed(option)}");
        }

        if (option.Discouraged.Contains(choice.Value))
        {
            return Diagnostic.Warning(3103, choice.Place, $"{policy.Version} discourages {chosen}", $"it offers {Allowed(option)}");
        }

        return null;
    }

    private static Diagnostic UnknownOption(OptionChoice choice, Policy policy)
    {
        var message = $"{policy.Version} has no option '{choice.Option}'";
        if (Spelling.Closest($"{choice.Option}", policy.Options.Select(known => $"{known.Fact}")) is { } meant)
        {
            return Diagnostic.Error(3101, choice.Place, message, $"did you mean '{meant}'?");
        }

        // Another version may have it, and a profile must not stop an alert for being older or newer than the bulletin's policy.
        return Diagnostic.Warning(3101, choice.Place, $"{message}, so this choice has no effect", Options(policy));
    }

    private static string? Options(Policy policy) =>
        policy.Options.Count == 0 ? null : $"its options are {Words.List(policy.Options.Select(option => option.Fact), "and")}";
}
