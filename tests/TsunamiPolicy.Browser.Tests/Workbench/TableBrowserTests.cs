namespace TsunamiPolicy.Browser.Tests.Workbench;

internal sealed class TableBrowserTests : BrowserTest
{
    private ILocator Panel => Page.GetByRole(AriaRole.Tabpanel);

    private ILocator Form => Page.GetByRole(AriaRole.Dialog);

    [Test]
    public async Task A_focal_point_changes_a_code_and_a_cadence_and_the_published_text_differs_by_just_those_lines()
    {
        using var region = new Region();
        using var colleague = new Visitor(region.Server);
        var draft = await colleague.Start("sr-conus", Region.Soon);
        await Page.GotoAsync(region.Server.Url + draft);
        await Button("Table of duties").ClickAsync();

        await Duty("Advisories", "TSW").PressAsync("Enter");
        await Expect(Form.GetByLabel("EAS code", new() { Exact = true })).ToBeFocusedAsync();
        await Form.GetByLabel("EAS code", new() { Exact = true }).SelectOptionAsync("CFW");
        await Expect(Form.GetByLabel("Citation")).ToHaveValueAsync("8.1.8");
        await Button("Make the change").ClickAsync();
        await Expect(Duty("Advisories", "must CFW")).ToBeFocusedAsync();
        await Expect(Panel).ToContainTextAsync("\"An advisory is toned with the warning code\" fails");
        await CheckPage("workbench-table");
        await Button("Keep it for offices where advisory-eas is TSW").ClickAsync();
        await Expect(Panel).ToContainTextAsync("It proves clean");
        await Expect(Page.Locator("#tables")).Not.ToHaveAttributeAsync("aria-busy", "true");

        // A colleague saves while the form is open, and nothing of theirs is lost.
        await Duty("Advisories", "SPS").ClickAsync();
        await ChooseCadence();
        await colleague.Edit(draft, "policy", text => text + "# A colleague's note\n");
        await Button("Make the change").ClickAsync();
        await Expect(Form.GetByRole(AriaRole.Alert)).ToContainTextAsync("Nothing was changed");
        await CheckPage("workbench-table-form");
        var stamp = (await colleague.Get($"{draft}/file?file=policy")).Json["stamp"];
        await Expect(Page.Locator("#tables")).ToHaveAttributeAsync("data-stamp", $"{stamp}");
        await Button("Cancel").Last.ClickAsync();

        await Duty("Advisories", "SPS").ClickAsync();
        await ChooseCadence();
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Duty("Watches", "SPS at least every 30 minutes")).ToBeVisibleAsync();
        await Expect(Page.Locator(".beside-tables")).ToContainTextAsync("30 minutes");

        await Page.GetByRole(AriaRole.Tab, new() { Name = "Publish" }).ClickAsync();
        await Page.GetByLabel("I have read this").CheckAsync();
        await Button("Publish this version").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync("is published");

        var expected = (await File.ReadAllTextAsync(Needs.RepositoryFile("policies/sr-conus/2019-03-26.policy")))
            .Replace("effective 2019-03-26", $"effective {Region.Soon}")
            .Replace("| none, default TSW", "| none, default CFW")
            .Replace("on air, between bulletins\n", "on air, between bulletins, at least every 30 minutes\n")
            .Replace("warning code\"\n  given alert is advisory\n", "warning code\"\n  given alert is advisory, advisory-eas is TSW\n");
        var published = await File.ReadAllTextAsync(region.Folder.PathOf($"policies/sr-conus/{Region.Soon}.policy"));
        Assert.That(published, Is.EqualTo(expected + "# A colleague's note\n"));
    }

    private async Task ChooseCadence()
    {
        await Form.GetByLabel("At least every").FillAsync("30");
        await Form.GetByLabel("For warnings, advisories and watches").CheckAsync();
    }

    private ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name });

    private ILocator Duty(string row, string words) => Page.GetByRole(AriaRole.Row)
        .Filter(new() { Has = Page.GetByRole(AriaRole.Rowheader, new() { Name = row, Exact = true }) })
        .GetByRole(AriaRole.Button, new() { Name = words });
}
