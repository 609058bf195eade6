using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Radio;

/// <summary>What is remembered of a message that was given to the radio system.</summary>
/// <param name="PlanKey">The same for every release of one plan.</param>
internal sealed record AiredMessage(
    int Reference,
    string PlanKey,
    bool IsDrill,
    RadioMessageKind Kind,
    Level Level,
    LanguageCode Language,
    bool IsCoded,
    IReadOnlyList<LocationCode> Areas,
    DateTimeOffset Expires)
{
    public bool IsReplaced { get; init; }
}

/// <summary>The messages that the radio system may still be playing, the oldest first. Immutable.</summary>
internal sealed record RadioHistory(IReadOnlyList<AiredMessage> Messages)
{
    // The radio system's clock may be behind ours.
    private static readonly TimeSpan Margin = TimeSpan.FromMinutes(15);

    public static RadioHistory Empty { get; } = new([]);

    public RadioHistory At(DateTimeOffset time) => new([.. Messages.Where(message => message.Expires + Margin > time)]);

    /// <summary>After a retraction, none of a plan's files counts as sent, so releasing it again tones every county.</summary>
    public RadioHistory Withdrawing(string planKey) =>
        new([.. Messages.Select(message => message.PlanKey == planKey ? message with { PlanKey = $"{planKey} retracted" } : message)]);

    public RadioHistory After(Plan sent, string planKey)
    {
        var isDrill = RadioRelease.IsRehearsal(sent.Mode);
        var history = At(sent.At);
        foreach (var each in sent.RadioMessages)
        {
            var aired = new AiredMessage(
                each.Reference, planKey, isDrill, each.Kind, each.Level, each.Language, each.IsCoded, each.Areas, each.Expires);
            history = history.After(aired, each.Replaces);
        }

        return history;
    }

    public RadioHistory After(AiredMessage sent, IReadOnlyList<int> replaces)
    {
        var earlier = Messages.Where(message => message.Reference != sent.Reference)
            .Select(message => message with { IsReplaced = message.IsReplaced || replaces.Contains(message.Reference) });
        return new RadioHistory([.. earlier, sent]);
    }
}
