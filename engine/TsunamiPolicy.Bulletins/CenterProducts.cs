using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins;

/// <summary>What the centers' headings mean.</summary>
internal static class CenterProducts
{
    public static WarningCenter National { get; } = new("PAAQ");

    public static WarningCenter Pacific { get; } = new("PHEB");

    public static AwipsId? ForDataType(string dataType) => AwipsId.TryParse(dataType switch
    {
        "WEPA41" => "TSUWCA",
        "WEPA43" => "TIBWCA",
        "WEAK51" => "TSUAK1",
        "WEAK53" => "TIBAK1",
        "WEAK61" => "TSUSPN",
        "WEAK63" => "TIBSPN",
        "SEAK71" => "EQIAKX",
        "SEUS71" => "EQIWOC",
        "WEXX20" => "TSUAT1",
        "WEXX22" => "TIBAT1",
        "WEXX30" => "TSUATE",
        "WEXX32" => "TIBATE",
        "WEXX40" => "TSUSPA",
        "WEXX42" => "TIBSPA",
        "SEXX60" => "EQIAT1",
        "WECA60" => "TSUCA1",
        "WECA40" => "TSUCAR",
        "WECA42" => "TIBCAR",
        "WECA50" => "TSUSP1",
        "WECA52" => "TIBSP1",
        "WECA41" => "TSUCAX",
        "WECA43" => "TIBCAX",
        "WEPA40" => "TSUPAC",
        "WEPA42" => "TIBPAC",
        "WEHW40" => "TSUHWX",
        "WEHW42" => "TIBHWX",
        "SEHW70" => "EQIHWX",
        "WEGM40" => "TSUGUM",
        "WEGM42" => "TIBGUM",
        "WEZS40" => "TSUPPG",
        "WEZS42" => "TIBPPG",
        _ => "",
    });

    public static bool IsAboutTsunamis(this AwipsId product) => product.Kind is "TSU" or "TIB" or "EQI";

    /// <summary>The Pacific center's products for other countries are advice to their governments, even where they say "warning".</summary>
    public static bool SetsAlerts(this AwipsId product) => product.Kind == "TSU" && !product.IsForOtherCountries();

    public static bool IsForOtherCountries(this AwipsId product) => product.Audience is "PAC" or "CAX" or "IOX";

    /// <summary>The center that a text names first.</summary>
    public static WarningCenter? CenterNamedIn(string capitals)
    {
        var national = FirstOf(capitals, "PAAQ", "NTWC", "WCATWC", "NATIONAL TSUNAMI", "ALASKA TSUNAMI");
        var pacific = FirstOf(capitals, "PHEB", "PTWC", "PACIFIC TSUNAMI");
        if (national == pacific)
        {
            return null;
        }

        return national < pacific ? National : Pacific;
    }

    private static int FirstOf(string text, params string[] names) =>
        names.Min(name => text.IndexOf(name, StringComparison.Ordinal) is >= 0 and var index ? index : int.MaxValue);
}
