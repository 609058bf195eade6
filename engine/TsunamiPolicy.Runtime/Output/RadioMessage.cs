using System.Globalization;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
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
        if (FormatOf(broadcast.Language) is not { } format)
        {
            return [];
        }

        var product = ProductOf(broadcast, plan);
        var released = Time(plan.At);
        var opening = $"{Escape}a{format}{product}{released}{released}        {FlagsOf(broadcast)}";
        var text = string.Concat(broadcast.Script.Text.Where(character => character == '\n' || !char.IsControl(character)));
        var locationsInEach = broadcast.Headers.Count > 1 ? SameHeader.MostLocations : broadcast.Locations.Count;

        List<string> messages = [];
        foreach (var locations in broadcast.Locations.Chunk(locationsInEach))
        {
            var areas = string.Join('-', locations.Select(code => Ugc(code, atlas)));
            messages.Add($"{opening}{areas}c{Time(broadcast.Expires)}\n{text}\n{Escape}b");
        }

        return messages;
    }

    private static string? FormatOf(LanguageCode language) => $"{language}" switch
    {
        "en" => "T_ENG",
        "es" => "T_SPA",
        _ => null,
    };

    private static string ProductOf(Broadcast broadcast, Plan plan)
    {
        var eventCode = broadcast.Headers is [var header, ..] ? header.Event.ToString() : Uncoded;
        var office = $"{plan.Office.Id}"[..3];
        return $"{plan.Office.RadioNode}{eventCode}{office}";
    }

    // The last flag asks for the tones: N for none, A for the header and the warning tone, and a space for the header alone.
    private static string FlagsOf(Broadcast broadcast) => broadcast switch
    {
        { Headers.Count: 0 } => "AD  N",
        { Tone: true } => "ADCIA",
        _ => "ADCI ",
    };

    private static string Ugc(LocationCode code, Atlas atlas)
    {
        if (atlas.StateOf(code) is not { } state)
        {
            return $"{code}";
        }

        var kind = state.IsSea ? 'Z' : 'C';
        return $"{state.Id}{kind}{code.County:000}";
    }

    private static string Time(DateTimeOffset time) => time.UtcDateTime.ToString("yyMMddHHmm", CultureInfo.InvariantCulture);
}
