namespace TsunamiPolicy.Browser.Tests;

/// <summary>One Chromium for the whole run, started by the first test that needs it. The tests take it one at a time.</summary>
[SetUpFixture]
internal sealed class SharedBrowser
{
    // Each window would load the address bar's pop-ups, which take over a second of processor time.
    private static readonly string[] PopUps = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup"];

    // Chromium heeds only the last list that it is given, so those that Playwright turns off are named again.
    private static readonly string[] OffInPlaywright =
    [
        "AimEnabled", "AvoidCorsURLLoaderRestartOnRedirect", "AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose",
        "HttpsFirstBalancedModeAutoEnable", "HttpsUpgrades", "LensOverlay", "MediaRouter", "NetworkTimeServiceQuerying",
        "OptimizationHints", "PaintHolding", "PreconnectToSearch", "TcpPortRandomizationWin", "ThirdPartyStoragePartitioning",
    ];

    private static IPlaywright? playwright;
    private static IBrowser? browser;

    public static async Task<IBrowser> Open()
    {
        var chromium = Needs.Program("chromium");
        playwright ??= await Playwright.CreateAsync();
        if (browser is not { IsConnected: true })
        {
            string[] flags = ["--disable-gpu", $"--disable-features={string.Join(',', [.. PopUps, .. OffInPlaywright])}"];
            browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = flags });
        }

        return browser;
    }

    [OneTimeTearDown]
    public async Task Close()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }
}
