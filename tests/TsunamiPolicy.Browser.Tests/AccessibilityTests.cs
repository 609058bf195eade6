namespace TsunamiPolicy.Browser.Tests;

internal sealed class AccessibilityTests : BrowserTest
{
    [Test]
    public async Task The_check_of_a_page_finds_a_missing_label_and_text_that_is_faint_only_in_the_dark()
    {
        await Page.SetContentAsync("""
            <html lang="en"><title>Faults</title><style>[data-theme=dark] h1 { background: #222; }</style>
            <main><h1>Faults</h1><input></main></html>
            """);

        Assert.That(await Accessibility.FaultsOf(Page), Is.EqualTo(["label, at input", "color-contrast in the dark, at h1"]));
    }
}
