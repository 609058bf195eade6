using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Catalog.Importing.EasGui;

/// <summary>Carries over the sites to add and to ignore, and the sites' spoken names.</summary>
internal sealed class SiteImport(EasGuiSettings settings, ProfileEdits profile)
{
    private const string ArrivalList = "arrival_list";
    private const string LocalNames = "arrival_localname";

    private Atlas Atlas => profile.Atlas;

    public void Apply()
    {
        ApplyList();
        foreach (var (site, name) in settings.Table(LocalNames).Reverse())
        {
            ApplyName(WithoutState(site), WithoutState(name).Name);
        }
    }

    private void ApplyList()
    {
        List<string> unread = [];
        foreach (var entry in settings.List(ArrivalList))
        {
            var fields = entry.Split(',', StringSplitOptions.TrimEntries);
            var action = fields.Length == 3 ? fields[2].ToUpperInvariant() : null;
            if (action is not ("ADD" or "IGNORE") || LocalWords.Fit(fields[0]) is null || StateCalled(fields[1]) is not { } state)
            {
                unread.Add($"'{entry}'");
                continue;
            }

            Action<PlaceName> apply = action == "ADD" ? Add : Ignore;
            apply(new PlaceName(SpokenText.OfName(fields[0]), state.Name));
        }

        if (unread.Count > 0)
        {
            settings.Omit(ArrivalList, $"an entry needs a site, a state and ADD or IGNORE, and these do not: {string.Join(", ", unread)}");
        }
    }

    private void Add(PlaceName site)
    {
        if (profile.Office.Points.Any(point => point.Matches(site)))
        {
            return;
        }

        // With its zone, a site beyond the office's area is named only while it is under the same alert.
        var known = Atlas.Sites.FirstOrDefault(point => point.Matches(site));
        var name = YamlEditor.Quote(site.Name);
        var item = known?.Zone is { } zone ? $"{{name: {name}, zone: {zone}}}" : name;
        profile.AddItems(["points", site.Region!], [item], site.Name);
        if (known is null)
        {
            profile.Notice($"The geography has no zone for {site}. Give it one under points, so that only the right alert names it.");
        }
    }

    private void Ignore(PlaceName site)
    {
        if (Find(site) is not { } point)
        {
            settings.Omit(ArrivalList, $"no script of this office names {site}, so there is nothing to ignore");
            return;
        }

        if (!profile.Office.Local.Ignores(point))
        {
            profile.AddItems([LocalSettings.IgnoredPointsKey, site.Region!], [YamlEditor.Quote(point.Name)], point.Name);
        }
    }

    private void ApplyName(PlaceName site, string written)
    {
        if (Find(site) is not { } point)
        {
            settings.Omit(LocalNames, $"no script of this office names '{site}'");
            return;
        }

        if (LocalWords.Fit(SpokenText.OfName(written)) is not { } name)
        {
            settings.Omit(LocalNames, $"the name for {point.Name} needs a word, and {LocalWords.MostCharacters} characters at most");
            return;
        }

        var place = new PlaceName(point.Name, point.Region);
        var hasNamesake = Points().Any(other => other.Name == point.Name && other.Region != point.Region);
        var key = hasNamesake ? $"{point.Name}, {point.Region}" : point.Name;
        profile.SetText(ProfileEdits.PathOfWords("sites", key), profile.Words.NameOf(place) ?? point.Name, name);
    }

    private ForecastPoint? Find(PlaceName site) => Points().FirstOrDefault(point => point.Matches(site));

    private IEnumerable<ForecastPoint> Points() => profile.Office.Points.Concat(Atlas.Sites.Where(IsNeighbours));

    private bool IsNeighbours(ForecastPoint site) =>
        site.Zone is { } id && Atlas.Find(id) is { } zone && zone.Office != profile.Office.Id && profile.Concerns(zone);

    private State? StateCalled(string name) => Atlas.States.Where(state => !state.IsSea)
        .FirstOrDefault(state => PlaceKey.Matches(new PlaceName(name, null), [state.Name, state.Id], null));

    // That tool writes a site and its state with only a space between them.
    private PlaceName WithoutState(string written)
    {
        var state = Atlas.States.Where(known => written.EndsWith($" {known.Name}", StringComparison.OrdinalIgnoreCase))
            .MaxBy(known => known.Name.Length);
        return state is null ? new PlaceName(written, null) : new PlaceName(written[..^state.Name.Length].TrimEnd(' ', ','), state.Name);
    }
}
