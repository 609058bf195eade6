using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing;

/// <summary>Edits a profile's states and transmitters in place, so that its comments, layout and local choices stay.</summary>
internal sealed class ProfileUpdate(Office office, string path)
{
    private readonly YamlEditor editor = new(office.Source);
    private readonly List<string> changes = [];

    public Office Office => office;

    public void AddStates(IEnumerable<string> states)
    {
        foreach (var state in states.Except(office.States))
        {
            editor.AddItem(["states"], state);
            changes.Add($"now has zones in {state}");
        }
    }

    public void Apply(TransmitterList list, IReadOnlyList<Office> offices, GeographyUpdate geography, List<string> notices)
    {
        var matched = new List<ListedTransmitter>();
        foreach (var transmitter in office.Transmitters)
        {
            if (list.Transmitters.FirstOrDefault(listed => listed.Id == transmitter.Id) is { } listed)
            {
                matched.Add(listed);
                Update(transmitter, listed, list, geography);
            }
        }

        if (office.Transmitters.Select(one => one.Id).Except(matched.Select(one => one.Id)).ToList() is { Count: > 0 } unlisted)
        {
            notices.Add($"The list does not have {office.Id}'s {Words.List(unlisted, "or")}. Remove from {path} any that has closed.");
        }

        var operators = OperatorsIn(list, matched, geography);
        var known = offices.SelectMany(each => each.Transmitters).Select(each => each.Id).ToHashSet();
        foreach (var listed in list.Transmitters.Where(listed => operators.Contains(listed.Operator) && !known.Contains(listed.Id)))
        {
            Add(listed, list, geography);
            notices.Add($"The list gives no languages or time zone for {listed.Id}. Confirm them in {path}.");
        }
    }

    /// <exception cref="InputException">The profile is laid out in a way that the edits would break.</exception>
    public ImportedFile? File()
    {
        if (changes.Count == 0)
        {
            return null;
        }

        OfficeCatalog.Parse(editor.Source);
        return new ImportedFile(path, editor.Source.Text, changes);
    }

    // The list gives no office ids. An office is known by the name that most of its transmitters stand under, and it also has those of
    // any name that serves none but its own counties: a service office within its area, or itself while its profile lists none.
    private List<string> OperatorsIn(TransmitterList list, List<ListedTransmitter> matched, GeographyUpdate geography)
    {
        var usual = matched.CountBy(listed => listed.Operator).OrderByDescending(each => each.Value).Select(each => each.Key).Take(1);
        var own = geography.CountiesOf(office);
        var within = list.Transmitters.GroupBy(listed => listed.Operator)
            .Where(all => all.SelectMany(listed => listed.Counties).All(county => own.Contains(county.WholeCounty)))
            .Select(all => all.Key);
        return [.. usual.Union(within).Where(name => name.Length > 0)];
    }

    private void Update(Transmitter transmitter, ListedTransmitter listed, TransmitterList list, GeographyUpdate geography)
    {
        string[] counties = ["transmitters", $"{transmitter.Id}", "counties"];
        var gained = listed.Counties.Except(transmitter.Counties).ToList();

        // The list says nothing of marine codes, nor of a county that it does not hold.
        var lost = transmitter.Counties.Except(listed.Counties).Where(code => list.Counties.ContainsKey(code.WholeCounty)).ToList();
        foreach (var code in gained)
        {
            geography.NameCounty(code, list.Counties.GetValueOrDefault(code.WholeCounty, ""));
            editor.AddItem(counties, $"{code}");
        }

        lost.ForEach(code => editor.RemoveItem(counties, $"{code}"));
        if (gained.Count > 0)
        {
            changes.Add($"{transmitter.Id} {transmitter.Site}: gains {geography.NamesOf(gained)}");
        }

        if (lost.Count > 0)
        {
            changes.Add($"{transmitter.Id} {transmitter.Site}: loses {geography.NamesOf(lost)}");
        }
    }

    private void Add(ListedTransmitter listed, TransmitterList list, GeographyUpdate geography)
    {
        var site = listed.Site.Length > 0 ? listed.Site : $"{listed.Id}";
        var languages = KnownLanguages.NamedInSite(site)?.ToString() ?? LanguagesNear(listed);
        editor.AddEntry(["transmitters"], $"{listed.Id}", [$"site: {YamlEditor.Quote(site)}", $"languages: [{languages}]", "counties: []"]);
        foreach (var code in listed.Counties)
        {
            geography.NameCounty(code, list.Counties.GetValueOrDefault(code.WholeCounty, ""));
            editor.AddItem(["transmitters", $"{listed.Id}", "counties"], $"{code}");
        }

        changes.Add($"{listed.Id} {site}: added, serving {geography.NamesOf(listed.Counties)}");
    }

    private string LanguagesNear(ListedTransmitter listed) => office.Transmitters
        .Where(other => other.Counties.Any(code => code.State == listed.Counties[0].State))
        .CountBy(other => string.Join(", ", other.Languages))
        .OrderByDescending(each => each.Value)
        .Select(each => each.Key)
        .FirstOrDefault($"{LanguageCode.English}");
}
