using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Radio;

/// <summary>Gives each new message a reference, and names the earlier messages that it outdates.</summary>
internal sealed class RadioReplacement(Plan plan, RadioRelease release)
{
    private const int MostReplaced = 20;

    private readonly IReadOnlyList<AiredMessage> earlier = release.History.At(plan.At).Messages;

    private bool IsDrill => RadioRelease.IsRehearsal(plan.Mode);

    private bool HasAlerts => plan.Decisions.Any(decision => ChangeIn(decision) is not null);

    private bool ChangesAlerts => plan.Decisions.Any(decision => ChangeIn(decision) is not (null or Change.Continued));

    public List<RadioMessage> Number(IEnumerable<RadioMessage> messages)
    {
        List<RadioMessage> numbered = [];
        foreach (var message in messages)
        {
            numbered.Add(message with { Reference = FreeReference(message, [.. numbered.Select(each => each.Reference)]) });
        }

        var reused = numbered.ConvertAll(message => message.Reference);
        return numbered.ConvertAll(message => message with { Replaces = ReplacedBy(message, reused) });
    }

    /// <summary>Alerts that the plan outdates, in a language in which it has no broadcast to end them with.</summary>
    public IEnumerable<AiredMessage> LeftPlaying() => earlier.Where(old =>
        old is { IsReplaced: false, Kind: RadioMessageKind.Alert }
        && old.IsDrill == IsDrill
        && HasAlerts
        && IsOutdatedByAlerts(old)
        && release.AllBroadcasts.All(broadcast => broadcast.Language != old.Language));

    private static Change? ChangeIn(Decision decision) => Words.Parse<Change>($"{decision.Situation[Facts.Change]}");

    private int FreeReference(RadioMessage message, List<int> taken)
    {
        var range = RangeOf(message).Except(taken).DefaultIfEmpty(RangeOf(message).Last()).ToList();
        var free = range.Except(earlier.Select(old => old.Reference)).ToList();
        if (free.Count > 0)
        {
            return free[0];
        }

        // With every one in use, the oldest message that has been replaced gives up its own.
        return earlier.Where(old => range.Contains(old.Reference)).OrderBy(old => !old.IsReplaced).First().Reference;
    }

    private IEnumerable<int> RangeOf(RadioMessage message)
    {
        var references = plan.Office.Radio.References;
        if (IsDrill)
        {
            return references.ForDrills;
        }

        return message.Kind == RadioMessageKind.Statement ? references.ForStatements : references.ForAlerts;
    }

    // One that has been replaced is named again while it could be playing, since the file that replaced it may never have been sent.
    private List<int> ReplacedBy(RadioMessage message, List<int> reused)
    {
        var outdated = earlier.Reverse()
            .Where(old => old.Language == message.Language && !reused.Contains(old.Reference) && Outdates(message, old))
            .OrderBy(old => old.IsReplaced)
            .ThenBy(old => old.IsDrill);
        return [.. outdated.Take(MostReplaced).Select(old => old.Reference).Order()];
    }

    private bool Outdates(RadioMessage message, AiredMessage old)
    {
        // A real message ends a drill's, and never the other way round.
        if (old.IsDrill != IsDrill)
        {
            return old.IsDrill;
        }

        return message.Kind switch
        {
            RadioMessageKind.Alert or RadioMessageKind.Cancellation => IsOutdatedByAlerts(old) || Corrects(message, old),
            RadioMessageKind.Information => IsEarlierInformation(old) || Corrects(message, old),
            RadioMessageKind.Retraction => old.PlanKey == release.PlanKey || old.Kind == RadioMessageKind.Retraction,
            RadioMessageKind.Statement => old.Kind == RadioMessageKind.Statement,
            _ => throw new ArgumentOutOfRangeException(nameof(message)),
        };
    }

    private bool Corrects(RadioMessage message, AiredMessage old) =>
        release.Purpose == RadioPurpose.Correction && (old.PlanKey, old.Kind, old.Level) == (release.PlanKey, message.Kind, message.Level);

    private bool IsEarlierInformation(AiredMessage old) => old.Kind == RadioMessageKind.Information && old.PlanKey != release.PlanKey;

    // A plan states again every alert that stands. A cancellation and a statement stay true until an alert changes.
    private bool IsOutdatedByAlerts(AiredMessage old) => old.PlanKey != release.PlanKey && old.Kind switch
    {
        RadioMessageKind.Alert => !ContinuesUnspoken(old.Level),
        RadioMessageKind.Cancellation or RadioMessageKind.Statement => ChangesAlerts,
        RadioMessageKind.Information or RadioMessageKind.Retraction => true,
        _ => throw new ArgumentOutOfRangeException(nameof(old)),
    };

    // A policy can forbid the broadcast of an update, and the first message is then all that there is.
    private bool ContinuesUnspoken(Level level)
    {
        var continued = plan.Decisions.Where(each => each.Situation[Facts.Alert] == Name.Of(level) && ChangeIn(each) == Change.Continued);
        var isForbidden = continued.SelectMany(decision => decision.Rulings)
            .Any(ruling => ruling.Directive is Directive.Broadcast { Script: null } && ruling.Strength.Forbids());
        return isForbidden && !release.AllBroadcasts.Any(broadcast => broadcast.Level == level && !broadcast.IsCancellation);
    }
}
