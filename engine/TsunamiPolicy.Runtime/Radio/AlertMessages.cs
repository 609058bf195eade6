using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Radio;

/// <summary>Turns the broadcasts of one level into as few radio files as will tone each transmitter once.</summary>
/// <param name="broadcasts">Of one level or its cancellation, on transmitters that share their product ids.</param>
/// <param name="alreadySent">What an earlier release of the same plan sent for this level.</param>
/// <param name="wholePlan">The plan's broadcasts, released or not.</param>
internal sealed class AlertMessages(
    IReadOnlyList<Broadcast> broadcasts,
    IReadOnlyList<AiredMessage> alreadySent,
    IReadOnlyList<Broadcast> wholePlan,
    RadioRouting routing,
    RadioIds ids)
{
    private Broadcast Lead => broadcasts[0];

    private string? OwnEnding => Lead.Transmitter.RadioId;

    public static RadioMessageKind KindOf(Broadcast broadcast) => broadcast switch
    {
        { IsRetraction: true } => RadioMessageKind.Retraction,
        { IsCancellation: true } => RadioMessageKind.Cancellation,
        { Level: Level.Information } => RadioMessageKind.Information,
        _ => RadioMessageKind.Alert,
    };

    /// <summary>The coded ones first.</summary>
    public List<RadioMessage> Make()
    {
        List<RadioMessage> messages = [];
        foreach (var inLanguage in Activations().GroupBy(activation => activation.Spoken.Language))
        {
            messages.AddRange(Coded([.. inLanguage]));
        }

        foreach (var inLanguage in broadcasts.GroupBy(broadcast => broadcast.Language))
        {
            var covered = messages.Where(message => message.Language == inLanguage.Key).SelectMany(message => message.Areas);
            if (Uncoded([.. inLanguage], [.. covered, .. SentAreas(inLanguage.Key, codedOnly: false)]) is { } message)
            {
                messages.Add(message);
            }
        }

        return messages;
    }

    private static bool ShareAnArea(Broadcast one, Broadcast other) => one.Locations.Intersect(other.Locations).Any();

    private static List<List<Broadcast>> GroupsThatShareAreas(IEnumerable<Broadcast> coded)
    {
        List<List<Broadcast>> groups = [];
        foreach (var broadcast in coded)
        {
            var touching = groups.FindAll(group => group.Exists(other => ShareAnArea(broadcast, other)));
            groups.RemoveAll(touching.Contains);
            groups.Add([.. touching.SelectMany(group => group), broadcast]);
        }

        return groups;
    }

    // An edit must reach the air. Otherwise the text has to be true, and complete, on every transmitter that plays it.
    private string TextOf(List<Broadcast> playing, bool reachesOthers)
    {
        var first = playing[0];
        var alike = wholePlan.Where(other => other.Label == first.Label && other.Transmitter.RadioId == OwnEnding);
        if (alike.MaxBy(other => other.EditNumber) is { EditNumber: not null } edited)
        {
            return edited.Script.Text;
        }

        var isOwnTextEnough = !reachesOthers && playing.TrueForAll(broadcast => broadcast.Script.Text == first.Script.Text);
        return isOwnTextEnough ? first.Script.Text : first.SharedScript.Text;
    }

    // Transmitters that share a county would be toned once in each one's first language, so they take one that all of them carry.
    private IEnumerable<Activation> Activations()
    {
        foreach (var group in GroupsThatShareAreas(broadcasts.Where(broadcast => broadcast.Headers.Count > 0)))
        {
            var common = group.Select(coded => coded.Language)
                .FirstOrDefault(language => group.TrueForAll(coded => On(coded.Transmitter, language) is not null));
            foreach (var coded in group)
            {
                yield return new Activation(coded, On(coded.Transmitter, common ?? coded.Language)!);
            }
        }
    }

    private Broadcast? On(Transmitter transmitter, LanguageCode language) =>
        broadcasts.FirstOrDefault(broadcast => broadcast.Transmitter.Id == transmitter.Id && broadcast.Language == language);

    private IEnumerable<RadioMessage> Coded(List<Activation> activations)
    {
        var language = activations[0].Spoken.Language;
        var areas = activations.SelectMany(each => each.Coded.Locations).Except(SentAreas(language, codedOnly: true));

        // A county that one transmitter sends without the tone goes without it on all. The others have a county of their own to tone.
        Broadcast SignalOf(LocationCode area) =>
            activations.Select(each => each.Coded).Where(coded => coded.Locations.Contains(area)).MinBy(coded => coded.Tone)!;
        var bySignal = areas.GroupBy(area => (SignalOf(area).Headers[0].Event, SignalOf(area).Tone));
        foreach (var alike in bySignal.OrderBy(each => !each.Key.Tone))
        {
            foreach (var part in WithinHeaderLimit([.. alike], language))
            {
                var expires = activations.Where(each => each.Coded.Locations.Any(part.Contains)).Max(each => each.Coded.Expires);
                yield return Message(part, language, $"{alike.Key.Event}", expires) with { IsCoded = true, Tone = alike.Key.Tone };
            }
        }
    }

    // The radio system drops a transmitter's locations past 31. Shared ones go first, so that only a full transmitter is toned again.
    private List<List<LocationCode>> WithinHeaderLimit(List<LocationCode> areas, LanguageCode language)
    {
        List<List<LocationCode>> parts = [];
        foreach (var area in areas.OrderBy(area => Reached([area], language).Count == 1))
        {
            var transmitters = Reached([area], language);
            var part = parts.Find(part => transmitters.TrueForAll(transmitter =>
                part.Count(listed => routing.Serves(transmitter, listed)) < SameHeader.MostLocations));
            if (part is null)
            {
                part = [];
                parts.Add(part);
            }

            part.Add(area);
        }

        return parts.ConvertAll(part => part.Order().ToList());
    }

    /// <param name="covered">The areas of the files that are already made in this language.</param>
    private RadioMessage? Uncoded(List<Broadcast> inLanguage, List<LocationCode> covered)
    {
        var language = inLanguage[0].Language;
        var playing = Reached(covered, language);
        var waiting = inLanguage.FindAll(broadcast => !playing.Contains(broadcast.Transmitter));
        if (waiting.Count == 0)
        {
            return null;
        }

        var areas = waiting.SelectMany(broadcast => AreasThatSpare(playing, broadcast)).Distinct().Order();
        return Message([.. areas], language, code: null, waiting.Max(broadcast => broadcast.Expires));
    }

    // So that a transmitter does not read the script twice, where its neighbour has a county to itself.
    private IReadOnlyList<LocationCode> AreasThatSpare(List<Transmitter> playing, Broadcast broadcast)
    {
        var own = broadcast.Locations.Where(area => !playing.Exists(transmitter => routing.Serves(transmitter, area))).ToList();
        return own.Count > 0 ? own : broadcast.Locations;
    }

    private IEnumerable<LocationCode> SentAreas(LanguageCode language, bool codedOnly) =>
        alreadySent.Where(sent => sent.Language == language && (sent.IsCoded || !codedOnly)).SelectMany(sent => sent.Areas);

    private List<Transmitter> Reached(IEnumerable<LocationCode> areas, LanguageCode language) =>
        [.. routing.Reached(areas, language).Where(transmitter => transmitter.RadioId == OwnEnding)];

    private RadioMessage Message(List<LocationCode> areas, LanguageCode language, string? code, DateTimeOffset expires)
    {
        var reached = Reached(areas, language);
        var playing = broadcasts.Where(each => each.Language == language && reached.Contains(each.Transmitter)).ToList();
        var owner = OwnEnding is null ? "" : $"{Lead.Transmitter.Id}-";
        return new RadioMessage
        {
            Label = owner + playing[0].Label,
            Kind = KindOf(Lead),
            Level = Lead.Level,
            Language = language,
            Id = ids.Of(code, OwnEnding),
            Areas = areas,
            Transmitters = [.. reached.Select(transmitter => transmitter.Id)],
            Expires = expires,
            Text = TextOf(playing, reachesOthers: reached.Count > playing.Count),
        };
    }

    /// <param name="Spoken">The same transmitter's broadcast in the language that goes with the header.</param>
    private sealed record Activation(Broadcast Coded, Broadcast Spoken);
}
