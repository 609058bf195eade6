using System.Text.RegularExpressions;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Importing;

/// <param name="Operator">The list's own name for the office, which is not its id.</param>
internal sealed record ListedTransmitter(CallSign Id, string Site, string Operator, IReadOnlyList<LocationCode> Counties);

/// <summary>The NWS county coverage list, CCL.js. It is a script of assignments, which is read as text and never run.</summary>
/// <param name="Counties">The name of every county in the list, served or not.</param>
internal sealed partial record TransmitterList(
    IReadOnlyList<ListedTransmitter> Transmitters, IReadOnlyDictionary<LocationCode, string> Counties)
{
    private static readonly string[] Needed = ["SAME", "COUNTY", "CALLSIGN", "SITENAME", "WFO"];

    /// <exception cref="InputException">It is another kind of file, or an entry is damaged.</exception>
    public static TransmitterList Parse(SourceText source)
    {
        var entries =
            Assignment().Matches(TextDecoder.StraightenQuotes(source.Text)).GroupBy(match => match.Groups["entry"].Value).ToList();
        if (entries.Count == 0)
        {
            throw new InputException(
                $"{source.Name}:1: this is not the NWS transmitter list, CCL.js. Its lines look like SAME[0] = \"002013\";");
        }

        var counties = new Dictionary<LocationCode, string>();
        var served = new List<ListedTransmitter>();
        foreach (var entry in entries)
        {
            var fields = entry.DistinctBy(NameOf).ToDictionary(NameOf, match => match.Groups["value"]);
            if (Array.Find(Needed, name => !fields.ContainsKey(name)) is { } missing)
            {
                throw Refuse(entry.First(), $"entry {entry.Key} has no {missing}. The file may be cut off.");
            }

            var county = LocationCode.TryParse(Text("SAME")) ?? throw Refuse(fields["SAME"], $"'{Text("SAME")}' is not a SAME code.");
            if (county == county.WholeCounty)
            {
                counties.TryAdd(county, Text("COUNTY"));
            }

            // A county that nothing serves has an entry with no call sign.
            if (Text("CALLSIGN") is { Length: > 0 } call)
            {
                var id = CallSign.TryParse(call) ?? throw Refuse(fields["CALLSIGN"], $"'{call}' is not a call sign.");
                served.Add(new ListedTransmitter(id, Text("SITENAME"), Text("WFO").ToUpperInvariant(), [county]));
            }

            string Text(string name) => Words.OneLine(fields[name].Value.Replace("\\", "", StringComparison.Ordinal));
        }

        var transmitters = served.GroupBy(one => one.Id)
            .Select(all => all.First() with { Counties = [.. all.SelectMany(one => one.Counties).Distinct().Order()] });
        return new TransmitterList([.. transmitters], counties);

        InputException Refuse(Capture where, string cause) => new($"{source.At(where.Index, 0)}: {cause}");
    }

    private static string NameOf(Match assignment) => assignment.Groups["name"].Value.ToUpperInvariant();

    // Every repeat is bounded and cannot give back, so the time is linear in the text.
    [GeneratedRegex(
        """
        \b (?<name>(?>[A-Za-z]{1,12})) \[ (?<entry>(?>[0-9]{1,9})) \]
        (?>\s{0,9}) = (?>\s{0,9}) " (?<value>(?>(?:[^"\\\n]|\\.){0,300})) "
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Assignment();
}
