namespace TsunamiPolicy.Browser.Tests.Workbench;

internal sealed class PageTests
{
    private const string Profile = "/workbench/offices/MTR";

    [Test]
    public async Task Every_shipped_version_reads_as_a_document_with_all_of_its_rules()
    {
        using var server = new Server();
        using var visitor = new Visitor(server);
        var catalog = new Language.PolicyCatalog(MemoryTree.Shipped("policies"));

        using var all = Assert.EnterMultipleScope();
        foreach (var version in catalog.Versions)
        {
            var page = (await visitor.Get($"/workbench/policies/{version}")).Text;
            Assert.That(catalog.Compile(version).Require().Rules.Where(rule => !page.Contains($"id=\"rule-{rule.Name}\"")), Is.Empty);
        }

        Assert.That((await visitor.Get("/workbench/policies/wx")).Text, Does.Contain("There is no policy 'wx'"));
        Assert.That((await visitor.Get("/workbench/differences?before=er&after=wr&report=true")).Text, Does.Contain("from er@"));
        Assert.That((await visitor.Get("/workbench/regions?policy=")).Status, Is.EqualTo(400));
        Assert.That((await visitor.Post("/workbench/regions")).Status, Is.EqualTo(405));
        Assert.That(server.Errors, Is.Empty);
    }

    [Test]
    public async Task Each_kind_of_story_reaches_the_rules_that_it_names()
    {
        using var server = new Server();
        using var visitor = new Visitor(server);

        using var all = Assert.EnterMultipleScope();
        foreach (var (fields, expected) in new[]
        {
            ("policy=wr story=warning-upgraded", "Warning, upgraded"),
            ("policy=wr story=watch-continued", "Watch, continued"),
            ("policy=wr story=advisory-cancelled", "cancellation of the advisory"),
            ("policy=wr story=information", "rule information-broadcast"),
            ("policy=wr story=test", "Issue TMA"),
            ("policy=wr story=warning office=WRROC coast=MTR", "rule operations-center"),
            ("policy=wr story=advisory given.advisory-eas=LAE", "Activate LAE"),
            ("policy=wr story=advisory given.advisory-eas=TSW", "does not allow 'TSW'"),
            ("policy=wr story=warning given.magnitude=7.4", "7.4"),
            ("policy=wr story=pasted bulletin=hello", "bulletin:1:"),
            ("policy=sr-sju story=felt given.shaking=intense", "occasion is felt-quake"),
        })
        {
            var reply = await visitor.Post(
                "/workbench/try", [.. fields.Split(' ').Select(pair => (pair.Split('=')[0], pair.Split('=')[1]))]);
            Assert.That(reply.Text[reply.Text.IndexOf("trial-result", StringComparison.Ordinal)..], Does.Contain(expected), fields);
        }
    }

    [Test]
    public async Task An_office_records_only_what_its_policy_allows_and_never_over_an_unseen_change()
    {
        using var region = new Region();
        using var visitor = new Visitor(region.Server);
        var seen = (await visitor.Get(Profile)).Field("seen");
        Task<Reply> Choose(string value, string with) =>
            visitor.Post(Profile, ("option", "advisory-eas"), ("value", value), ("with", with), ("on", "2024-03-18"), ("seen", seen));

        using var all = Assert.EnterMultipleScope();
        Assert.That((await Choose("TSW", "the county")).Text, Does.Contain("Choose none or LAE"));
        Assert.That((await Choose("LAE", " ")).Text, Does.Contain("Say with whom"));
        Assert.That(region.Files, Is.Empty);
        await Choose("LAE", "the county");
        Assert.That((await Choose("none", "the state")).Text, Does.Contain("Someone changed this profile"));
        Assert.That(await File.ReadAllTextAsync(region.Folder.PathOf("policies/offices/MTR.yaml")), Is.EqualTo(
            await File.ReadAllTextAsync(Needs.RepositoryFile("policies/offices/MTR.yaml"))
            + "\noptions:\n  advisory-eas: {value: LAE, agreed-with: the county, agreed-on: 2024-03-18}\n"));
        Assert.That((await visitor.Get("/workbench/policies/wr")).Text, Does.Contain("agreed with the county").And.Contain("2024-03-18"));
    }
}
