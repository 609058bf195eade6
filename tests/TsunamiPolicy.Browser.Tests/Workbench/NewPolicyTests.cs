namespace TsunamiPolicy.Browser.Tests.Workbench;

internal sealed class NewPolicyTests
{
    [Test]
    public async Task A_region_starts_its_own_policy_from_the_baseline()
    {
        using var region = new Region();
        using var visitor = new Visitor(region.Server);

        var taken = await visitor.Post("/workbench", ("from", "baseline"), ("effective", Region.Soon), ("newPolicy", "wr"));
        var draft = await visitor.Post("/workbench", ("from", "baseline"), ("effective", Region.Soon), ("newPolicy", "Islands"));
        var published = await visitor.Publish(draft.Path, accept: true);

        Assert.That(taken.Text, Does.Contain("There is already a policy"));
        Assert.That(
            region.Files,
            Is.EquivalentTo([$"policies/islands/{Region.Soon}.policy", $"policies/islands/{Region.Soon}.seal"]),
            published.Text);
        Assert.That(region.Run("verify", "islands").Status, Is.Zero);
    }
}
