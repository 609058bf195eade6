using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Radio;

/// <summary>Which transmitters the radio system gives a file to. A file names areas, and cannot name a transmitter.</summary>
/// <param name="planned">A policy can put a language on transmitters whose profile does not list it.</param>
internal sealed class RadioRouting(Office office, IReadOnlyList<Broadcast> planned)
{
    private readonly Dictionary<CallSign, HashSet<LocationCode>> served = office.Transmitters.ToDictionary(
        transmitter => transmitter.Id, transmitter => transmitter.Counties.Select(code => code.WholeCounty).ToHashSet());

    public bool Serves(Transmitter transmitter, LocationCode area) => served[transmitter.Id].Contains(area);

    public bool Carries(Transmitter transmitter, LanguageCode language) =>
        transmitter.Languages.Contains(language) || planned.Any(each => each.Transmitter.Id == transmitter.Id && each.Language == language);

    public IEnumerable<Transmitter> Reached(IEnumerable<LocationCode> areas, LanguageCode language) =>
        office.Transmitters.Where(transmitter => Carries(transmitter, language) && areas.Any(area => Serves(transmitter, area)));
}
