namespace TsunamiPolicy.Browser.Tests.Workbench;

internal sealed class TrialUploadTests : BrowserTest
{
    [Test]
    public async Task A_chosen_zip_is_tried_until_something_is_pasted()
    {
        using var server = new Server();
        using var folder = new ScratchFolder();
        var exercise = await File.ReadAllBytesAsync(Needs.RepositoryFile("examples/exercise-warning.txt"));
        var zip = folder.Write("feed.zip", Wrappings.Zip(("1.txt", exercise)));
        await Page.GotoAsync($"{server.Url}/workbench/try?policy=wr");
        await Page.GetByRole(AriaRole.Combobox, new() { Name = "Office", Exact = true }).SelectOptionAsync("MTR");
        await Page.GetByLabel("What happens").SelectOptionAsync("pasted");
        await Expect(Page.Locator("#trial-result")).ToContainTextAsync("choose files");

        await Page.GetByLabel("Or files").SetInputFilesAsync(zip);
        await Expect(Page.GetByLabel("Duties")).ToContainTextAsync("Issue TMA");
        await Page.GetByLabel("as though it were real").CheckAsync();
        await Expect(Page.GetByLabel("Duties")).ToContainTextAsync("Activate TSW with the tone");
        await CheckPage("workbench-try-files");

        await Page.GetByRole(AriaRole.Textbox, new() { Name = "Bulletin" }).FillAsync("hello");
        await Expect(Page.Locator("#trial-result")).ToContainTextAsync("not a tsunami bulletin");
        Assert.That(server.Errors, Is.Empty);
    }
}
