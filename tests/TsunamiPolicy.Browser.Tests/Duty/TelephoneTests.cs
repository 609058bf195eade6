using TsunamiPolicy.Model;

namespace TsunamiPolicy.Browser.Tests.Duty;

internal sealed class TelephoneTests : DeskTest
{
    [Test]
    public async Task A_telephoned_warning_is_read_back_confirmed_and_joined_to_its_bulletin()
    {
        await Open("MTR");
        await Go("Enter a call from the center");
        await Page.GetByLabel("A real call").CheckAsync();
        await Page.GetByLabel("Warning", new() { Exact = true }).CheckAsync();
        await Page.GetByLabel("The whole coast").CheckAsync();
        await Page.GetByLabel("Magnitude").FillAsync("7.3");
        await Page.GetByLabel("Time, as").FillAsync("9:54");
        await CheckPage("telephone");
        await Button("Make the plan").ClickAsync();

        await Expect(NextStep).ToContainTextAsync("Read this back to the center: Tsunami warning for the office's whole coast");
        await CheckPage("desk-telephone-held");
        await Page.GetByLabel("I have read it back").CheckAsync();
        await Button("Confirm the warning").ClickAsync();
        await Expect(Headline).ToHaveTextAsync("Tsunami warning, entered by hand");
        await Expect(NextStep).ToContainTextAsync("TSW with tone");
        await Release();

        Drop(Scenario.Next(Level.Warning, Clock.GetUtcNow().AddMinutes(-2)));
        await Expect(NextStep).ToContainTextAsync("No tones");
        await CheckPage("desk-telephone-joined");
    }
}
