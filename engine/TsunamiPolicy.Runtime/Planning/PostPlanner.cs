using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Writes a plan's texts for the policy's channels: one for each level and each cancellation, as on the radio.</summary>
internal sealed class PostPlanner(Policy policy, PlanTextRenderer texts)
{
    public IReadOnlyList<PlannedPost> Of(IReadOnlyList<DecidedCase> cases)
    {
        var asked =
            from one in cases
            from ruling in one.Decision.Rulings
            where ruling.Directive is Directive.Post && !ruling.Strength.Forbids()
            let about = one.Alerts.Count > 0 ? one.Alerts[0].ScriptGroup : null
            group new Ask(one, ruling) by (ruling.Directive.Subject, About: about);

        // While there is an alert here, a text that is about none of its zones would say that all is well.
        var hasAlert = cases.Any(one => one.Alerts.Count > 0);
        return [.. asked.Where(same => same.Key.About is not null || !hasAlert).SelectMany(same => Write(same.Key.About, [.. same]))];
    }

    private IEnumerable<PlannedPost> Write(ScriptGroup? about, List<Ask> asks)
    {
        var rulings = asks.ConvertAll(ask => ask.Ruling);
        var posts = rulings.ConvertAll(ruling => (Directive.Post)ruling.Directive);
        var channel = policy.ChannelOf(posts[0]);
        var alerts = DecidedCase.AlertsOf(asks.Select(ask => ask.Case));
        var justification = Justification.Of(rulings.Min(ruling => ruling.Strength), rulings);

        foreach (var language in posts.SelectMany(post => post.Languages).Distinct().DefaultIfEmpty(policy.Languages[0]))
        {
            var text = texts.Post(channel, posts[0].Template!, language, alerts);
            yield return new PlannedPost(channel, language, about, text, justification);
        }
    }

    private sealed record Ask(DecidedCase Case, Ruling Ruling);
}
