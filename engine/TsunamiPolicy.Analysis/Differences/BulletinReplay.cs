using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>How one bulletin would have played at one office under each version.</summary>
/// <param name="Before">What only the earlier version's plan holds.</param>
/// <param name="Reworded">The scripts and products that both plans hold, in other words.</param>
internal sealed record BulletinReplay(
    OfficeId Office, Bulletin Bulletin, IReadOnlyList<string> Before, IReadOnlyList<string> After, IReadOnlyList<string> Reworded)
{
    public bool Differs => Before.Count + After.Count + Reworded.Count > 0;

    /// <param name="bulletins">In order, as one event.</param>
    public static IReadOnlyList<BulletinReplay> Of(
        Library library, Policy before, Policy after, IReadOnlyList<Office> offices, IReadOnlyList<Bulletin> bulletins)
    {
        var (earlier, later) = (LoadedPolicy.Load(before, library), LoadedPolicy.Load(after, library));
        List<BulletinReplay> replays = [];
        foreach (var office in offices)
        {
            var area = new OfficeArea(office, library.Atlas);
            var outcomes = bulletins.Zip(Play(library, area, earlier, bulletins), Play(library, area, later, bulletins));
            replays.AddRange(outcomes.Select(each => Compare(office.Id, each.First, each.Second, each.Third)));
        }

        return replays;
    }

    private static BulletinReplay Compare(OfficeId office, Bulletin bulletin, PlanContent was, PlanContent now)
    {
        var reworded = was.Texts.Where(text => now.Texts.Contains(text.Key) && !text.SequenceEqual(now.Texts[text.Key]));
        return new BulletinReplay(
            office, bulletin, [.. was.Lines.Except(now.Lines)], [.. now.Lines.Except(was.Lines)], [.. reworded.Select(text => text.Key)]);
    }

    private static IEnumerable<PlanContent> Play(Library library, OfficeArea area, LoadedPolicy policy, IReadOnlyList<Bulletin> bulletins)
    {
        if (LocalChoices.Check(area.Office, policy.Policy).FirstOrDefault(diagnostic => diagnostic.IsError) is { } refusal)
        {
            var noPlan = new PlanContent([$"no plan: {refusal.Message}"], Array.Empty<string>().ToLookup(text => text));
            return bulletins.Select(_ => noPlan);
        }

        var session = new PlanningSession(new Planner(library, area, new FixedPolicy(policy)), isDrill: false);
        return [.. bulletins.Select(bulletin => ContentOf(session.Take(bulletin, new PlanRequest())))];
    }

    private static PlanContent ContentOf(Plan plan)
    {
        var aired = plan.Broadcasts.GroupBy(Describe, broadcast => broadcast.Transmitter.Id)
            .Select(same => $"{same.Key} on {string.Join(", ", same)}");
        var others = Ruling.From(plan.Decisions.SelectMany(decision => decision.AppliedDuties).Distinct())
            .Where(ruling => ruling.Strength.Forbids() || !ruling.Directive.Part.IsRadio())
            .Select(ruling => $"{ruling with { Directive = ruling.Directive.Sorted() }}");
        var pending = plan.Decisions.SelectMany(decision =>
            decision.Pending.Select(applied => $"{applied.Duty}, if {decision.Awaits(applied)}"));
        var texts = plan.Broadcasts.Select(broadcast =>
            (Name: $"{NameOf(broadcast)} script in {broadcast.Language}", broadcast.Script.Text))
            .Concat(plan.Products.Select(product => (Name: $"{product.Code} ({product.Template}) in {product.Language}", product.Text)));
        var details = plan.Calls.Select(call => $"{call.Contact.Id} is {DeclarationChanges.Describe(call.Contact)}")
            .Concat(plan.Tasks.SelectMany(task => (task.Checklist?.Items ?? []).Select(item => $"checklist item \"{item}\"")));
        return new PlanContent([.. aired, .. others, .. pending, .. details], texts.ToLookup(text => text.Name, text => text.Text));
    }

    private static string NameOf(Broadcast broadcast) => broadcast.IsCancellation ? "cancellation" : broadcast.Level.Word();

    private static string Describe(Broadcast broadcast) =>
        $"{broadcast.Justification.Strength.Words()} broadcast the {NameOf(broadcast)} in {broadcast.Language}"
        + Words.IfGiven(broadcast.Minutes, $" for {broadcast.Minutes} minutes")
        + $" with {broadcast.Eas?.Letters ?? "no code"}{Words.If(broadcast.Tone, " and tone")}";

    private sealed record PlanContent(IReadOnlyList<string> Lines, ILookup<string, string> Texts);
}
