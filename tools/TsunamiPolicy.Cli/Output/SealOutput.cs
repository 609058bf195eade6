using System.Globalization;
using System.Text.Json.Nodes;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Cli.Output.AuditJson;

namespace TsunamiPolicy.Cli.Output;

/// <summary>What <c>tsupol publish</c> and <c>tsupol verify</c> write.</summary>
internal static class SealOutput
{
    public static void Write(Terminal terminal, IReadOnlyList<Provenance> seals, bool asJson)
    {
        if (asJson)
        {
            terminal.Write(Json(seals));
        }
        else
        {
            terminal.Write(Text(seals));
        }
    }

    public static JsonObject Json(IReadOnlyList<Provenance> seals) => new()
    {
        ["schema"] = 1,
        ["policies"] = Objects(seals, each => new JsonObject
        {
            ["policy"] = $"{each.Version}",
            ["status"] = each.Status.Word(),
            ["fingerprint"] = each.Fingerprint.Value,
            ["published"] = each.Seal?.Published.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture),
            ["signer"] = each.Seal?.Signature?.Signer,
            ["key"] = each.Seal?.Signature?.KeyId,
            ["changes"] = Strings(each.Changes),
            ["newer_wording"] = each.NewerWording is not null,
        }),
    };

    public static Report Text(IReadOnlyList<Provenance> seals)
    {
        var report = new Report();
        foreach (var each in seals)
        {
            var sentence = each.Status == SealStatus.Altered ? $"{each.Version} was altered after it was published:" : each.Sentence;
            report.Item(each.Code is { } code ? $"{code}: " : "", sentence, each.Code is null ? Emphasis.Good : Emphasis.Danger);
            report.Items("  ", each.Status == SealStatus.Altered ? each.Changes : []);
            report.Item("  ", each.Fingerprint.Value, Emphasis.Faint);
            if (each.NewerWording is { } newer)
            {
                report.Item($"  {newer.Code}: ", $"{Words.Capitalise(newer.Message)}. {Words.Capitalise(newer.Help!)}.", Emphasis.Caution);
            }
        }

        return report;
    }
}
