using TsunamiPolicy.Bulletins.Wording;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>A named value of an information block. The name is in capitals.</summary>
internal sealed record CapParameter(NormalisedText Name, NormalisedText Value, int Line)
{
    public bool IsVtec => Name.Upper is "VTEC" or "NWSVTEC";

    public bool IsZoneList => Name.Upper == "NWSUGC";

    public static IReadOnlyList<CapParameter> In(CapElement parent, string element = "PARAMETER") =>
        [.. parent.All(element).Where(each => each.ValueOf("VALUE").Length > 0).Select(Of)];

    private static CapParameter Of(CapElement pair) =>
        new(NormalisedText.From(pair.ValueOf("VALUENAME")), NormalisedText.From(pair.ValueOf("VALUE")), pair.Line);
}
