namespace TsunamiPolicy.Model.Policies;

/// <summary>An EAS event code that a policy has chosen.</summary>
internal sealed record EasCode(string Letters)
{
    // A test holds this list equal to the codec's table.
    private const string KnownLetters =
        "TSW TSA CEM CFW LAE DMO ADR AVA AVW BLU BZW CAE CDW CFA DSW EAN EQW EVI EWW FFA FFS FFW FLA FLS FLW FRW HLS HMW HUA "
        + "HUW HWA HWW LEW MEP NIC NMN NPT NUW RHW RMT RWT SMW SPS SPW SQW SSA SSW SVA SVR SVS TOA TOE TOR TRA TRW VOW WSA WSW";

    public static EasCode Demo { get; } = new("DMO");

    /// <summary>Every code, with those that a tsunami calls for first.</summary>
    public static IReadOnlyList<EasCode> Known { get; } = [.. KnownLetters.Split(' ').Select(letters => new EasCode(letters))];

    /// <summary>Reads a code in any letter case.</summary>
    public static EasCode? TryParse(string text) =>
        Known.FirstOrDefault(known => known.Letters.Equals(text, StringComparison.OrdinalIgnoreCase));

    /// <summary>What reaches the air. The runtime and the proof both ask here, so what is proved of drills is what happens.</summary>
    public EasCode SentIn(Mode mode) => mode == Mode.Drill ? Demo : this;

    public bool IsLiveIn(Mode mode) => SentIn(mode) != Demo;

    public override string ToString() => Letters;
}
