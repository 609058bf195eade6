using TsunamiPolicy.Desk.Tests.Bundles;

namespace TsunamiPolicy.Browser.Tests.Duty;

internal sealed class DeliveryPageTests : DeskTest
{
    [Test]
    public async Task An_office_reads_and_acknowledges_a_coming_version_and_the_region_sees_it()
    {
        const string Version = "wr@2031-01-15";
        var data = Data.PathOf("region");
        var token = Data.Write("token", TestRegion.Succeed("account", "token", "--office", "MTR", "--data", data));
        using var region = new TestRegion();
        region.Draft("2031-01-15");
        region.Publish("2031-01-15");
        using var workbench = new Server(region.Sending("--data", data));
        var profile = File.ReadAllText(Needs.RepositoryFile("policies/offices/MTR.yaml"));
        var reports = $"every: 1, report-to: '{workbench.Url}', token-file: '{token}'";
        var link = $"region: {{bundles: '{region.Site}', keys: [{region.KeyId}], {reports}}}";
        using var desk = new Server("--office", Data.Write("MTR.yaml", $"{profile}\n{link}\n"), "--data", Data.PathOf("desk"));

        await Page.GotoAsync($"{desk.Url}/versions");
        await Expect(Page.Locator("#coming-2031-01-15")).ToContainTextAsync("Ring the harbor");
        await CheckPage("versions");
        await Page.GetByLabel("Your initials").FillAsync("AB");
        await Button($"Acknowledge {Version}").ClickAsync();
        await Expect(Page.Locator("#coming-2031-01-15")).ToContainTextAsync("Acknowledged");
        await Page.GetByRole(AriaRole.Link, new() { Name = "The whole report" }).ClickAsync();
        await Expect(Page.Locator("h1")).ToContainTextAsync($"to {Version}");
        await CheckPage("versions-report");

        async Task<string> RowOfOffice()
        {
            await Page.GotoAsync($"{workbench.Url}/workbench/delivery");
            return await Page.Locator("#office-MTR").InnerTextAsync();
        }

        for (var tries = 0; tries < 60 && !(await RowOfOffice()).Contains("AB"); tries++)
        {
            await Task.Delay(500);
        }

        await Expect(Page.Locator("#office-MTR")).ToContainTextAsync("AB");
        await CheckPage("workbench-delivery");
        await Page.Locator($"a[href='/workbench/delivery/{Version}']").ClickAsync();
        await Expect(Page.Locator("main")).ToContainTextAsync("Ring the harbor");
        await CheckPage("workbench-delivery-change");
    }
}
