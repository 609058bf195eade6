using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>How one bulletin would have played at one office under each version.</summary>
/// <param name="Before">What only the earlier version's plan holds.</param>
/// <param name="Reworded">The scripts and products that both plans hold, in other words.</param>
internal sealed record Replay(
    OfficeId Office, Bulletin Bulletin, IReadOnlyList<string> Before, IReadOnlyList<string> After, IReadOnlyList<string> Reworded)
{
    public bool Differs => Before.Count + After.Count + Reworded.Count > 0;

    /// <param name="bulletins">In order, as one event.</param>
    public static IReadOnlyList<Replay> Of(
        Library library, Policy before, Policy after, IReadOnlyList<Office> offices, IReadOnlyList<Bulletin> bulletins)
    {
        var tracker = new EventTracker(library.Atlas, false);
        var updates = bulletins.Select(bulletin => tracker.Observe(bulletin, false, null)).ToList();
        var (earlier, later) = (Rulebook.Load(before, library), Rulebook.Load(after, library));
        return
        [
            .. from office in offices
               let area = new OfficeArea(office, library.Atlas)
               from update in updates
               let was = Play(area, earlier, update)
               let now = Play(area, later, update)
               let reworded =
                   was.Texts.Join(now.Texts, text => text.Key, text => text.Key, (one, other) => (one.Key, Same: one.SequenceEqual(other)))
               select new Replay(
                   office.Id,
                   update.Bulletin,
                   [.. was.Lines.Except(now.Lines)],
                   [.. now.Lines.Except(was.Lines)],
                   [.. reworded.Where(text => !text.Same).Select(text => text.Key)]),
        ];
    }

    private static (IReadOnlyList<string> Lines, ILookup<string, string> Texts) Play(OfficeArea area, Rulebook rulebook, Update update)
    {
        if (LocalChoices.Check(area.Office, rulebook.Policy).FirstOrDefault(fault => fault.IsError) is { } refusal)
        {
            return ([$"no plan: {refusal.Message}"], Array.Empty<string>().ToLookup(text => text));
        }

        var plan = new Planner(area, rulebook).Plan(update, new PlanRequest());
        var aired = plan.Broadcasts.GroupBy(Describe, broadcast => broadcast.Transmitter.Id)
            .Select(same => $"{same.Key} on {string.Join(", ", same)}");
        var others = Ruling.From(plan.Decisions.SelectMany(decision => decision.Findings).Distinct())
            .Where(ruling =>
                ruling.Strength.Forbids() || ruling.Directive is not (Directive.Broadcast or Directive.Activate or Directive.SoundTone))
            .Select(ruling => $"{ruling with { Directive = ruling.Directive.Sorted() }}");
        var doubts = plan.Decisions.SelectMany(decision =>
            decision.Pending.Select(finding => $"{finding.Duty}, if {decision.Awaits(finding)}"));
        var texts = plan.Broadcasts.Select(broadcast =>
            (Name: $"{NameOf(broadcast)} script in {broadcast.Language}", broadcast.Script.Text))
            .Concat(plan.Products.Select(product => (Name: $"{product.Code} ({product.Template}) in {product.Language}", product.Text)));
        var details = plan.Notifications.Select(call => $"{call.Contact.Id} is {DeclarationChanges.Describe(call.Contact)}")
            .Concat(plan.Tasks.SelectMany(task => (task.Checklist?.Items ?? []).Select(item => $"checklist item \"{item}\"")));
        return ([.. aired, .. others, .. doubts, .. details], texts.ToLookup(text => text.Name, text => text.Text));
    }

    private static string NameOf(Broadcast broadcast) => broadcast.IsCancellation ? "cancellation" : broadcast.Level.Word();

    private static string Describe(Broadcast broadcast) =>
        $"{broadcast.Grounds.Strength.Words()} broadcast the {NameOf(broadcast)} in {broadcast.Language}"
        + $"{(broadcast.Minutes is { } minutes ? $" for {minutes} minutes" : "")}"
        + $" with {broadcast.Eas?.Letters ?? "no code"}{(broadcast.Tone ? " and tone" : "")}";
}
