using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Mending;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Feeds.Settings;

namespace TsunamiPolicy.Desk.Tests.Feeds;

internal sealed class ProfileFeedTests
{
    private const string Profile = "offices/MTR.yaml";

    [Test]
    public void No_shipped_profile_turns_a_feed_on()
    {
        var offices = Library.OfShippedFiles().Offices;

        Assert.That(offices.Ids.SelectMany(id => offices.Load($"{id}").Feeds), Is.Empty);
    }

    [Test]
    public async Task Feeds_follow_the_profile_and_a_slip_in_one_leaves_the_other_on()
    {
        using var site = new LoopbackSite { [SiteContent.ProductList] = SiteContent.Page(null) };
        using var desk = new TestDesk();
        var shipped = desk.Policies[Profile];
        desk.Policies[Profile] = shipped + $$"""

            feeds:
              weather-api: {address: "{{site.Url}}"}
              tsunami-gov: {address: "{{site.Url}}", every: 1}
            """;
        desk.Desk.LookAtSettings();
        desk.Feeds.Look();
        await FeedBench.UntilAsync(() => desk.Feeds.Statuses is [{ IsUp: true, Kind: FeedKind.WeatherApi }]);
        Assert.That(desk.Desk.Snapshot.Faults.Single().Text, Does.Match(@"A feed is off\. .*MTR.yaml:\d+:3: tsunami-gov cannot be asked"));

        desk.Policies[Profile] = shipped;
        desk.Desk.LookAtSettings();
        desk.Feeds.Look();
        Assert.That(desk.Feeds.Statuses, Is.Empty);
        Assert.That(desk.Desk.Snapshot.Faults, Is.Empty);
    }

    // No feed is started here.
    [TestCase("feeds:\n  weather-wire:\n    user: desk\n    password: Hunter2, {or} so")]
    [TestCase("feeds: {weather-wire: {password: Hunter2, user: desk}}")]
    [TestCase("feeds: {weather-wire: {user: desk, Password: 'a, Hunter2'}")]
    [TestCase("feeds: {weather-api: {address: 'https://desk:Hunter2@api.example'}}")]
    [TestCase("password: Hunter2")]
    public void A_password_that_strays_into_the_profile_is_not_in_what_the_journal_keeps(string written)
    {
        var policies = MemoryTree.Shipped("policies");
        policies[Profile] += $"\n{written}\n";

        var mended = MendedOffice.Load(new Library(policies, MemoryTree.Shipped("templates")), "MTR");

        var kept = mended.Substitutions.Select(slip => slip.Report).Append(PolicySnapshot.Of(mended).Profile.Text);
        Assert.That(kept, Has.None.Contains("Hunter2"));
        Assert.That(FeedChoice.Of(mended.Office.Feeds).Feeds, Is.Empty);
    }
}
