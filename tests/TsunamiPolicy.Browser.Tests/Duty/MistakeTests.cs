using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Desk.Tests;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Browser.Tests.Duty;

/// <summary>One event in which everything goes wrong. After each step the page must say what the radio system is playing.</summary>
internal sealed class MistakeTests : DeskTest
{
    // The browser's own notifications, each noted once the browser has taken it. Showing it is up to the desktop.
    private const string NoteNotifications = """
        window.notified = [];
        window.Notification = class extends Notification {
          constructor(...given) { super(...given); notified.push(this.title); }
        };
        """;

    private const string Script = "Warning script, English";
    private const string Sentence = "Highway 1 is closed at the river.";

    private OutboxRadio radio = null!;

    [Test]
    public async Task An_event_survives_a_missed_alarm_two_editors_a_correction_a_partial_cancellation_and_a_retraction()
    {
        using var onCall = new HttpListener { Prefixes = { $"http://127.0.0.1:{Loopback.FreePort()}/" } };
        onCall.Start();
        var address = $"on-call: {{webhook: '{onCall.Prefixes.Single()}'}}";
        Data.Write("contacts.yaml", $"format: 1\ncontacts:\n  {address}\nalarm: {{tell: on-call}}");
        await Page.Context.GrantPermissionsAsync(["notifications"]);
        await Page.AddInitScriptAsync(NoteNotifications);
        await Open("MTR");
        radio = new OutboxRadio(Scenario.Office, Data.PathOf("outbox"));

        await MissTheAlarm(onCall);
        await EditOnTwoPages();
        await Release();
        await ExpectOnAir(tones: 1, Sentence);
        await Correct();
        await CancelOneCounty();
        await Retract();

        Assert.That(JournalAudit.Of(Data.Root), Has.Property("Findings").Empty);
        Assert.That(Server!.Errors, Is.Empty);
    }

    [Test]
    public async Task A_space_stays_in_the_box_while_its_typist_thinks()
    {
        await Open("MTR");
        Issue(Level.Warning);
        var draft = await Box(Page).InputValueAsync();

        await Box(Page).PressAsync("Control+End");
        await Page.RunAndWaitForResponseAsync(() => Page.Keyboard.TypeAsync(" "), "**/desk/type");
        await WaitForRefresh();
        await WaitForRefresh();

        await Expect(Box(Page)).ToHaveValueAsync($"{draft} ");
    }

    private static ILocator Box(IPage page) => page.GetByLabel(Script).First;

    private async Task WaitForRefresh()
    {
        var strip = Page.Locator("#strip");
        var shownAt = await strip.GetAttributeAsync("data-now");
        await Expect(strip).Not.ToHaveAttributeAsync("data-now", shownAt!);
    }

    private async Task MissTheAlarm(HttpListener onCall)
    {
        Issue(Level.Warning);
        await ExpectSound(true);
        await Page.WaitForFunctionAsync("notified.length === 1");
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Page.Locator("#outstanding")).ToContainTextAsync("Not released: Tsunami warning on 6 transmitters");
        await ExpectSound(false);
        await Expect(Page).ToHaveTitleAsync("(!) Not released: Tsunami warning · TsunamiPolicy");

        Clock.Advance(5);
        var call = await onCall.GetContextAsync();
        Assert.That($"{JsonNode.Parse(call.Request.InputStream)!["subject"]}", Does.StartWith("Not released: Tsunami warning"));
        call.Response.Close();
        await ExpectSound(true);
        await Page.WaitForFunctionAsync("notified.length === 2");
        Assert.That(await Page.EvaluateAsync<string[]>("notified"), Is.EqualTo(["Tsunami warning", "Not released: Tsunami warning"]));
        Assert.That(radio.Listen(Clock.GetUtcNow()).SelectMany(station => station.Playing), Is.Empty);
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Page.Locator("#outstanding")).ToContainTextAsync("has told the office's contacts");
    }

    private async Task EditOnTwoPages()
    {
        var other = await NewPerson();
        await other.GotoAsync(Server!.Url);
        var draft = await Box(Page).InputValueAsync();

        // The caret stays where it is while the server takes the words and shows them back.
        await Box(Page).PressAsync("Control+End");
        await Box(Page).PressSequentiallyAsync(" Highway 1 ");
        await Expect(Box(other)).ToHaveValueAsync($"{draft} Highway 1");
        await Expect(Button("Undo the edit")).ToBeVisibleAsync();

        await other.RouteAsync("**/desk/type", route => route.AbortAsync());
        await Box(other).FillAsync("Marin County is safe.");
        await Page.Keyboard.TypeAsync("is closed at the river.");
        await Expect(other.Locator("textarea[data-part]").First).ToContainTextAsync(Sentence);
        await other.UnrouteAllAsync();

        await Expect(Page.Locator(".clash")).ToContainTextAsync("Marin County is safe.");
        await Expect(Box(other)).ToHaveValueAsync("Marin County is safe.");
        Stop();
        Start();
        await Page.ReloadAsync();
        await Expect(Box(Page)).ToHaveValueAsync($"{draft} {Sentence}");
        await CheckPage("desk-clash");
        await Button("Keep the first").ClickAsync();
        await Expect(Box(other)).ToHaveValueAsync($"{draft} {Sentence}");
        await other.CloseAsync();
    }

    private async Task Correct()
    {
        await Page.GetByText("Correct the words").First.PressAsync("Enter");
        await Box(Page).FillAsync($"Tsunami warning. This is a test. Move inland now. {Sentence}");
        await Expect(Page.Locator(".edit-warning")).ToContainTextAsync("says \"test\", but this is real");
        await Expect(NextStep).ToContainTextAsync("Send the correction");
        await CheckPage("desk-correction");
        await Box(Page).FillAsync($"Tsunami warning. Move inland now. {Sentence}");
        await Expect(Page.Locator(".edit-warning")).ToHaveCountAsync(0);
        await Page.GetByLabel("Why it is corrected").FillAsync("Too long");
        await Release(() => Button("Send the correction").ClickAsync());
        await ExpectOnAir(tones: 0, "Tsunami warning. Move inland now.");
        await Expect(Page.Locator("pre.sent").First).ToHaveTextAsync($"Tsunami warning. Move inland now. {Sentence}");

        await Page.GetByText("A transmitter missed it").ClickAsync();
        await Page.GetByLabel("Send it again to").SelectOptionAsync("KHB49");
        await Page.GetByLabel("Why it is sent again").FillAsync("It was down");
        await Button("Send it again").ClickAsync();
        await Expect(Page.Locator("#row-KHB49")).ToContainTextAsync("Resent");
        Assert.That(radio.Listen(Clock.GetUtcNow()).First(station => station.CallSign == "KHB49").Tones, Is.EqualTo(1));
    }

    private async Task CancelOneCounty()
    {
        Clock.Advance(1);
        Drop(Scenario.Next(Level.Warning, Clock.GetUtcNow(), cancelCounty: "Monterey"));
        var offer = Page.Locator(".offered .heading").Filter(new() { HasText = Sentence }).First;
        await offer.GetByRole(AriaRole.Button, new() { Name = "Add" }).ClickAsync();
        await Expect(Box(Page)).ToHaveValueAsync(new Regex($"{Sentence}$"));
        await CheckPage("desk-partly-cancelled");
        await Release();

        var playing = radio.Listen(Clock.GetUtcNow()).SelectMany(station => station.Playing).Select(message => message.Text).ToList();
        Assert.That(playing, Has.Some.Contain("is cancelled for coastal areas of Monterey").And.Some.Contain(Sentence));
        Assert.That(playing, Has.None.Contain("Tsunami warning. Move inland now."));
        await Page.GetByLabel("Who", new() { Exact = true }).FillAsync("Harbor master");
        await Button("Log it").ClickAsync();
        await Expect(Page.Locator("#log")).ToContainTextAsync("From Harbor master");
    }

    private async Task Retract()
    {
        await Page.GetByRole(AriaRole.Link, new() { Name = "Retract the warning and cancellation" }).ClickAsync();
        await Expect(Page.Locator("#told")).ToContainTextAsync("Harbor master");
        await Button("Dark").ClickAsync();
        await CheckPage("retract");
        var script = await Page.Locator("#retraction-en pre").InnerTextAsync();
        await Page.GetByLabel("Why it is retracted").FillAsync("Wrong county");
        await Page.GetByLabel("The warning still stands").CheckAsync();
        await Button("Retract it").ClickAsync();

        await Expect(Page.Locator("#calls")).ToContainTextAsync("Harbor master");
        await Expect(Page.Locator("html")).ToHaveAttributeAsync("data-theme", "dark");
        await Expect(Page.Locator("#steps")).ToContainTextAsync("0 Released");
        await CheckPage("desk-retracted");
        await ExpectOnAir(tones: 0, script);

        await Release();
        var playing = radio.Listen(Clock.GetUtcNow()).Select(station => string.Concat(station.Playing.Select(message => message.Text)));
        Assert.That(playing, Has.All.Contain("TSUNAMI WARNING").And.None.Contain("withdrawn"));
    }

    /// <summary>Every transmitter that the page lists plays those words, and no other script.</summary>
    private async Task ExpectOnAir(int tones, string words)
    {
        var listed = await Page.Locator("#transmitters tbody th b").AllInnerTextsAsync();
        var stations = radio.Listen(Clock.GetUtcNow()).FindAll(station => listed.Contains(station.CallSign));
        Assert.That(stations.Select(station => station.Tones), Is.Not.Empty.And.All.EqualTo(tones));
        Assert.That(stations.Select(station => station.Playing.Single(each => !each.Name.Contains("SPS")).Text), Has.All.Contain(words));
    }
}
