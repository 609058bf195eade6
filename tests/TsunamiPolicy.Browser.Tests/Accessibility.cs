using Deque.AxeCore.Commons;

namespace TsunamiPolicy.Browser.Tests;

/// <summary>Runs axe on a page as it stands: every rule, and then the rule of contrast again in the dark theme.</summary>
internal static class Accessibility
{
    // Only the faults leave the browser. Axe's whole result is megabytes for each page.
    private const string FindFaults = """
        async () => {
          async function faults(when, options) {
            const { violations } = await axe.run({ resultTypes: ["violations"], ...options });
            return violations.map(rule => `${rule.id}${when}, at ${rule.nodes.slice(0, 2).map(node => node.target).join(" | ")}`);
          }

          const { dataset } = document.documentElement;
          const theme = dataset.theme ?? "";
          const asItStands = await faults("", {});
          dataset.theme = "dark";
          const inTheDark = await faults(" in the dark", { runOnly: ["color-contrast"] });
          dataset.theme = theme;
          return [...asItStands, ...inTheDark];
        }
        """;

    private static readonly string AxeSource = new BundledAxeScriptProvider().GetScript();

    public static async Task<string[]> FaultsOf(IPage page)
    {
        if (!await page.EvaluateAsync<bool>("'axe' in window"))
        {
            await page.EvaluateAsync(AxeSource);
        }

        return await page.EvaluateAsync<string[]>(FindFaults);
    }
}
