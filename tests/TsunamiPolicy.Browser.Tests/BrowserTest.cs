namespace TsunamiPolicy.Browser.Tests;

/// <summary>Gives each test a fresh page in Chromium, and fails it on any script error or any request to another host.</summary>
internal abstract class BrowserTest
{
    private readonly List<string> faults = [];
    private IBrowser? browser;

    protected IPage Page { get; private set; } = null!;

    [OneTimeSetUp]
    public async Task StartBrowser()
    {
        browser = await SharedBrowser.Open();
        SetDefaultExpectTimeout(30_000);
    }

    [SetUp]
    public async Task OpenFirstPage()
    {
        faults.Clear();
        Page = await NewPerson();
    }

    [TearDown]
    public async Task ClosePages()
    {
        await Task.WhenAll(browser!.Contexts.ToList().Select(context => context.CloseAsync()));
        Assert.That(faults, Is.Empty);
    }

    /// <summary>A page with cookies of its own.</summary>
    protected async Task<IPage> NewPerson(bool acceptsAnyCertificate = false)
    {
        var screen = new ViewportSize { Width = 1440, Height = 900 };
        var context = await browser!.NewContextAsync(
            new() { ViewportSize = screen, ReducedMotion = ReducedMotion.Reduce, IgnoreHTTPSErrors = acceptsAnyCertificate });
        context.WebError += (_, error) => faults.Add(error.Error);
        context.Request += (_, request) => faults.AddRange(
            request.Url.StartsWith("http", StringComparison.Ordinal) && !new Uri(request.Url).IsLoopback ? [request.Url] : []);
        await SlowDown(context);
        return await context.NewPageAsync();
    }

    /// <summary>Fails the test on any fault that axe finds. Saves a picture too, when TSUPOL_SCREENSHOTS names a folder.</summary>
    protected async Task CheckPage(string name, IPage? page = null)
    {
        // The desk can show a form's result before its reply has come, and dims its buttons until then.
        await Expect((page ?? Page).Locator("body.is-busy")).ToHaveCountAsync(0);
        faults.AddRange((await Accessibility.FaultsOf(page ?? Page)).Select(fault => $"{name}: {fault}"));
        if (Environment.GetEnvironmentVariable("TSUPOL_SCREENSHOTS") is { Length: > 0 } folder)
        {
            await (page ?? Page).EvaluateAsync("scrollTo(0, 0)");
            await (page ?? Page).ScreenshotAsync(
                new() { Path = Path.Combine(folder, $"{name}.png"), FullPage = true, Animations = ScreenshotAnimations.Disabled });
        }
    }

    /// <summary>Holds each request back by up to TSUPOL_LAG milliseconds, to bring out races that a fast machine hides.</summary>
    private static async Task SlowDown(IBrowserContext context)
    {
        if (int.TryParse(Environment.GetEnvironmentVariable("TSUPOL_LAG"), out var most))
        {
            await context.RouteAsync("**/*", async route =>
            {
                await Task.Delay(Random.Shared.Next(most));
                await route.ContinueAsync();
            });
        }
    }
}
