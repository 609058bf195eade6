using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Radio;

/// <summary>Works out the files that make the radio system play a plan, and end what the plan outdates.</summary>
/// <param name="plan">With only the broadcasts and products that are released.</param>
internal sealed class RadioPlanner(Plan plan, RadioRelease release, Atlas atlas)
{
    private readonly RadioRouting routing = new(plan.Office, release.AllBroadcasts);
    private readonly RadioIds ids = new(plan.Office, plan.Mode);
    private readonly RadioReplacement replacement = new(plan, release);

    /// <summary>In the order in which to deliver them: the most urgent first.</summary>
    public IReadOnlyList<RadioMessage> Messages => field ??= replacement.Number([.. OfBroadcasts(), .. OfStatements()]);

    public IEnumerable<Notice> FindNotices()
    {
        var alerts = Messages.Where(message => message.Kind != RadioMessageKind.Statement).ToList();
        var lacking = plan.Broadcasts.Select(broadcast => broadcast.Language).Where(language => !RadioFormat.Has(language));
        List<Notice> notices =
        [
            .. lacking.Select(Notices.NoRadioFile),
            .. alerts.Where(message => ids.IsUnlisted(message.Id)).Select(message => RadioNotices.UnknownId(plan.Office, message.Id)),
            .. replacement.LeftPlaying().Select(RadioNotices.NotReplaced),
            .. WrongTones(alerts),
        ];
        var unticked = alerts.SelectMany(message => message.Transmitters).Except(plan.Broadcasts.Select(each => each.Transmitter.Id));
        if (unticked.ToList() is [_, ..] others)
        {
            notices.Add(RadioNotices.ReachesUnticked(others));
        }

        if (RadioRelease.IsRehearsal(plan.Mode) && alerts.Exists(message => message.IsCoded))
        {
            notices.Add(RadioNotices.DrillCounties());
        }

        return notices;
    }

    private IEnumerable<Notice> WrongTones(List<RadioMessage> alerts)
    {
        foreach (var broadcasts in plan.Broadcasts.GroupBy(broadcast => broadcast.Transmitter.Id))
        {
            var planned = broadcasts.Where(broadcast => broadcast.Tone).Sum(HeadersFor);
            var actual = alerts.Count(message => message.Tone && message.Transmitters.Contains(broadcasts.Key));
            if (actual > planned)
            {
                yield return RadioNotices.TonesDiffer(broadcasts.Key, planned, actual);
            }
        }
    }

    // A drill's one header stands for as many as the real counties would fill.
    private static int HeadersFor(Broadcast broadcast) =>
        broadcast.Headers.Count == 0 ? 0 : broadcast.Locations.Chunk(SameHeader.MostLocations).Count();

    private IEnumerable<RadioMessage> OfBroadcasts()
    {
        var ofThisPlan = release.History.At(plan.At).Messages.Where(message => message.PlanKey == release.PlanKey);
        List<AiredMessage> sent = release.Purpose == RadioPurpose.Release ? [.. ofThisPlan] : [];
        var playable = plan.Broadcasts.Where(broadcast => RadioFormat.Has(broadcast.Language));
        foreach (var alike in playable.GroupBy(each => (Kind: AlertMessages.KindOf(each), each.Level, each.Transmitter.RadioId)))
        {
            // The history does not say which ids were used, and a transmitter with its own is never reached by another's file.
            var hasSharedIds = plan.Office.Transmitters.All(transmitter => transmitter.RadioId is null);
            var alreadySent = sent.FindAll(message => hasSharedIds && message.Kind == alike.Key.Kind && message.Level == alike.Key.Level);
            foreach (var message in new AlertMessages([.. alike], alreadySent, release.AllBroadcasts, routing, ids).Make())
            {
                yield return message;
            }
        }
    }

    private IEnumerable<RadioMessage> OfStatements() =>
        new StatementMessages(plan, release, atlas, routing, ids).Make().Where(message => RadioFormat.Has(message.Language));
}
