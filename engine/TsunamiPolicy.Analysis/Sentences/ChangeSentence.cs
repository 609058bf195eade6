using TsunamiPolicy.Analysis.Trees;

namespace TsunamiPolicy.Analysis.Sentences;

/// <summary>The gravest first.</summary>
internal enum Gravity
{
    /// <summary>Someone who heard an alert, or was woken by it, no longer would.</summary>
    RadioLoss,

    /// <summary>A call, a product or a guarantee is lost.</summary>
    DutyLoss,

    /// <summary>Radios are set off otherwise.</summary>
    Signal,
    LesserLoss,
    Broadcast,
    Words,
    Duty,
    Criteria,
    Task,
    Detail,
}

/// <summary>One change, or several that are alike, for a reader who has never seen the policy language.</summary>
/// <param name="Sources">The entries, scripts and templates that show it exactly.</param>
internal sealed record ChangeSentence(string Text, Gravity Gravity, IReadOnlyList<OfficeId> Offices, IReadOnlyList<object> Sources)
{
    /// <summary>Empty for a change to a profile or the geography.</summary>
    public IReadOnlyList<PolicyVersion> Versions { get; init; } = [];

    public bool Weakens => Gravity is Gravity.RadioLoss or Gravity.DutyLoss or Gravity.LesserLoss;

    /// <summary>Every change, the gravest first. What several versions share is said once.</summary>
    public static IReadOnlyList<ChangeSentence> Of(TreeDifference difference)
    {
        var ofVersions =
            from version in difference.Versions
            from sentence in DutySentences.Of(version).Concat(EntrySentences.Of(version))
            select sentence with { Versions = [version.After.Version] };
        var all = ofVersions.Concat(difference.Settings.Select(EntrySentences.OfSetting)).Concat(WordingSentences.Of(difference));
        return [.. all.GroupBy(sentence => (sentence.Text, sentence.Gravity)).Select(Joined).OrderBy(sentence => sentence.Gravity)];
    }

    private static ChangeSentence Joined(IEnumerable<ChangeSentence> alike) => alike.First() with
    {
        Offices = [.. alike.SelectMany(each => each.Offices).Distinct()],
        Sources = [.. alike.SelectMany(each => each.Sources)],
        Versions = [.. alike.SelectMany(each => each.Versions).Distinct()],
    };
}
