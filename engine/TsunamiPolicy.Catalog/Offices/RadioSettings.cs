using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Catalog.Offices;

/// <summary>The radio system's input folders. A file in Pending waits for a forecaster.</summary>
internal enum RadioFolder
{
    Ready,
    Pending,
}

/// <summary>How the office's radio system is set up.</summary>
/// <param name="Ids">The product ids that it knows, without the node. Each starts with the EAS code that it sends.</param>
/// <param name="UncodedId">The id of a message with no EAS code.</param>
/// <param name="Folder">Null to write its files beside the others.</param>
internal sealed record RadioSettings(IReadOnlyList<AwipsId> Ids, AwipsId? UncodedId, ReferenceRange References, RadioFolder? Folder)
{
    private static readonly string[] AlertCodes = ["TSW", "TSA", "CEM", "CFW", "LAE", "DMO"];

    public static bool IsCoded(AwipsId id) => AlertCodes.Contains(id.Kind);

    public static RadioSettings Read(YamlNode? node)
    {
        var fields = node?.Mapping("ids", "uncoded-id", "references", "folder");
        var ids = (fields?.List("ids") ?? []).Select(id => id.Awips()).OfType<AwipsId>();
        var uncoded = fields?["uncoded-id"]?.Value(ParseUncoded, "an id that starts with no alert's EAS code, such as TSYWCA");
        var references = fields?["references"]?.Value(
            ReferenceRange.TryParse, $"a range of {ReferenceRange.Fewest} or more references from 001 to 999, such as 900-999");
        var folder = fields?["folder"]?.Choice<RadioFolder>("ready or pending");
        return new RadioSettings([.. ids], uncoded, references ?? ReferenceRange.Usual, folder);
    }

    private static AwipsId? ParseUncoded(string text) => AwipsId.TryParse(text) is { } id && !IsCoded(id) ? id : null;
}
