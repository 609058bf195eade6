using System.Diagnostics;
using System.Text.Json.Nodes;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Model;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Browser.Tests.Duty;

internal sealed class EventTests : DeskTest
{
    [Test]
    public async Task An_event_goes_from_warning_through_downgrade_to_cancellation()
    {
        await Open("SJU");
        await Expect(Page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToHaveTextAsync("No tsunami alert on the desk");
        await CheckPage("desk-calm");

        Issue(Level.Warning);
        await Expect(Headline).ToHaveTextAsync("Tsunami warning");
        await Expect(Page.GetByText("Audio ready").First).ToBeVisibleAsync();
        await ExpectSound(true);
        await CheckPage("desk-warning");
        Assert.That(Directory.GetFiles(Data.PathOf("outbox")), Is.Empty);
        await Expect(Page.Locator("#script-warning-es-WXJ69 > p[lang]")).ToContainTextAsync("Arecibo");
        await Page.Locator("#script-warning-es-WXJ69").GetByText("The whole text").ClickAsync();
        await Page.GetByLabel("Warning script, Spanish, for WXJ69").FillAsync("Aviso de tsunami. Salga de la costa <ahora>.");
        await Expect(Page.Locator("#script-warning-es-WXJ69")).ToContainTextAsync("does not change the audio for WXJ68 or WZ2561");
        await Page.GetByLabel("WXJ68 Maricao").UncheckAsync();
        var warning = await Release();
        await ExpectSound(false);
        Assert.That(warning, Has.None.Contains("WXJ68"));
        Assert.That(
            File.ReadAllText(warning.Single(path => path.Contains("WXJ69-warning-es.txt"))), Does.Contain("Salga de la costa <ahora>."));
        Assert.That(Decode(warning, "WZ2561-warning-en"), Does.Match(@"ZCZC-WXR-TSW-078030\+0100-063180\d-TJSJ/NWS-[\s\S]*NNNN"));

        await Page.GetByText("Confirm from a monitor's recording").ClickAsync();
        await Page.GetByLabel("WAV file").SetInputFilesAsync(warning.Single(path => path.Contains("WXJ69-warning-es.wav")));
        await Button("Check the recording").ClickAsync();
        await Expect(Page.Locator("#steps li")).ToHaveTextAsync(["3 Required", "2 Released", "1 On air"]);
        await WorkTheDesk();
        await CheckPage("desk-released");

        Clock.Advance(21);
        await Expect(NextStep).ToContainTextAsync("First SPS is due");
        await ExpectSound(true);
        await CheckPage("desk-statement-due");
        await Button("Issue SPS").ClickAsync();
        await Expect(Page.Locator("#countdowns")).ToContainTextAsync("Next SPS");

        Issue(Level.Advisory);
        await Expect(Headline).ToHaveTextAsync("Tsunami advisory");
        await CheckPage("desk-advisory");
        await Expect(Page.GetByLabel("WXJ68 Maricao")).Not.ToBeCheckedAsync();
        await Button("WXJ68").ClickAsync();
        await Expect(Page.GetByLabel("WXJ68 Maricao")).ToBeCheckedAsync();
        Assert.That(Decode(await Release(), "WXJ68-advisory-es"), Does.Match(@"ZCZC-WXR-TSA(-072\d{3})+\+0100-063182\d-TJSJ/NWS-"));

        Clock.Advance(30);
        Issue(null);
        await Expect(Headline).ToHaveTextAsync("Tsunami advisory cancelled");
        Assert.That(Decode(await Release(), "WXJ69-advisory-cancelled-es"), Is.Empty);
        await Button("Heard on all").ClickAsync();
        await CheckPage("desk-cancelled");
        Clock.Advance(61);
        await Button("It is off the air").ClickAsync();
        await Expect(Page.Locator("#countdowns")).ToHaveCountAsync(0);

        await ReadTheRecord();
        Assert.That(JournalAudit.Of(Data.Root), Has.Property("Findings").Empty.And.Property("Releases").EqualTo(4));
        Assert.That(Server!.Errors, Is.Empty);
    }

    [Test]
    public async Task A_quick_update_keeps_the_tones_and_the_typing_and_the_keyboard_alone_releases_it()
    {
        await Open("JAX");
        Issue(Level.Warning);
        await Page.GetByLabel("Warning script, English").First.FillAsync("Half a thought");
        Clock.Advance(2);
        Issue(Level.Warning);
        await Expect(Page.Locator("#headline")).ToContainTextAsync("number 2");
        await Expect(Page.Locator(".offered").First).ToContainTextAsync("Half a thought");

        await Page.Keyboard.PressAsync("Escape");
        await Expect(Page.Locator("#alarm")).ToHaveCountAsync(0);
        await Page.GetByLabel("KHB39").First.PressAsync("Enter");
        Assert.That(await Page.Locator("body.is-busy").CountAsync(), Is.Zero, "Enter on a checkbox must send nothing");
        await Page.ReloadAsync();
        await Expect(Page.Locator("#steps")).ToContainTextAsync("0 Released");
        for (var presses = 0; presses < 30 && await Page.Locator("#go:focus").CountAsync() == 0; presses++)
        {
            await Page.Keyboard.PressAsync("Tab");
        }

        Assert.That(Decode(await Release(() => Page.Keyboard.PressAsync("Enter")), "KHB39-warning-en"), Does.Contain("ZCZC-WXR-TSW-"));
    }

    [Test]
    public async Task Listening_saves_the_edit_and_plays_the_voice_with_no_tones()
    {
        await Open("MTR");
        Issue(Level.Warning);
        await Expect(Page.GetByText("Audio ready").First).ToBeVisibleAsync();
        await CheckPage("desk-pending");
        await Page.GetByLabel("Warning script, English").First.FillAsync("Go inland.");

        var played = await Page.RunAndWaitForResponseAsync(
            () => Page.GetByRole(AriaRole.Link, new() { Name = "Listen" }).First.ClickAsync(),
            response => response.Url.Contains("/desk/voice/"));
        var wav = await (await Page.APIRequest.GetAsync(played.Url)).BodyAsync();

        await Expect(Button("Undo the edit")).ToBeVisibleAsync();
        Assert.That(SameDecoder.Decode(wav), Is.Empty);
        Assert.That(wav, Has.Length.InRange(10_000, 200_000));
        await Button("Undo the edit").ClickAsync();
        await Expect(Page.GetByLabel("Warning script, English").First).ToContainTextAsync("National Weather Service");
        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await CheckPage("desk-dark");
        await Page.SetViewportSizeAsync(400, 800);
        await CheckPage("desk-narrow");
        Assert.That(await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), Is.EqualTo(400));
    }

    /// <summary>What multimon-ng hears in a released file, which is at its own rate of 22,050 Hz.</summary>
    private static string Decode(List<string> files, string name)
    {
        var raw = Path.Combine(Path.GetDirectoryName(files[0])!, "..", "heard.raw");
        File.WriteAllBytes(raw, File.ReadAllBytes(files.Single(path => path.EndsWith($"{name}.wav", StringComparison.Ordinal)))[44..]);
        using var decoder = Process.Start(
            new ProcessStartInfo(Needs.Program("multimon-ng"), ["-q", "-a", "EAS", "-t", "raw", raw]) { RedirectStandardOutput = true })!;
        return decoder.StandardOutput.ReadToEnd();
    }

    private async Task WorkTheDesk()
    {
        var (calls, items) = (Page.Locator("#calls"), Page.Locator("#checklist").GetByRole(AriaRole.Checkbox));
        await Page.GetByLabel("Your initials").FillAsync("AB");
        await items.First.ClickAsync();
        await Expect(items.First).ToContainTextAsync("UTC), AB");
        await Button("WXJ68").ClickAsync();
        await Expect(calls).ToContainTextAsync("Primary Entry Point");
        await Button("Reached").First.ClickAsync();
        await Expect(calls).ToContainTextAsync("UTC), AB");
        await Page.GetByLabel("Who", new() { Exact = true }).FillAsync("<i>Harbor master</i>");
        await Page.GetByLabel("What was said or done").FillAsync("Boats are leaving.");
        await Button("Log it").ClickAsync();
        await Expect(Page.Locator("#log")).ToContainTextAsync("From <i>Harbor master</i>");
        await Page.GetByLabel("Impacts").FillAsync("en: The marina is closed.");
        await Button("Update the draft").ClickAsync();
        await Expect(Page.GetByLabel("SPS, English").First).ToContainTextAsync("The marina is closed.");
        await Expect(Page.GetByLabel("SPS, Spanish").First).Not.ToContainTextAsync("marina is");
    }

    private async Task ReadTheRecord()
    {
        await Go("Timeline");
        await Expect(Page.Locator(".weighty")).ToHaveCountAsync(4);
        await CheckPage("record-timeline");
        async Task<string> Export(string link) =>
            File.ReadAllText(await (await Page.RunAndWaitForDownloadAsync(() => Go(link))).PathAsync());
        Assert.That(await Export("Export CSV"), Does.Contain("Call from <i>Harbor master</i>"));
        Assert.That(JsonNode.Parse(await Export("Export JSON"))!["entries"]!.AsArray()
            .Count(entry => $"{entry!["kind"]}" == "received"), Is.EqualTo(3));
        await Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(Page.GetByRole(AriaRole.Navigation)).ToBeHiddenAsync();
        await CheckPage("record-print");
        await Page.EmulateMediaAsync(new() { Media = Media.Screen });
        await Go("Record");
        await CheckPage("record");
        await Go("Desk");
        await Button("Close").ClickAsync();
        await Expect(Page.Locator("#calm")).ToBeVisibleAsync();
        await CheckPage("desk-calm-after");
    }
}
