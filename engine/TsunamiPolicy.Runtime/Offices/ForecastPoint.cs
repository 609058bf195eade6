using NodaTime;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Geography;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Offices;

/// <param name="Region">The state or territory, written out.</param>
internal sealed record ForecastPoint(string Name, string? Region, IReadOnlyList<string> Aliases, ZoneId? Zone)
{
    public bool Matches(PlaceName site) => PlaceKey.Matches(site, [Name, .. Aliases], Region);
}
