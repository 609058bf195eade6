using TsunamiPolicy.Model;

namespace TsunamiPolicy.Browser.Tests.Duty;

internal sealed class OccasionTests : DeskTest
{
    [Test]
    public async Task A_drill_looks_like_one_is_recorded_and_gives_way_to_a_real_bulletin()
    {
        await Open("MTR");
        async Task StartDrill(string story)
        {
            await Go("Drills");
            await CheckPage("drills");
            await Page.GetByLabel("The bulletins, in order").FillAsync(story);
            await Button("Start the drill").ClickAsync();
            await Expect(Page.GetByLabel("Drill", new() { Exact = true })).ToContainTextAsync("THIS IS A DRILL");
        }

        await StartDrill("watch");
        Assert.That(await Release(outbox: "drill-outbox"), Has.Some.EndsWith(".wav"));
        await Button("Finish and record the drill").ClickAsync();
        await Expect(Page.GetByText("Next due by 4 Mar 2031")).ToBeVisibleAsync();

        await StartDrill("warning, cancellation");
        await CheckPage("desk-drill");
        Issue(Level.Watch);
        await Expect(Headline).ToHaveTextAsync("Tsunami watch");
        await Expect(Page.Locator(".drilling")).ToHaveCountAsync(0);
        await CheckPage("desk-watch");
        Assert.That(Directory.GetFiles(Data.PathOf("outbox")), Is.Empty);
    }

    [Test]
    public async Task An_uncertain_and_an_expired_bulletin_each_need_their_confirmation()
    {
        await Open("MTR");
        Drop(Scenario.Uncertain(Scenario.Next(Level.Warning, Clock.GetUtcNow().AddHours(-2))));
        await Expect(Headline).ToHaveTextAsync("Uncertain: Tsunami warning");
        await CheckPage("desk-uncertain");
        await Page.GetByLabel("this bulletin is real").CheckAsync();
        await Button("Confirm as real").ClickAsync();

        await Button("Release").ClickAsync();
        await Expect(Page.Locator("#refusal")).ToContainTextAsync("expired");
        await CheckPage("desk-expired");
        await Page.GetByLabel("want to send this").CheckAsync();

        Assert.That(await Release(), Has.Exactly(6).EndsWith(".wav"));
    }

    [Test]
    public async Task A_test_a_felt_quake_and_an_information_statement_each_get_their_own_next_step()
    {
        await Open("JAX");
        Drop(Scenario.Test(Scenario.Next(Level.Warning, Clock.GetUtcNow())));
        await Expect(Headline).ToHaveTextAsync("Test message");
        await CheckPage("desk-test");
        await Button("Issue TMA").ClickAsync();
        await Button("Close the event").ClickAsync();
        await Expect(Page.Locator("#calm")).ToBeVisibleAsync();
        Assert.That(Directory.GetFiles(Data.PathOf("outbox")).Single(), Does.EndWith("TMA-en.txt"));

        await Go("Felt quake");
        await Page.GetByLabel("Intense", new() { Exact = true }).CheckAsync();
        await Page.GetByLabel("how many seconds").FillAsync("30");
        await CheckPage("felt");
        await Button("Make the plan").ClickAsync();
        await Expect(NextStep).ToContainTextAsync("Call: National Tsunami Warning Center");
        await CheckPage("desk-felt");

        Drop(Scenario.Information(Clock.GetUtcNow()));
        await Go("Information statement");
        await Expect(NextStep).ToContainTextAsync("Answer the question");
        await CheckPage("desk-information");
        await Page.GetByLabel("the public felt the quake").GetByText("Yes").ClickAsync();
        await Expect(Page.GetByLabel("Information script, English")).ToBeVisibleAsync();
    }

    [Test]
    public async Task Trouble_is_plain_to_see_and_a_page_still_works_after_a_restart()
    {
        using var policies = new ScratchFolder();
        await Open("MTR", "--policies", policies.Root);
        Drop("<img src=x onerror=alert(1)>");
        policies.Write("wr/2029-01-01.policy", "policy wr\n  format 1\nrule broken\n");
        await Expect(Page.GetByText("may be a bulletin")).ToBeVisibleAsync();
        await Expect(Page.Locator("#policy-refused")).ToBeVisibleAsync();
        await CheckPage("desk-trouble");
        await Go("See why");
        await Expect(Page.Locator("#refused")).ToContainTextAsync("2029-01-01.policy:");
        await CheckPage("procedures");

        Issue(Level.Warning);
        await Expect(Page.Locator("#alarm")).ToContainTextAsync("Tsunami warning");
        await Go("Show");
        await Expect(Headline).ToHaveTextAsync("Tsunami warning");
        await ExpectSound(true);
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Page.Locator("#alarm")).ToHaveCountAsync(0);
        Stop();
        await Expect(Page.Locator("#lost")).ToContainTextAsync("No connection");
        await ExpectSound(true);
        await CheckPage("desk-lost");
        Start();
        await Expect(Page.Locator("#lost")).ToBeHiddenAsync();

        Assert.That(await Release(), Has.Exactly(6).EndsWith(".wav"));
    }
}
