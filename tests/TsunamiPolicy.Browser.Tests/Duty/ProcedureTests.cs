namespace TsunamiPolicy.Browser.Tests.Duty;

internal sealed class ProcedureTests : DeskTest
{
    private const string Rules = """
        policy wr
          title     "Trial"
          effective 2029-01-01
          offices   MTR

        include common@1

        option agreed: no | yes, default no
          agreement "the state's memorandum"

        contact region "Regional Operations Center"

        channel social "Social media"
          template post
          limit 280 characters

        rule strong
          cite "1"
          when shaking is intense
          may warn under agreed

        rule begins
          cite "2"
          when alert-begins
          must activate TSW with tone within 2 minutes
          must notify region within 15 minutes, and again each hour
          should post to social

        rule read
          cite "3"
          when occasion is alert
          must broadcast script warning

        rule long
          cite "4"
          when alert-stands and alert-age >= 10 minutes
          must do "Call in more staff."
        """;

    [Test]
    public async Task A_forecaster_warns_on_shaking_posts_it_keeps_a_deadline_and_sees_time_change_the_plan()
    {
        Data.Write("policies/wr/2029-01-01.policy", Rules);
        Data.Write("policies/offices/MTR.yaml", MemoryTree.Shipped("policies")["offices/MTR.yaml"] + "\noptions: {agreed: yes}\n");
        await Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await Open("MTR", "--policies", Data.PathOf("policies"));

        await WarnOnShaking();
        await Expect(Page.Locator("#countdowns")).ToContainTextAsync("Broadcast the warning, within 2 minutes");
        await Release();

        await Page.Locator("#posts textarea").FillAsync("Tsunami warning: go uphill now.");
        await Expect(Page.Locator("#posts")).ToContainTextAsync("31 of 280 characters");
        await Button("Copy").ClickAsync();
        await Expect(Button("Copied")).ToBeVisibleAsync();
        Assert.That(await Page.EvaluateAsync<string>("navigator.clipboard.readText()"), Is.EqualTo("Tsunami warning: go uphill now."));
        await Button("Reached").ClickAsync();
        await Expect(Button("Reached again")).ToBeVisibleAsync();

        Clock.Advance(11);
        await Expect(Page.Locator("#time-change")).ToContainTextAsync("Now: Must call in more staff.");
        await CheckPage("procedures");
        await Button("I have posted it").ClickAsync();
        await Expect(Page.Locator("#posts .tag")).ToHaveTextAsync("Posted");

        await Go("Timeline");
        await Expect(Page.Locator(".timeline")).ToContainTextAsync("Deadline met: Call Regional Operations Center, within 15 minutes");
        await Expect(Page.Locator(".timeline")).ToContainTextAsync("Posted: Social media");
        Assert.That(Server!.Errors, Is.Empty);
    }

    private async Task WarnOnShaking()
    {
        await Page.GotoAsync($"{Server!.Url}/felt");
        await Page.GetByLabel("Intense").CheckAsync();
        await Page.GetByLabel("For how many seconds?").FillAsync("40");
        await Button("Make the plan").ClickAsync();
        await Expect(Page.Locator("#own-warning")).ToContainTextAsync("under the state's memorandum");
        await Expect(NextStep).ToContainTextAsync("Decide whether to warn");
        await CheckPage("own-warning-offered");

        await Button("Draft the warning").ClickAsync();
        await Expect(Headline).ToHaveTextAsync("Not confirmed: Tsunami warning, on a felt quake");
        await Page.GetByLabel("I am issuing this warning for the office").CheckAsync();
        await Button("Confirm the warning").ClickAsync();
        await Expect(Headline).ToHaveTextAsync("Tsunami warning, on a felt quake");
    }
}
