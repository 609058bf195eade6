namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>The states, provinces, islands and countries that follow a place's name, often with no comma between.</summary>
internal static class RegionNames
{
    private const int MostWords = 4;
    private const int NarrowestColumn = 15;

    // Each entry is the name to speak, then the other ways that bulletins write it.
    private const string ServedNames = """
        Alabama;Alaska;Arizona;Arkansas;California=CAL=CALIF;Colorado;Connecticut;Delaware;Florida;Georgia;Hawaii;Idaho;Illinois
        Indiana;Kentucky;Louisiana=LUISIANA;Maine;Maryland;Massachusetts;Mississippi=MISISIPI;Missouri;Montana;Nevada
        New Hampshire=NUEVO HAMPSHIRE;New Jersey=NUEVA JERSEY;New Mexico;New York=NUEVA YORK;North Carolina=CAROLINA DEL NORTE
        Ohio;Oklahoma;Oregon;Pennsylvania=PENSILVANIA;Rhode Island;South Carolina=CAROLINA DEL SUR;Tennessee;Texas=TEJAS;Utah
        Vermont;Virginia;Washington;West Virginia;Wyoming
        British Columbia=COLUMBIA BRITANICA;Haida Gwaii;Labrador;New Brunswick;Newfoundland;Nova Scotia;Prince Edward Island;Quebec;Yukon
        Puerto Rico;Virgin Islands=VIRGIN IS=ISLAS VIRGENES
        U.S. Virgin Islands=US VIRGIN ISLANDS=US VIRGIN IS=U.S. VIRGIN IS=USVI=ISLAS VIRGENES ESTADOUNIDENSES=ISLAS VIRGENES AMERICANAS
        British Virgin Islands=BRITISH VIRGIN IS=BVI=ISLAS VIRGENES BRITANICAS
        American Samoa;Guam;Northern Mariana Islands=CNMI=NORTHERN MARIANAS
        Rota;Saipan;Tinian;Tutuila;Manua;Big Island;Kauai;Lanai;Maui;Molokai;Niihau;Oahu
        """;

    private const string ForeignNames = """
        Australia;Baja California;Bermuda;Chile;Colombia;Costa Rica;Cuba;Dominican Republic;Ecuador;El Salvador;Fiji;French Polynesia
        Guatemala;Haiti;Honduras;Indonesia;Jamaica;Japan;Kamchatka;Komandorski;Marquesas;Mexico;New Caledonia;New Zealand=N.Z
        Nicaragua;Panama;Papua New Guinea;Peru;Philippines;Russia;Samoa;Solomon Islands;Taiwan;Tonga;Vanuatu;Venezuela
        Howland and Baker;Kermadec Islands;Marshall Islands;Wallis and Futuna
        """;

    private const string PostalCodes = """
        AK Alaska;AL Alabama;BC British Columbia;CA California;CT Connecticut;DE Delaware;FL Florida;GA Georgia;HI Hawaii
        LA Louisiana;MA Massachusetts;MD Maryland;ME Maine;MS Mississippi;NB New Brunswick;NC North Carolina;NF Newfoundland
        NH New Hampshire;NJ New Jersey;NL Labrador;NS Nova Scotia;NY New York;OR Oregon;PR Puerto Rico;QC Quebec;RI Rhode Island
        SC South Carolina;TX Texas;VA Virginia;VI Virgin Islands;WA Washington
        """;

    // A tide gauge's suffix is a country or a Pacific state, so NC is not North Carolina there.
    private const string GaugeCodes = """
        AK Alaska;AS American Samoa;AU Australia;CA California;CK Cook Islands;CL Chile;CO Colombia;CR Costa Rica;DO Dominican Republic
        EC Ecuador;FJ Fiji;FM Micronesia;GU Guam;HI Hawaii;HT Haiti;ID Indonesia;JP Japan;KI Kiribati;MH Marshall Islands;MX Mexico
        NC New Caledonia;NI Nicaragua;NZ New Zealand;OR Oregon;PA Panama;PE Peru;PF French Polynesia;PG Papua New Guinea;PH Philippines
        PR Puerto Rico;RU Russia;SB Solomon Islands;SV El Salvador;TO Tonga;TV Tuvalu;VI Virgin Islands;VU Vanuatu;WA Washington;WS Samoa
        """;

    private static readonly Dictionary<string, string> ByName = IndexNames();

    public static string? Named(string capitals) => ByName.GetValueOrDefault(capitals.TrimEnd('.'));

    /// <summary>The centers set alerts for it, where other countries only get advice.</summary>
    public static bool IsServed(string name) => ServedNames.Split(';', '\n').Any(entry => entry.Split('=')[0] == name);

    /// <summary>The name that a table's column has cut short.</summary>
    public static string? Completing(string capitals) => capitals.Length >= NarrowestColumn
        ? ByName.FirstOrDefault(entry => entry.Key.StartsWith(capitals, StringComparison.Ordinal)).Value
        : null;

    public static string? ByPostalCode(string code) => ByCode(PostalCodes, code);

    public static string? ByGaugeCode(string code) => ByCode(GaugeCodes, code);

    /// <summary>The longest name that starts at this position, if a word starts there.</summary>
    public static Mention? At(string capitals, int start)
    {
        if (start >= capitals.Length || (start > 0 && char.IsLetter(capitals[start - 1])))
        {
            return null;
        }

        Mention? longest = null;
        for (var (end, words) = (start + 1, 0); end <= capitals.Length && words <= MostWords + 1; end++)
        {
            if (char.IsLetter(capitals[end - 1]) && (end == capitals.Length || !char.IsLetter(capitals[end])))
            {
                words++;
                if (Named(capitals[start..end]) is { } name)
                {
                    longest = new Mention(name, start, end);
                }
            }
        }

        return longest;
    }

    public static IEnumerable<Mention> In(string capitals)
    {
        for (var index = 0; index < capitals.Length; index++)
        {
            if (char.IsLetter(capitals[index]) && At(capitals, index) is { } mention)
            {
                yield return mention;
                index = mention.End;
            }
        }
    }

    private static string? ByCode(string table, string code) =>
        code.Length == 2
            ? table.Split(';', '\n').FirstOrDefault(entry => entry.StartsWith(code + " ", StringComparison.Ordinal))?[3..]
            : null;

    private static Dictionary<string, string> IndexNames()
    {
        var index = new Dictionary<string, string>();
        foreach (var entry in $"{ServedNames};{ForeignNames}".Split(';', '\n'))
        {
            var spellings = entry.Split('=');
            foreach (var spelling in spellings)
            {
                index[spelling.ToUpperInvariant()] = spellings[0];
            }
        }

        return index;
    }

    internal sealed record Mention(string Name, int Start, int End);
}
