using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Runtime.Deciding;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Lays the rules' broadcasts and activations over the office's transmitters.</summary>
internal sealed class BroadcastPlanner(OfficeArea area, PlanTextRenderer texts, Mode mode, DateTimeOffset at, List<Notice> notices)
{
    private static readonly TimeSpan UsualLife = TimeSpan.FromHours(1);

    /// <summary>The policy tells zones apart by name.</summary>
    public bool HasZoneRules { get; init; }

    public IReadOnlyList<Broadcast> Of(IReadOnlyList<DecidedCase> cases) =>
    [
        .. cases.Select(Read).OfType<Order>()
            .GroupBy(order => new ScriptGroup(order.Level, order.IsCancellation))
            .SelectMany(orders => area.Office.Transmitters.SelectMany(transmitter => On(transmitter, [.. orders]))),
    ];

    private static Ruling? Firmest<T>(IReadOnlyList<Ruling> rulings)
        where T : Directive => rulings.FirstOrDefault(ruling => ruling.Directive is T && !ruling.Strength.Forbids());

    private Order? Read(DecidedCase one)
    {
        var rulings = RulingsOf(one);
        var broadcast = Firmest<Directive.Broadcast>(rulings) ?? BroadcastWithoutRule(one, rulings);
        var activation = AllowedActivation(rulings);
        return broadcast is null ? null : new Order(one, broadcast, activation, Firmest<Directive.SoundTone>(rulings));
    }

    /// <summary>With the duties that cannot wait for an answer taken to hold.</summary>
    private IReadOnlyList<Ruling> RulingsOf(DecidedCase one)
    {
        var assumed = UrgentDuties.AssumedIn(one.Decision);
        if (assumed.Count == 0)
        {
            return one.Decision.Rulings;
        }

        notices.AddRange(assumed.Select(pending => Notices.Assumed(pending.Duty.Directive, $"{one.Decision.Awaits(pending)}")));
        return Ruling.From([.. one.Decision.AppliedDuties, .. assumed]);
    }

    /// <summary>A standing alert goes out even where no rule asks for it, unless a rule forbids every script.</summary>
    private Ruling? BroadcastWithoutRule(DecidedCase one, IReadOnlyList<Ruling> rulings)
    {
        if (one.Alerts is not [{ IsCancelled: false } standing, ..])
        {
            return null;
        }

        var isForbidden = rulings.Any(ruling => ruling.Directive is Directive.Broadcast { Script: null });
        if (isForbidden)
        {
            notices.Add(Notices.NotBroadcast(standing.Level));
            return null;
        }

        notices.Add(Notices.PolicySilent(standing.Level));
        return new Ruling(Strength.Must, new Directive.Broadcast(Name.Of(standing.Level), [], null), []);
    }

    /// <summary>A test never sends a live code, whatever the policy says.</summary>
    private Ruling? AllowedActivation(IReadOnlyList<Ruling> rulings)
    {
        var activation = Firmest<Directive.Activate>(rulings);
        if (mode == Mode.Test && activation?.Directive is Directive.Activate { Code: { } code } && code != EasCode.Demo)
        {
            notices.Add(Notices.LiveCodeRefused(code));
            return null;
        }

        return activation;
    }

    private List<Broadcast> On(Transmitter transmitter, List<Order> all)
    {
        var orders = all.FindAll(order => order.IsFor(transmitter) && area.Served(transmitter, ZonesOf(order)).Count > 0);
        if (orders is not [var lead, ..])
        {
            return [];
        }

        var activating = orders.FindAll(order => order.Activation is not null && area.Served(transmitter, ListedZonesOf(order)).Count > 0);
        var activation = activating.OrderBy(order => !order.IsToned).FirstOrDefault()?.Activation;
        var activate = (Directive.Activate?)activation?.Directive;
        var tone = orders.Find(order => order.Tone is not null)?.Tone;
        var reading = (Directive.Broadcast)lead.Broadcast.Directive;
        var served = area.Served(transmitter, orders.SelectMany(ZonesOf));
        var activated = area.Served(transmitter, activating.SelectMany(ListedZonesOf));
        var expires = ExpiryOf(reading, activating.Count > 0 ? activating : orders);
        var strength = orders.Min(order => order.Broadcast.Strength);
        var about = DecidedCase.AlertsOf(all.Select(order => order.Case));
        var languages = orders.SelectMany(order => ((Directive.Broadcast)order.Broadcast.Directive).Languages);
        var timing = Timing.Tightest([.. orders.SelectMany(order => order.Rulings).Select(ruling => ruling.Directive.Timing)]);
        NoteWhatIsShared(transmitter, reading, orders.Select(order => order.Broadcast));
        NoteWhatIsShared(transmitter, activate, activating.Select(order => order.Activation!));

        var broadcasts = transmitter.Languages.Union(languages).Select(language => new Broadcast
        {
            Transmitter = transmitter,
            Language = language,
            Level = lead.Level,
            IsCancellation = lead.IsCancellation,
            Justification = Justification.Of(strength, lead.Broadcast) with { Timing = timing },
            Eas = null,
            Tone = false,
            Locations = served,
            Headers = [],
            Expires = expires > at ? expires : at + UsualLife,
            Minutes = reading.Minutes,
            Script = texts.Script(reading.Script!, language, transmitter, about, activate?.Code),
            SharedScript = texts.Script(reading.Script!, language, null, about, activate?.Code),
        }).ToList();
        if (broadcasts is not [var first, ..])
        {
            return [];
        }

        // Only the first language carries the code and the tone.
        var rulings = new[] { lead.Broadcast, activation, tone }.OfType<Ruling>();
        first = first with
        {
            Justification = Justification.Of(strength, rulings) with { Timing = timing },
            Tone = activate?.Tone == true || tone is not null,
            Locations = activate is null ? served : activated,
        };
        if (activate?.Code is { } code)
        {
            var sent = EventCode.Parse($"{code.SentIn(mode)}");
            first = first with { Eas = code, Headers = SameHeader.Compose(sent, activated, at, expires, area.Office.Sender) };
        }

        broadcasts[0] = first;
        return broadcasts;
    }

    // A transmitter cannot give each of its zones a script or a code of its own. The forecaster is told where a policy expects that.
    private void NoteWhatIsShared(Transmitter transmitter, Directive? used, IEnumerable<Ruling> asked)
    {
        var others = asked.Select(ruling => ruling.Directive.Bare()).Distinct().Where(other => other != used?.Bare()).ToList();
        if (others.Count > 0 && HasZoneRules)
        {
            notices.Add(Notices.OneMessageForSeveral(transmitter, used!.Bare(), others));
        }
    }

    private IEnumerable<Zone> ZonesOf(Order order) => order.Alerts.Count == 0 ? area.Coast : order.Alerts.Select(local => local.Zone);

    /// <summary>Only those that this bulletin lists.</summary>
    private IEnumerable<Zone> ListedZonesOf(Order order) =>
        order.Alerts.Count == 0 ? area.Coast : order.Alerts.Where(local => local.Alert.IsListed).Select(local => local.Zone);

    private DateTimeOffset ExpiryOf(Directive.Broadcast reading, List<Order> orders)
    {
        if (reading.Minutes is { } minutes)
        {
            return at.AddMinutes(minutes);
        }

        return AlertContents.ExpiryOf(orders.SelectMany(order => order.Alerts)) ?? at + UsualLife;
    }

    /// <summary>What the rules order for one case. With no alerts, it is for the office's whole coast.</summary>
    private sealed record Order(DecidedCase Case, Ruling Broadcast, Ruling? Activation, Ruling? Tone)
    {
        public IReadOnlyList<LocalAlert> Alerts => Case.Alerts;

        public IEnumerable<Ruling> Rulings => new[] { Broadcast, Activation, Tone }.OfType<Ruling>();

        public bool IsToned => Activation?.Directive is Directive.Activate { Tone: true };

        public Level Level => Alerts.Count > 0 ? Alerts[0].Level : Level.Information;

        public bool IsCancellation => Alerts is [{ IsCancelled: true }, ..];

        public bool IsFor(Transmitter transmitter) => Case.Transmitters?.Contains(transmitter) ?? true;
    }
}
