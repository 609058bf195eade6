namespace TsunamiPolicy.Browser.Tests.Workbench;

internal sealed class ReviewPageTests : BrowserTest
{
    [Test]
    public async Task Two_people_who_type_their_names_take_a_reworded_script_from_submission_to_approval()
    {
        using var region = new Region();
        using var visitor = new Visitor(region.Server);
        var draft = await visitor.Start("wr", Region.Soon);
        await visitor.Edit(draft, "en/action.sbn", text => text.Replace("move inland or to high ground", "walk inland or uphill"));
        await Page.GotoAsync($"{region.Server.Url}{draft}/review");

        await Take("Submit for review", "focal-point", "The state asks people not to drive.");
        await Take("Approve", "focal-point", "Looks right.");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("a second person must approve it");
        await Expect(Page.GetByLabel("The reason, or your comment")).ToHaveValueAsync("Looks right.");
        await Take("Approve", "reviewer", "");

        await Expect(Page.Locator("#standing")).ToContainTextAsync("approved by reviewer");
        await Expect(Page.Locator(".script ins").First).ToContainTextAsync("walk");
        await CheckPage("workbench-review");
    }

    private async Task Take(string step, string name, string text)
    {
        await Page.GetByLabel("Your name").FillAsync(name);
        await Page.GetByLabel("The reason, or your comment").FillAsync(text);
        await Page.GetByRole(AriaRole.Button, new() { Name = step }).ClickAsync();
        await Page.WaitForLoadStateAsync();
    }
}
