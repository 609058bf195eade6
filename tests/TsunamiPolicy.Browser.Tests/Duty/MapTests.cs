using TsunamiPolicy.Model;

namespace TsunamiPolicy.Browser.Tests.Duty;

internal sealed class MapTests : DeskTest
{
    [Test]
    public async Task A_laptop_shows_where_and_when_beside_Release_and_a_lost_map_leaves_the_page_whole()
    {
        await Open("MTR");
        Issue(Level.Warning);

        await Expect(Page.Locator("#places")).ToContainTextAsync("Monterey");
        await Expect(Page.Locator("#zones p")).ToBeHiddenAsync();
        await Expect(Page.Locator("#arrivals li").First).ToContainTextAsync("Due 11:20");
        await Expect(Page.Locator("#map img")).Not.ToHaveJSPropertyAsync("naturalWidth", 0);
        foreach (var (width, height) in ((int, int)[])[(1366, 768), (1280, 720)])
        {
            await Page.SetViewportSizeAsync(width, height);
            foreach (var part in (string[])["#headline", "#map img", "#arrivals li", "#go"])
            {
                await Expect(Page.Locator(part).First).ToBeInViewportAsync(new() { Ratio = 1 });
            }
        }

        await CheckPage("map");
        await Page.RouteAsync("**/map.svg*", route => route.AbortAsync());
        Issue(Level.Advisory);

        await Expect(Page.Locator("#change")).ToContainTextAsync("Warning downgraded to advisory.");
        await Expect(Page.GetByRole(AriaRole.Img, new() { Name = "Advisory: " })).ToBeVisibleAsync();
        await Go("Timeline");
        await Expect(Page.Locator("#maps img")).ToHaveCountAsync(2);
    }
}
