using System.Text.RegularExpressions;

namespace TsunamiPolicy.Browser.Tests.Workbench;

internal sealed class WorkbenchBrowserTests : BrowserTest
{
    private ILocator Panel => Page.GetByRole(AriaRole.Tabpanel);

    [Test]
    public async Task A_focal_point_gets_from_a_request_for_CFW_to_a_published_version()
    {
        using var region = new Region();
        await Page.GotoAsync(region.Server.Url);
        await CheckPage("workbench-policies");
        await Page.GetByRole(AriaRole.Link, new() { Name = "wr@2020-04-08" }).ClickAsync();
        await Expect(Page.Locator("#rule-warning-activation")).ToContainTextAsync("The text says the appropriate code");
        await CheckPage("workbench-document");
        await StartDraft();

        await Page.GetByLabel("Go to").SelectOptionAsync(new SelectOptionValue { Label = "advisory-eas" });
        await Page.Keyboard.PressAsync("End");
        await Erase(", default none");
        await Page.Keyboard.InsertTextAsync(" | CFW, default CFX");
        await Expect(Page.Locator(".cm-lintRange-error")).ToHaveTextAsync("CFX");
        var fix = Page.Locator(".cm-tooltip").GetByText("Change to CFW");
        await PointAt(Page.Locator(".cm-lintRange-error"), until: fix);
        await CheckPage("workbench-slip");
        await fix.ClickAsync();

        await Expect(Panel).ToContainTextAsync("\"An advisory has no code unless one is agreed\" fails");
        await CheckPage("workbench-example-fails");
        await Tab("Publish");
        await Expect(Button("Publish this version")).ToBeDisabledAsync();
        await Tab("Proof");
        await Button("Keep it for offices where advisory-eas is none").ClickAsync();
        await Expect(Page.Locator(".cm-activeLine")).ToHaveTextAsync("given alert is advisory, advisory-eas is none");
        await Expect(Panel).ToContainTextAsync("It proves clean");

        await Tab("Changes");
        await Expect(Panel).ToContainTextAsync("CFW");
        await Expect(Panel).ToContainTextAsync("Offices affected: SEW");
        await CheckPage("workbench-changes");
        await Tab("Try");
        await Page.GetByLabel("What happens").SelectOptionAsync("advisory");
        await Expect(Page.GetByLabel("Duties")).ToContainTextAsync("Activate CFW with the tone");
        await Expect(Panel).ToContainTextAsync("TSUNAMI ADVISORY");
        await Expect(Panel).ToContainTextAsync("TRIAL ONLY. DO NOT SEND.");
        await Expect(Panel).ToContainTextAsync("Because of rule advisory-activation");
        await CheckPage("workbench-try-draft");
        Assert.That(region.Files, Is.Empty);

        await Tab("Publish");
        await CheckPage("workbench-publish");
        await Button("Publish this version").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Status)).ToContainTextAsync($"wr@{Region.Soon} is published");
        await Page.GotoAsync($"{region.Url}/offices/MTR");
        await Expect(Page.GetByRole(AriaRole.Radio, new() { Name = $"CFW can be chosen from {Region.Soon}" })).ToBeDisabledAsync();
        await Page.GetByRole(AriaRole.Radio, new() { Name = "LAE" }).CheckAsync();
        await Page.GetByLabel("Agreed with").First.FillAsync("the state EAS committee");
        await Button("Record").First.ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Status).First).ToContainTextAsync("Now LAE: agreed with the state EAS committee");
        await CheckPage("workbench-office");

        string Code(string office) =>
            region.Run("explain", "--office", office, "--policy", $"wr@{Region.Soon}", "--given", "alert=advisory", "--about", "code").Out;
        using var all = Assert.EnterMultipleScope();
        Assert.That(region.Run("verify", $"wr@{Region.Soon}").Status, Is.Zero);
        Assert.That(Code("EKA"), Does.Contain("activate CFW with tone"));
        Assert.That(Code("MTR"), Does.Contain("activate LAE with tone"));
    }

    [Test]
    public async Task A_draft_survives_a_reload_and_a_restart_and_two_editors_are_told_of_each_other()
    {
        using var region = new Region();
        await Page.GotoAsync($"{region.Url}/policies/wr");
        await StartDraft();
        var other = await NewPerson();
        await other.GotoAsync(Page.Url);
        await Expect(other.GetByRole(AriaRole.Tabpanel)).ToContainTextAsync("It proves clean");

        region.Restart();
        await TypeAtTop(Page, "# the first editor\n");
        await Expect(Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Saved");
        await TypeAtTop(other, "# the second editor\n");
        await Expect(other.GetByRole(AriaRole.Alert)).ToContainTextAsync("# the first editor");
        await CheckPage("workbench-conflict", other);
        await Page.ReloadAsync();
        await Expect(Page.Locator(".cm-line").First).ToHaveTextAsync("# the first editor");

        await other.GetByRole(AriaRole.Button, new() { Name = "Keep mine" }).ClickAsync();
        await Expect(other.GetByRole(AriaRole.Status)).ToHaveTextAsync("Saved");
        await TypeAtTop(Page, "# once more\n");
        await Button("Take theirs").ClickAsync();
        await Expect(Page.Locator(".cm-line").First).ToHaveTextAsync("# the second editor");

        await Page.GetByLabel("Go to").SelectOptionAsync(new SelectOptionValue { Label = "activation-due" });
        await Page.Keyboard.PressAsync("ArrowDown");
        await Page.Keyboard.PressAsync("End");
        await Page.Keyboard.TypeAsync("   or major-i");
        await Page.Locator(".cm-tooltip-autocomplete").GetByText("major-impact").ClickAsync();
        await Button("Tidy").ClickAsync();
        await Expect(Page.Locator(".cm-activeLine")).ToHaveTextAsync(new Regex(@"\) or major-impact$"));
        var word = Page.Locator(".cm-activeLine [class^=token-]", new() { HasText = "major-impact" });
        await PointAt(word, until: Page.Locator(".meaning", new() { HasText = "national attention" }));

        await Page.GetByLabel("File", new() { Exact = true }).SelectOptionAsync("en/action.sbn");
        await Expect(Page.Locator(".token-code").First).ToBeVisibleAsync();
        await TypeAtTop(Page, "Leave the {{ alert.are }} now.\n");
        await Expect(Panel).ToContainTextAsync("Did you mean 'area'?");
        await Expect(Page.Locator(".cm-lintRange-error")).ToBeVisibleAsync();
        await CheckPage("workbench-template");
        await Button("Change to area").ClickAsync();
        await Expect(Page.Locator(".cm-line").First).ToHaveTextAsync("Leave the {{ alert.area }} now.");
    }

    [Test]
    public async Task An_auditor_reads_compares_and_tries_with_no_folders()
    {
        using var server = new Server();
        await Page.GotoAsync(server.Url);
        await Expect(Page.GetByText("This workbench is read-only")).ToContainTextAsync("--policies");
        await Page.GetByRole(AriaRole.Region, new() { Name = "sr-sju" }).GetByText("What changed").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Main)).ToContainTextAsync("What changes from sr-sju@2007-09-18 to sr-sju@2011-11-14");
        await CheckPage("workbench-differences");
        await Link("Regions");
        await Expect(Page.GetByRole(AriaRole.Columnheader)).ToHaveCountAsync(6);
        await CheckPage("workbench-regions");
        await Link("Offices");
        await Expect(Page.GetByRole(AriaRole.Link, new() { Name = "MTR" })).ToBeVisibleAsync();
        await CheckPage("workbench-offices");

        await Page.GotoAsync($"{server.Url}/workbench/try?policy=wr");
        await Page.GetByLabel("What happens").SelectOptionAsync("advisory");
        await Expect(Page.Locator(".why")).ToContainTextAsync("The closest is rule advisory-activation");
        await CheckPage("workbench-try");
        await Page.GetByRole(AriaRole.Combobox, new() { Name = "Office", Exact = true }).SelectOptionAsync("MTR");
        await Page.GetByLabel("What happens").SelectOptionAsync("pasted");
        await Page.GetByRole(AriaRole.Textbox, new() { Name = "Bulletin" })
            .FillAsync(await File.ReadAllTextAsync(Needs.RepositoryFile("examples/exercise-warning.txt")));
        await Expect(Page.GetByLabel("Duties")).ToContainTextAsync("Issue TMA");
        await Page.GetByLabel("as though it were real").CheckAsync();
        await Expect(Page.GetByLabel("Duties")).ToContainTextAsync("Activate TSW with the tone");
        Assert.That(server.Errors, Is.Empty);
    }

    private static async Task TypeAtTop(IPage page, string text)
    {
        await page.GetByLabel("Text of the file").FocusAsync();
        await page.Keyboard.PressAsync("Control+Home");
        await page.Keyboard.InsertTextAsync(text);
        await Expect(page.Locator(".cm-line").First).ToHaveTextAsync(text.Trim());
    }

    /// <summary>The editor forgets a hover if the word is coloured anew under the mouse, so point again as a person would.</summary>
    private async Task PointAt(ILocator word, ILocator until)
    {
        for (var tries = 1; tries <= 20 && !await until.IsVisibleAsync(); tries++)
        {
            await Page.Mouse.MoveAsync(0, 0);
            await word.HoverAsync();
            await Page.WaitForTimeoutAsync(500 * tries);
        }

        await Expect(until).ToBeVisibleAsync();
    }

    private ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name });

    private Task Tab(string name) => Page.GetByRole(AriaRole.Tab, new() { Name = name }).ClickAsync();

    private Task Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true }).ClickAsync();

    private async Task Erase(string text)
    {
        foreach (var _ in text)
        {
            await Page.Keyboard.PressAsync("Backspace");
        }
    }

    private async Task StartDraft()
    {
        await Page.GetByText("Start a new version").ClickAsync();
        await Page.GetByLabel("What is it for?").FillAsync("Send advisories as CFW");
        await Page.GetByLabel("Takes effect on").FillAsync(Region.Soon);
        await Button("Open the draft").ClickAsync();
        await Expect(Panel).ToContainTextAsync("It proves clean");
        await Expect(Page.Locator(".token-keyword").First).ToHaveTextAsync("policy");
        await CheckPage("workbench-draft");
    }
}
