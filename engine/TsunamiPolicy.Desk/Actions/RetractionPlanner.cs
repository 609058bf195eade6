using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Actions;

/// <summary>Works out the words of a retraction, and the transmitters that must carry them. Use it within a change.</summary>
internal sealed class RetractionPlanner(DeskState state, EventView eventView, SentPlan sent, DateTimeOffset now)
{
    private static readonly TimeSpan Life = TimeSpan.FromHours(1);

    private OfficeArea Area => state.Active.Area;

    private Mode Mode => eventView.DeskEvent.IsDrill ? Mode.Drill : eventView.Plan.Mode;

    /// <summary>A drill knows nothing of a real event, nor a real event of a drill.</summary>
    private IEnumerable<DeskEvent> OpenEvents => state.OpenEvents.Open.Where(open => open.IsDrill == eventView.DeskEvent.IsDrill);

    private IEnumerable<SentRadioMessage> RadioFiles => sent.Releases.SelectMany(release => release.What.Radio);

    public RetractionView Plan()
    {
        // What is retracted may be a statement that another event's alert has overtaken.
        var standing = OpenEvents.LastOrDefault(open => open.AlertStands && (open.IsLive || open.IsDrill))?.Current;
        var message = Describe();
        var scripts = Languages()
            .Select(language => new RetractionScript(
                language, state.Active.Retractions.Write(message, standing?.Update, Mode, now, language)))
            .ToList();
        var broadcasts = from transmitter in Area.Office.Transmitters
                         from script in scripts
                         let areas = AreasOf(transmitter, script.Language)
                         where areas.Count > 0
                         select BroadcastOn(transmitter, script, areas, message.Level);
        var plan = eventView.Plan with
        {
            Mode = Mode,
            IsHeld = false,
            At = now,
            Broadcasts = [.. broadcasts],
            Products = [],
            Decisions = [],
        };
        var levels = (standing?.Standing ?? []).Select(alert => alert.Level).Distinct().OrderDescending();
        return new RetractionView(eventView, sent, [.. levels], scripts, plan);
    }

    private RetractedMessage Describe()
    {
        var alerts = sent.Broadcasts.Where(each => each is { IsCancellation: false, Level: not Level.Information });
        var hadCancellation = sent.Broadcasts.Any(each => each.IsCancellation);
        return new RetractedMessage(sent.Releases[0].At, alerts.Max(each => (Level?)each.Level), hadCancellation)
        {
            IsNoAlertKnown = !OpenEvents.Any(open => open.AlertStands || open.Current.IsHeld || open.Current.Update?.NeedsZones == true),
        };
    }

    private IEnumerable<LanguageCode> Languages()
    {
        var ofProducts = sent.Releases.SelectMany(release => release.Products).Select(product => product.Language);
        return sent.Broadcasts.Select(each => each.Language).Concat(ofProducts).Distinct();
    }

    /// <summary>Empty for a transmitter that neither the audio nor a radio file reached in that language.</summary>
    private IReadOnlyList<LocationCode> AreasOf(Transmitter transmitter, LanguageCode language)
    {
        var counties = transmitter.Counties.Select(code => code.WholeCounty).Distinct().ToList();
        var filed = RadioFiles.Where(file => file.Language == language).SelectMany(file => file.Areas).Intersect(counties).ToList();
        if (sent.Broadcasts.Any(each => each.Transmitter == transmitter.Id && each.Language == language))
        {
            return filed.Count > 0 ? filed : counties;
        }

        return transmitter.Languages.Contains(language) ? filed : [];
    }

    private Broadcast BroadcastOn(Transmitter transmitter, RetractionScript script, IReadOnlyList<LocationCode> on, Level? level) => new()
    {
        Transmitter = transmitter,
        Language = script.Language,
        Level = level ?? Level.Information,
        IsCancellation = false,
        IsRetraction = true,
        Justification = new Justification(Strength.Must, [], []),
        Eas = null,
        Tone = false,
        Locations = on,
        Headers = [],
        Expires = now + Life,
        Minutes = null,
        Script = Script.Fixed(script.Text),
        SharedScript = Script.Fixed(script.Text),
    };
}
