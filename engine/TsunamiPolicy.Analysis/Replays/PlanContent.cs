using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Settings;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Replays;

/// <param name="Key">Finds the same text in another plan.</param>
/// <param name="Name">Such as "warning script in en".</param>
/// <param name="Title">Such as "warning script in English".</param>
internal sealed record PlanText(string Key, string Name, string Title, LanguageCode Language, Name? Template, string Text);

/// <summary>What a plan asks and says, without where that comes from, so that two plans can be compared.</summary>
/// <param name="Reach">For each broadcast, the counties that it is for.</param>
internal sealed record PlanContent(IReadOnlyList<string> Lines, ILookup<string, string> Reach, IReadOnlyList<PlanText> Texts)
{
    public static PlanContent None(string reason) => new([$"no plan: {reason}"], Array.Empty<string>().ToLookup(text => text), []);

    public static PlanContent Of(Plan plan, Atlas atlas)
    {
        var alerts = plan.Alerts.SelectMany(alert => alert.Zones, (alert, zone) => $"{zone}: {alert.Level.Word()}, {alert.Change.Word()}");
        var aired = plan.Broadcasts.GroupBy(Describe, broadcast => broadcast.Transmitter.Id)
            .Select(same => $"{same.Key} on {string.Join(", ", same.Select(id => $"{id}").Order(StringComparer.Ordinal))}");
        var others = Ruling.From(plan.Decisions.SelectMany(decision => decision.AppliedDuties).Distinct())
            .Where(ruling => ruling.Strength.Forbids() || !ruling.Directive.Part.IsRadio())
            .Select(ruling => $"{ruling with { Directive = ruling.Directive.Sorted() }}");
        var pending = plan.Decisions.SelectMany(decision =>
            decision.Pending.Select(applied => $"{applied.Duty}, if {decision.Awaits(applied)}"));
        var details = plan.Calls.Select(call => $"{call.Contact.Id} is {DeclarationChanges.Describe(call.Contact)}")
            .Concat(plan.Tasks.SelectMany(task => (task.Checklist?.Items ?? []).Select(item => $"checklist item \"{item}\"")));
        var reach =
            from broadcast in plan.Broadcasts
            from code in broadcast.Locations
            select (On: $"the {NameOf(broadcast)} on {broadcast.Transmitter.Id}", County: ProfileSettings.County(code, atlas).Words);
        return new PlanContent(
            [.. alerts, .. aired, .. others, .. pending, .. details],
            reach.ToLookup(each => each.On, each => each.County),
            [.. plan.Broadcasts.Select(TextOf), .. plan.Products.Select(TextOf), .. plan.Posts.Select(TextOf)]);
    }

    /// <summary>What this plan holds and the other does not.</summary>
    public IEnumerable<string> Beyond(PlanContent other)
    {
        var reached =
            from broadcast in Reach
            where other.Reach.Contains(broadcast.Key)
            let counties = broadcast.Except(other.Reach[broadcast.Key]).ToList()
            where counties.Count > 0
            select $"{broadcast.Key} is for {Words.List(counties, "and")}";
        return Lines.Except(other.Lines).Concat(reached);
    }

    private static PlanText TextOf(Broadcast broadcast)
    {
        var name = $"{NameOf(broadcast)} script in {broadcast.Language}";
        var title = $"{NameOf(broadcast)} script in {DutyWords.NameOf(broadcast.Language)}";
        var key = $"{name} {broadcast.Level} {broadcast.Transmitter.Id}";
        return new PlanText(key, name, title, broadcast.Language, null, broadcast.Script.Text);
    }

    private static PlanText TextOf(Product product)
    {
        var name = $"{product.Code} ({product.Template}) in {product.Language}";
        var title = $"{DutyWords.Draft(product.Code, product.Template)} in {DutyWords.NameOf(product.Language)}";
        return new PlanText(name, name, title, product.Language, product.Template, product.Text);
    }

    private static PlanText TextOf(PlannedPost post)
    {
        var title = $"post of {DutyWords.NewsOf(post)} to {post.Channel.Title}";
        return new PlanText($"post {post.Label}", $"post {post.Label}", title, post.Language, null, post.Text);
    }

    private static string NameOf(Broadcast broadcast) => broadcast.IsCancellation ? "cancellation" : broadcast.Level.Word();

    private static string Describe(Broadcast broadcast) =>
        $"{broadcast.Justification.Strength.Words()} broadcast the {NameOf(broadcast)} in {broadcast.Language}"
        + Words.IfGiven(broadcast.Minutes, $" for {broadcast.Minutes} minutes")
        + $" with {broadcast.Eas?.Letters ?? "no code"}{Words.If(broadcast.Tone, " and tone")}{broadcast.Justification.Timing}";
}
