using System.Globalization;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>A broadcast in the input format of the Broadcast Message Handler.</summary>
internal static class RadioMessage
{
    private const char Escape = '\u001B';

    // Stands where the event code would, so that the radio system sends none.
    private const string Uncoded = "TSU";

    /// <summary>One message for each header, since that system drops locations past 31. Empty for a language that it lacks.</summary>
    public static IReadOnlyList<string> Of(Broadcast broadcast, Plan plan, Atlas atlas)
    {
        if ($"{broadcast.Language}" switch { "en" => "T_ENG", "es" => "T_SPA", _ => null } is not { } language)
        {
            return [];
        }

        var header = broadcast.Headers.Count > 0 ? broadcast.Headers[0] : null;
        var product = $"{plan.Office.RadioNode}{header?.Event.ToString() ?? Uncoded}{$"{plan.Office.Id}"[..3]}";
        var flags = header is null ? "AD  N" : broadcast.Tone ? "ADCIA" : "ADCI ";
        var text = string.Concat(broadcast.Script.Text.Where(character => character == '\n' || !char.IsControl(character)));
        return
        [
            .. broadcast.Locations.Chunk(broadcast.Headers.Count > 1 ? SameHeader.MostLocations : broadcast.Locations.Count)
                .Select(locations =>
                $"{Escape}a{language}{product}{Time(plan.At)}{Time(plan.At)}        {flags}"
                + $"{string.Join('-', locations.Select(code => Ugc(code, atlas)))}c"
                + $"{Time(broadcast.Expires)}\n{text}\n{Escape}b"),
        ];
    }

    private static string Ugc(LocationCode code, Atlas atlas) =>
        atlas.StateOf(code) is { } state ? $"{state.Id}{(state.IsSea ? 'Z' : 'C')}{code.County:000}" : $"{code}";

    private static string Time(DateTimeOffset time) => time.UtcDateTime.ToString("yyMMddHHmm", CultureInfo.InvariantCulture);
}
