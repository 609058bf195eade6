using System.Globalization;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Radio;

/// <summary>The input format of the Broadcast Message Handler.</summary>
internal static class RadioFormat
{
    private const char Escape = '\u001B';
    private const string NoRepeatInterval = "        ";

    public static bool Has(LanguageCode language) => KnownLanguages.RadioFormatOf(language) is not null;

    public static string ProductId(RadioMessage message, Office office) => $"{office.RadioNode}{message.Id,-6}";

    public static string Write(RadioMessage message, Plan plan, Atlas atlas)
    {
        var released = Time(plan.At);
        var format = KnownLanguages.RadioFormatOf(message.Language);
        var opening = $"{Escape}a{format}{ProductId(message, plan.Office)}{released}{released}{NoRepeatInterval}";
        var areas = string.Join('-', message.Areas.Select(code => Ugc(code, atlas)));
        var text = string.Concat(message.Text.Where(character => character == '\n' || !char.IsControl(character)));
        return $"{opening}{References(message)}{FlagsOf(message)}{areas}c{Time(message.Expires)}\n{text}\n{Escape}b";
    }

    private static string References(RadioMessage message)
    {
        var replaced = string.Concat(message.Replaces.Select(reference => $"{reference:000}"));
        return replaced.Length == 0 ? $"{message.Reference:000}" : $"{message.Reference:000}R{replaced}";
    }

    // The last flag asks for the tones: N for none, A for the header and the warning tone, and a space for the header alone.
    private static string FlagsOf(RadioMessage message) => message switch
    {
        { IsCoded: false } => "AD  N",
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
