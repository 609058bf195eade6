using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Tests.Radio;

internal static class BmhModels
{
    /// <summary>An office's radio system, once under each reading of how far a replacement reaches.</summary>
    public static List<BmhModel> Of(Office office, Atlas atlas)
    {
        var ownEndings = office.Transmitters.Select(transmitter => transmitter.RadioId).OfType<string>().ToList();
        BmhModel.Station StationOf(Transmitter transmitter) => new(
            $"{transmitter.Id}",
            [.. transmitter.Counties.Select(county => Ugc(county, atlas))],
            [.. transmitter.Languages.Select(language => $"{language}" == "es" ? "SPA" : "ENG")],
            id => transmitter.RadioId is { } own ? id[6..] == own : !ownEndings.Contains(id[6..]));
        return [new([.. office.Transmitters.Select(StationOf)], true), new([.. office.Transmitters.Select(StationOf)], false)];
    }

    public static string Ugc(LocationCode code, Atlas atlas)
    {
        var state = atlas.StateOf(code)!;
        return $"{state.Id}{(state.IsSea ? 'Z' : 'C')}{$"{code}"[3..]}";
    }
}
