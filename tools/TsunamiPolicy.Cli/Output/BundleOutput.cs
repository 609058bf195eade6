using System.Text.Json.Nodes;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Publishing.Bundles;

namespace TsunamiPolicy.Cli.Output;

/// <summary>What <c>tsupol bundle</c> writes.</summary>
internal static class BundleOutput
{
    public static JsonObject Json(BundleIndex index) => new()
    {
        ["schema"] = 1,
        ["issued"] = BundleIndex.TextOf(index.Issued),
        ["key"] = $"{index.Key}",
        ["bundles"] = AuditJson.Objects(index.Bundles, listed => new JsonObject
        {
            ["policy"] = $"{listed.Version}",
            ["file"] = BundleLayout.FileNameOf(listed.Version),
            ["sha256"] = listed.Digest,
            ["bytes"] = listed.Bytes,
        }),
        ["withdrawn"] = Json(index.Withdrawals),
    };

    public static JsonObject Json(BundleVerification found) => new()
    {
        ["schema"] = 1,
        ["index"] = found.Index is null ? null : Json(found.Index),
        ["sound"] = AuditJson.Objects(found.Sound, bundle => new JsonObject
        {
            ["policy"] = $"{bundle.Version}",
            ["key"] = $"{bundle.Key}",
        }),
        ["refusals"] = AuditJson.Strings(found.Refusals),
    };

    public static JsonObject Json(RegionLink link) => new()
    {
        ["schema"] = 1,
        ["in_force"] = link.Choice?.Result.Active?.Policy.Version.ToString(),
        ["coming"] = AuditJson.Strings((link.Choice?.Coming ?? []).Select(coming => $"{coming.Policy.Version}")),
        ["withdrawn"] = Json(link.Held.Withdrawals),
        ["refusals"] = AuditJson.Strings(link.Refusals),
        ["unreachable"] = link.Held.Trouble,
    };

    public static Report Text(string folder, BundleIndex index)
    {
        var report = new Report().Line($"{Path.Combine(folder, BundleIndex.FileName)} is signed with {index.Key}.", Emphasis.Good);
        foreach (var listed in index.Bundles.OrderBy(listed => $"{listed.Version}", StringComparer.Ordinal))
        {
            report.Item("  ", $"{listed.Version} is in {BundleLayout.FileNameOf(listed.Version)}.");
        }

        return report.Items("  ", index.Withdrawals.Select(Sentence));
    }

    public static Report AfterWithdrawal(string folder, BundleIndex index, PolicyVersion before)
    {
        var report = Text(folder, index).Line($"Offices return to {before}.");
        if (index.Bundles.Any(listed => listed.Version == before))
        {
            return report;
        }

        return report.Line($"That version has no bundle here. For an office that lacks it, run 'tsupol bundle write {before}'.");
    }

    public static Report Text(BundleVerification found)
    {
        var report = new Report();
        if (found.Index is { } index)
        {
            report.Line($"The index of {BundleIndex.TextOf(index.Issued)} is as it was signed, with {index.Key}.", Emphasis.Good);
            report.Items("", index.Withdrawals.Select(Sentence));
        }

        foreach (var bundle in found.Sound)
        {
            report.Line($"The bundle of {bundle.Version} is as it was signed, with {bundle.Key}.", Emphasis.Good);
        }

        return WithRefusals(report, found.Refusals);
    }

    public static Report Text(RegionLink link)
    {
        var report = WithRefusals(new Report(), link.Refusals);
        if (link.Held.Trouble is { } trouble)
        {
            report.Item("Not reached: ", trouble, Emphasis.Caution);
        }

        report.Items("", link.Held.Withdrawals.Select(Sentence));
        if (link.Choice?.Result.Active is { } active)
        {
            report.Line($"{active.Policy.Version} is the latest version in force that passes its checks at {active.Office.Id}.");
        }

        return report.Items("", (link.Choice?.Coming ?? []).Select(coming => $"{coming.Policy.Version} is coming, and passes its checks."));
    }

    private static JsonArray Json(IReadOnlyList<Withdrawal> withdrawals) => AuditJson.Objects(withdrawals, withdrawal => new JsonObject
    {
        ["policy"] = $"{withdrawal.Version}",
        ["at"] = BundleIndex.TextOf(withdrawal.At),
        ["reason"] = withdrawal.Reason,
    });

    private static string Sentence(Withdrawal withdrawal) => $"{withdrawal.Version} is withdrawn: {withdrawal.Reason}";

    private static Report WithRefusals(Report report, IEnumerable<string> refusals)
    {
        foreach (var refusal in refusals)
        {
            report.Verbatim($"Refused: {refusal}", emphasis: Emphasis.Danger);
        }

        return report;
    }
}
