using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace TsunamiPolicy.Browser.Tests;

/// <summary>Runs axe on a page as it stands: every rule, and then the rule of contrast again in the dark theme.</summary>
internal static class Accessibility
{
    public static async Task<List<string>> FaultsOf(IPage page)
    {
        var asItStands = await page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
        var theme = await page.EvaluateAsync<string>("document.documentElement.dataset.theme");
        await SetTheme(page, "dark");
        var contrast = new RunOnlyOptions { Type = "rule", Values = ["color-contrast"] };
        var inTheDark = await page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations], RunOnly = contrast });
        await SetTheme(page, theme);
        return [.. Describe(asItStands, ""), .. Describe(inTheDark, " in the dark")];
    }

    private static async Task SetTheme(IPage page, string theme) =>
        await page.EvaluateAsync("theme => document.documentElement.dataset.theme = theme", theme);

    private static IEnumerable<string> Describe(AxeResult result, string when) =>
        result.Violations.Select(rule => $"{rule.Id}{when}, at {string.Join(" | ", rule.Nodes.Take(2).Select(node => node.Target))}");
}
