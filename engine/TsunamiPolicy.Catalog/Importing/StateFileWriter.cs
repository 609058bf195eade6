using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing;

internal static class StateFileWriter
{
    /// <param name="old">The comments that open it are kept.</param>
    public static string Write(StateFile file, string? stateName, SourceText? old)
    {
        string[] lines =
        [
            .. old?.Text.Split('\n').TakeWhile(line => line.StartsWith('#'))
                ?? [$"# {stateName ?? file.State}. Source: the NWS zone-county file (public domain)."],
            "format: 1",
            $"kind: {file.Kind.Word()}",
            .. Section("zones", file.Zones.Where(zone => !zone.IsRetired).Select(LineOf)),
            .. Section("retired", file.Zones.Where(zone => zone.IsRetired).Select(LineOf)),
            .. Section("counties", file.Counties.Select(county => LineOf(county, file.Kind))),
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static List<string> Section(string key, IEnumerable<string> lines)
    {
        var section = lines.Select(line => "  " + line).ToList();
        if (section.Count > 0)
        {
            section.Insert(0, key + ":");
        }

        return section;
    }

    private static string LineOf(Zone zone)
    {
        var office = zone.Office is null ? "" : $"office: {zone.Office}, ";
        return $"{zone.Id}: {{{office}counties: [{string.Join(", ", zone.Counties)}], name: {YamlEditor.Quote(zone.Name)}}}";
    }

    private static string LineOf(County county, CountyKind usualKind) => county.Kind == usualKind
        ? $"{county.Code}: {YamlEditor.Quote(county.Name)}"
        : $"{county.Code}: {{name: {YamlEditor.Quote(county.Name)}, kind: {county.Kind.Word()}}}";
}
