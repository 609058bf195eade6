using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Importing.EasGui;

/// <summary>One profile being edited in place, with a line for each change and for each thing that a person must check.</summary>
internal sealed class ProfileEdits(Office office, Atlas atlas)
{
    private readonly YamlEditor editor = new(office.Source);
    private readonly List<string> changes = [];
    private readonly List<string> notices = [];

    /// <summary>The profile as the edits so far have left it.</summary>
    public Office Office { get; private set; } = office;

    public Atlas Atlas => atlas;

    public IReadOnlyList<string> Notices => notices;

    public IEnumerable<Zone> Coast => atlas.ZonesOf(Office).Where(zone => zone is { IsCoastal: true, IsMarine: false, IsRetired: false });

    /// <summary>That tool's words are all in English.</summary>
    public LocalWords Words => Office.Local.In(LanguageCode.English);

    public static string[] PathOfWords(params string[] keys) => [LocalSettings.WordsKey, $"{LanguageCode.English}", .. keys];

    public bool IsServed(LocationCode county) =>
        Office.Transmitters.Any(transmitter => transmitter.Counties.Any(code => code.WholeCounty == county));

    /// <summary>The zone is the office's, or a neighbour's in a county that its transmitters serve.</summary>
    public bool Concerns(Zone zone) => zone.Office == Office.Id || (!zone.IsMarine && zone.Counties.Any(IsServed));

    /// <param name="old">What holds now, or null.</param>
    public void SetText(string[] path, string? old, string text)
    {
        if (old == text)
        {
            return;
        }

        editor.Put(path, YamlEditor.Quote(text));
        Record(path, old is null ? $"'{text}'" : $"'{text}', in place of '{old}'");
    }

    /// <param name="description">What the items mean, for a person.</param>
    public void AddItems(string[] path, IEnumerable<string> items, string description)
    {
        if (editor.ShapeOf(path) is null)
        {
            editor.Put(path, "[]");
        }

        foreach (var item in items)
        {
            editor.AddItem(path, item);
        }

        Record(path, $"gains {description}");
    }

    public void RemoveItem(string[] path, string item)
    {
        editor.RemoveItem(path, item);
        Record(path, $"loses {item}");
    }

    public void Notice(string notice) => notices.Add(notice);

    public string NamesOf(IEnumerable<LocationCode> counties) =>
        Model.Text.Words.List(counties.Order().Select(code => $"{code} {atlas.Find(code)?.Name}".TrimEnd()), "and");

    /// <summary>Null when nothing has changed.</summary>
    public ImportedFile? File(string path) => changes.Count == 0 ? null : new ImportedFile(path, editor.Source.Text, changes);

    // Reading the profile again proves that the edit has left it sound.
    private void Record(string[] path, string change)
    {
        Office = OfficeCatalog.Parse(editor.Source);
        changes.Add($"{string.Join('.', path)}: {change}");
    }
}
