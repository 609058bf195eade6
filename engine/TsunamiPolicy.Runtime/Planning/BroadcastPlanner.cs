using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Lays the rules' broadcasts and activations over the office's transmitters.</summary>
internal sealed class BroadcastPlanner(OfficeArea area, PlanTextRenderer texts, Mode mode, DateTimeOffset at, List<Notice> notices)
{
    private static readonly TimeSpan UsualLife = TimeSpan.FromHours(1);

    /// <summary>A standing alert's broadcast does not wait for an answer, so such a duty is never a question.</summary>
    public static bool CannotWait(DecidedCase owner, AppliedDuty pending) =>
        owner.Alerts is [{ IsCancelled: false }, ..]
            && pending.Duty is { Directive: Directive.Broadcast or Directive.Activate } duty && !duty.Strength.Forbids();

    public IReadOnlyList<Broadcast> Of(IReadOnlyList<DecidedCase> cases) =>
    [
        .. cases.Select(Read).OfType<Order>()
            .GroupBy(order => new ScriptGroup(order.Level, order.IsCancellation))
            .SelectMany(orders => area.Office.Transmitters.SelectMany(transmitter => On(transmitter, [.. orders]))),
    ];

    private Order? Read(DecidedCase one)
    {
        var assumed = one.Decision.Pending.Where(pending => CannotWait(one, pending) && !pending.Rule.IsFallback
            && !one.Decision.AppliedDuties.Any(found => found.Duty.Directive.Subject == pending.Duty.Directive.Subject)).ToList();
        notices.AddRange(assumed.Select(pending => Notices.Assumed(pending.Duty.Directive, $"{one.Decision.Awaits(pending)}")));
        var rulings = assumed.Count == 0 ? one.Decision.Rulings : Ruling.From([.. one.Decision.AppliedDuties, .. assumed]);
        Ruling? Firmest<T>() => rulings.FirstOrDefault(ruling => ruling.Directive is T && !ruling.Strength.Forbids());

        var broadcast = Firmest<Directive.Broadcast>();
        if (broadcast is null && one.Alerts is [{ IsCancelled: false } standing, ..])
        {
            var isForbidden = rulings.Any(ruling => ruling.Directive is Directive.Broadcast { Script: null });
            notices.Add(isForbidden ? Notices.NotBroadcast(standing.Level) : Notices.PolicySilent(standing.Level));
            broadcast = isForbidden ? null : new Ruling(Strength.Must, new Directive.Broadcast(Name.Of(standing.Level), [], null), []);
        }

        var activation = Firmest<Directive.Activate>();
        if (mode == Mode.Test && activation?.Directive is Directive.Activate { Code: { } code } && code != EasCode.Demo)
        {
            notices.Add(Notices.LiveCodeRefused(code));
            activation = null;
        }

        return broadcast is null ? null : new Order(one.Alerts, broadcast, activation, Firmest<Directive.SoundTone>());
    }

    private IEnumerable<Broadcast> On(Transmitter transmitter, List<Order> all)
    {
        IEnumerable<Zone> ZonesOf(Order order, bool listedOnly) =>
            order.Alerts.Count == 0
                ? area.Coast
                : order.Alerts.Where(local => local.Alert.IsListed || !listedOnly).Select(local => local.Zone);

        var orders = all.FindAll(order => area.Served(transmitter, ZonesOf(order, false)).Count > 0);
        if (orders is not [var lead, ..])
        {
            return [];
        }

        var activating = orders.FindAll(order => order.Activation is not null && area.Served(transmitter, ZonesOf(order, true)).Count > 0);
        var activation = activating.FirstOrDefault()?.Activation;
        var activate = (Directive.Activate?)activation?.Directive;
        var tone = orders.Find(order => order.Tone is not null)?.Tone;
        var reading = (Directive.Broadcast)lead.Broadcast.Directive;
        var served = area.Served(transmitter, orders.SelectMany(order => ZonesOf(order, false)));
        var activated = area.Served(transmitter, activating.SelectMany(order => ZonesOf(order, true)));
        var expires = reading.Minutes is { } minutes
            ? at.AddMinutes(minutes)
            : AlertContents.ExpiryOf((activating.Count > 0 ? activating : orders).SelectMany(order => order.Alerts)) ?? at + UsualLife;
        IReadOnlyList<LocalAlert> about = [.. all.SelectMany(order => order.Alerts)];
        return transmitter.Languages.Union(reading.Languages).Select((language, index) => new Broadcast
        {
            Transmitter = transmitter,
            Language = language,
            Level = lead.Level,
            IsCancellation = lead.IsCancellation,
            Justification = Justification.Of(
                orders.Min(order => order.Broadcast.Strength),
                (index == 0 ? new[] { lead.Broadcast, activation, tone } : [lead.Broadcast]).OfType<Ruling>()),
            Eas = index == 0 ? activate?.Code : null,
            Tone = index == 0 && (activate?.Tone == true || tone is not null),
            Locations = index == 0 && activate is not null ? activated : served,
            Headers = index == 0 && activate?.Code is { } code
                ? SameHeader.Compose(EventCode.Parse($"{code.SentIn(mode)}"), activated, at, expires, area.Office.Sender)
                : [],
            Expires = expires > at ? expires : at + UsualLife,
            Minutes = reading.Minutes,
            Script = texts.Script(reading.Script!, language, transmitter, about, activate?.Code),
        });
    }

    /// <summary>What the rules order for one case. With no alerts, it is for the office's whole coast.</summary>
    private sealed record Order(IReadOnlyList<LocalAlert> Alerts, Ruling Broadcast, Ruling? Activation, Ruling? Tone)
    {
        public Level Level => Alerts.Count > 0 ? Alerts[0].Level : Level.Information;

        public bool IsCancellation => Alerts is [{ IsCancelled: true }, ..];
    }
}
