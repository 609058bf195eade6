using System.Globalization;
using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Catalog.Offices;

/// <summary>Where an office's desk gets its region's bundles, and where it reports.</summary>
/// <param name="Sources">Web addresses and folders.</param>
/// <param name="Keys">Those that may sign the region's index.</param>
internal sealed record RegionSettings(
    ValueList<string> Sources, ValueList<KeyId> Keys, TimeSpan Every, Uri? ReportTo, string? TokenFile, string? CaFile)
{
    public const int UsualSeconds = 30;
    public const int MostSeconds = 86_400;

    /// <param name="trustedKeys">The profile's, which serve where the region has no keys of its own.</param>
    public static RegionSettings? Read(YamlNode? node, IReadOnlyList<string> trustedKeys)
    {
        if (node is null)
        {
            return null;
        }

        var fields = node.Mapping("bundles", "keys", "every", "report-to", "token-file", "ca-file");
        var sources = fields.List("bundles").Select(source => source.Value(AsSource, "a folder, or an http or https address"));
        var seconds = fields["every"]?.Value(AsSeconds, $"a number of seconds from 1 to {MostSeconds}") ?? UsualSeconds;
        var reportTo = fields["report-to"]?.Value(AsServer, "an https address, or an http address on this machine");
        var tokenFile = reportTo is null ? fields["token-file"] : fields.Required("token-file", "name the file that holds the token");
        return new RegionSettings(
            [.. sources.OfType<string>()],
            [.. ReadKeys(fields, trustedKeys)],
            TimeSpan.FromSeconds(seconds),
            reportTo,
            tokenFile?.Line(),
            fields["ca-file"]?.Line());
    }

    /// <summary>With a slash at its end. Null for a folder.</summary>
    public static Uri? WebAddressOf(string source)
    {
        if (!Uri.TryCreate(source.TrimEnd('/') + "/", UriKind.Absolute, out var address))
        {
            return null;
        }

        return address is { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" } ? address : null;
    }

    private static IEnumerable<KeyId> ReadKeys(YamlMapping fields, IReadOnlyList<string> trustedKeys)
    {
        if (fields["keys"] is null && trustedKeys.Count > 0)
        {
            return trustedKeys.Select(KeyId.TryParse).OfType<KeyId>();
        }

        var keys = fields["bundles"] is null ? fields["keys"] : fields.Required("keys", "list the key id that your focal point gave you");
        return (keys?.List() ?? []).Select(key => key.Value(KeyId.TryParse, "a key id: key- and 40 digits and letters")).OfType<KeyId>();
    }

    private static string? AsSource(string text)
    {
        var isFolder = text.Length > 0 && !text.Contains("://", StringComparison.Ordinal) && !text.Any(char.IsControl);
        return isFolder || WebAddressOf(text) is not null ? text : null;
    }

    private static int? AsSeconds(string text) =>
        int.TryParse(text, NumberStyles.None, null, out var seconds) && seconds is >= 1 and <= MostSeconds ? seconds : null;

    // A bundle is signed, but the token is a secret.
    private static Uri? AsServer(string text) =>
        WebAddressOf(text) is { } address && (address.Scheme == "https" || address.IsLoopback) ? address : null;
}
