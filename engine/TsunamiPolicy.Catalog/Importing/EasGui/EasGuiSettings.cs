using TsunamiPolicy.Catalog.Importing.Python;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Importing.EasGui;

/// <summary>
/// The settings in TsunamiEasGui's config_tsu.py. It remembers which of them have been asked for, so that none is dropped unsaid.
/// </summary>
internal sealed class EasGuiSettings(PythonSettings file)
{
    private const string OfTheWindow = "tsupol has no such window";

    private static readonly Dictionary<string, string> WithoutCounterpart = new()
    {
        ["local_dir"] = "tsupol is given its folders on the command line",
        ["db"] = "bulletins come from the desk's inbox or a feed, and not from the text database",
        ["nwrsend"] = "files reach the outbox when a forecaster releases them, and there is no switch for that",
        ["zone_order"] = "scripts name counties, in the order of their codes",
        ["include_zone_names"] = OfTheWindow,
        ["fontsize"] = OfTheWindow,
        ["textsize"] = OfTheWindow,
        ["advisory_handle"] = "the policy and its options decide what an advisory gets",
        ["openPractice"] = "the desk takes real bulletins as real, and a drill is started by a person",
        ["wcapil"] = "the profile's basin decides which bulletins are for the office",
        ["tzid"] = "the profile's time-zone gives the name of the time zone",
        ["expiresin"] = "a message expires when its bulletin or the policy says",
    };

    private readonly HashSet<string> asked = [];
    private readonly List<string> omissions = [];

    public string? Text(string name) => Read(name, "a text in quotes", AsText);

    public string? Constant(string name) => Read(name, "a number", value => (value as PythonValue.Constant)?.Value);

    public IReadOnlyList<string> List(string name) => Read(name, "a list of texts", AsTexts) ?? [];

    /// <summary>As in Python, a key that is given twice has its last value.</summary>
    public IReadOnlyDictionary<string, string> Table(string name)
    {
        OrderedDictionary<string, string> table = [];
        foreach (var (key, value) in Read(name, "a table of texts", AsPairs) ?? [])
        {
            if (table.TryGetValue(key, out var earlier) && earlier != value)
            {
                Omit(name, $"'{key}: {earlier}' is replaced by a later line for {key}, as it is in that tool");
            }

            table[key] = value;
        }

        return table;
    }

    /// <summary>Records that a setting, or a part of it, is not carried over.</summary>
    public void Omit(string name, string reason) => omissions.Add($"{name}: {reason}");

    /// <summary>All that has been omitted, and then all that was never asked for.</summary>
    public IReadOnlyList<string> NotCarried() =>
    [
        .. omissions.Distinct(),
        .. file.Settings.Where(setting => !asked.Contains(setting.Name))
            .GroupBy(setting => WithoutCounterpart.GetValueOrDefault(setting.Name, "tsupol knows no such setting"), setting => setting.Name)
            .Select(names => $"{string.Join(", ", names)}: {names.Key}"),
        .. file.Code.Select(place => $"line {place.Line}: it is Python code, which is never run"),
    ];

    private static string? AsText(PythonValue value) => value is PythonValue.Text text ? Tidy(text.Value) : null;

    private static string Tidy(string text) => Words.OneLine(TextDecoder.StraightenQuotes(text));

    private static List<string>? AsTexts(PythonValue value)
    {
        var items = value is PythonValue.Sequence sequence ? sequence.Items : [value];
        var texts = items.Select(AsText).OfType<string>().ToList();
        return texts.Count == items.Count ? texts : null;
    }

    private static List<KeyValuePair<string, string>>? AsPairs(PythonValue value)
    {
        if (value is not PythonValue.Mapping mapping || mapping.Entries.Any(entry => entry is not (PythonValue.Text, PythonValue.Text)))
        {
            return null;
        }

        return [.. mapping.Entries.Select(entry => KeyValuePair.Create(AsText(entry.Key)!, AsText(entry.Value)!))];
    }

    private T? Read<T>(string name, string expected, Func<PythonValue, T?> convert)
        where T : class
    {
        asked.Add(name);
        if (file.Settings.FirstOrDefault(setting => setting.Name == name) is not { } found)
        {
            return null;
        }

        if (found.Value is null)
        {
            Omit(name, $"line {found.Place.Line} does not give it a plain value, and Python code is never run");
            return null;
        }

        var value = convert(found.Value);
        if (value is null)
        {
            Omit(name, $"line {found.Place.Line} does not give it {expected}");
        }

        return value;
    }
}
