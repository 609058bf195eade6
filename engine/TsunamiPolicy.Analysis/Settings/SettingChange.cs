using TsunamiPolicy.Analysis.Differences;

namespace TsunamiPolicy.Analysis.Settings;

/// <summary>The values that one setting loses and gains.</summary>
internal sealed record SettingChange(Setting Setting, IReadOnlyList<SettingValue> Lost, IReadOnlyList<SettingValue> Gained)
{
    private const int MostNamed = 8;

    /// <summary>Follows the sentence.</summary>
    public string Remark { get; init; } = "";

    public bool IsReordering { get; init; }

    public IEnumerable<ZoneId> Zones =>
        Setting.Zones.Concat(Lost.Concat(Gained).Select(value => ZoneId.TryParse(value.Key)).OfType<ZoneId>());

    public static IEnumerable<SettingChange> Between(IEnumerable<Setting> before, IEnumerable<Setting> after)
    {
        var earlier = before.DistinctBy(KeyOf).ToDictionary(KeyOf);
        var later = after.DistinctBy(KeyOf).ToDictionary(KeyOf);
        return earlier.Keys.Union(later.Keys).SelectMany(key => Between(earlier.GetValueOrDefault(key), later.GetValueOrDefault(key)));
    }

    public DiffEntry ToEntry(DiffSection section, IReadOnlyList<OfficeId> offices)
    {
        var changeKind = Lost.Count switch
        {
            0 => ChangeKind.Added,
            _ when Setting.IsNeeded && !IsReordering => ChangeKind.Weakened,
            _ => ChangeKind.Changed,
        };
        var change = new OutcomeChange($"{Setting.Subject} {Setting.Verb}", changeKind, OutcomeOf(Lost), OutcomeOf(Gained));
        return new DiffEntry(section, change.Subject, null, null, [change], offices)
        {
            Sentence = $"{Sentence()} {Remark}".Trim(),
            IsAboutReach = Setting.IsAboutReach,
        };
    }

    private static (string, string) KeyOf(Setting setting) => (setting.Id.ToUpperInvariant(), setting.Verb);

    private static IEnumerable<SettingChange> Between(Setting? was, Setting? now)
    {
        var setting = (now ?? was)! with { Zones = [.. was?.Zones ?? [], .. now?.Zones ?? []] };
        if (setting.IsPart && (was is null || now is null))
        {
            yield break;
        }

        var earlier = was?.Values ?? [];
        var later = now?.Values ?? [];
        var lost = earlier.ExceptBy(later.Select(value => value.Key), value => value.Key).ToList();
        var gained = later.ExceptBy(earlier.Select(value => value.Key), value => value.Key).ToList();
        var isReplacement = !setting.IsNeeded && lost.Count == gained.Count;
        if (lost.Count > 0)
        {
            yield return new SettingChange(setting, lost, isReplacement ? gained : []);
        }

        if (gained.Count > 0 && !isReplacement)
        {
            yield return new SettingChange(setting, [], gained);
        }

        var keptBefore = earlier.Except(lost).Select(value => value.Key);
        var keptAfter = later.Except(gained).Select(value => value.Key);
        if (setting.IsOrdered && !keptBefore.SequenceEqual(keptAfter))
        {
            yield return new SettingChange(setting, earlier, later) { IsReordering = true };
        }
    }

    private static VersionOutcome OutcomeOf(IReadOnlyList<SettingValue> values) =>
        values.Count == 0 ? VersionOutcome.Nothing : new VersionOutcome(string.Join(", ", values.Select(value => value.Words)), []);

    private static string Named(IReadOnlyList<SettingValue> values, string conjunction)
    {
        var words = values.Take(MostNamed).Select(value => value.Words);
        return Words.List(values.Count > MostNamed ? words.Append($"{values.Count - MostNamed} more") : words, conjunction);
    }

    private string Sentence() => (Lost, Gained) switch
    {
        _ when IsReordering => $"{Setting.Subject} now {Setting.Verb} {Named(Gained, "and then")}, which is another order.",
        (_, []) => $"{Setting.Subject} no longer {Setting.Verb} {Named(Lost, "or")}.",
        ([], _) => $"{Setting.Subject} now {Setting.Verb} {Named(Gained, "and")}.",
        _ => $"{Setting.Subject} now {Setting.Verb} {Named(Gained, "and")}, in place of {Named(Lost, "and")}.",
    };
}
