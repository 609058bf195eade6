using System.Globalization;
using System.Text.RegularExpressions;

namespace TsunamiPolicy.Runtime.Tests.Radio;

/// <summary>
/// The Broadcast Message Handler's routing and replacement, from the description of its format. It reads the files' text, and shares
/// no code with their writer.
/// </summary>
/// <param name="endsEverywhere">
/// Whether a replaced message ends on every transmitter, or only on those that get the new one. The description allows either.
/// </param>
internal sealed partial class BmhModel(IReadOnlyList<BmhModel.Station> stations, bool endsEverywhere)
{
    private const int MostLocations = 31;

    public IReadOnlyList<Station> Stations => stations;

    /// <summary>Lets time pass, and forgets what was sounded.</summary>
    public void MoveTo(DateTimeOffset time)
    {
        foreach (var station in stations)
        {
            station.Playing.RemoveAll(message => message.Expires <= time);
            station.Activated.Clear();
            station.Tones = 0;
        }
    }

    public void Take(string name, string file)
    {
        var message = Parse(name, file);
        foreach (var station in stations)
        {
            var areas = message.Areas.Where(station.Areas.Contains).ToList();
            var isRouted = areas.Count > 0 && station.Languages.Contains(message.Language) && station.Knows(message.Id);
            if (isRouted || endsEverywhere)
            {
                station.Playing.RemoveAll(earlier => Ends(message, earlier));
            }

            if (isRouted)
            {
                Play(station, message, areas);
            }
        }
    }

    private static void Play(Station station, Message message, List<string> areas)
    {
        station.Playing.Add(message);
        station.Tones += message.Signal == "A" ? 1 : 0;
        if (message.Signal != "N")
        {
            station.Activated.AddRange(areas.Take(MostLocations).Select(area => $"{message.Id[3..6]} {area}"));
        }
    }

    private static bool Ends(Message message, Message earlier)
    {
        var isSame = (message.Id, message.Reference) == (earlier.Id, earlier.Reference) && message.Areas.SequenceEqual(earlier.Areas);
        return message.Language == earlier.Language && (isSame || message.Replaces.Contains(earlier.Reference));
    }

    private static Message Parse(string name, string file)
    {
        var match = Format().Match(file);
        Assert.That(match.Success, $"The radio system cannot read {name}:\n{file}");
        string Field(string field) => match.Groups[field].Value;
        return new Message(
            name,
            Field("language"),
            Field("id"),
            Field("reference"),
            [.. match.Groups["replaces"].Captures.Select(capture => capture.Value)],
            Field("signal"),
            Field("areas").Split('-'),
            DateTimeOffset.ParseExact(Field("expires"), "yyMMddHHmm", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal),
            Field("text"));
    }

    [GeneratedRegex(@"\A\ea T_(?<language>ENG|SPA) (?<id>[A-Z0-9\ ]{9}) \d{20} [\d\ ]{8} (?<reference>\d{3}) (R(?<replaces>\d{3}){1,20})?
        [ACX] D [C\ ] [I\ ] (?<signal>[AN\ ]) (?<areas>[A-Z]{2}[CZ]\d{3} (-[A-Z]{2}[CZ]\d{3})*) c (?<expires>\d{10})
        (?<text>[^\e]+) \eb\z", RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Format();

    internal sealed record Message(
        string Name,
        string Language,
        string Id,
        string Reference,
        string[] Replaces,
        string Signal,
        string[] Areas,
        DateTimeOffset Expires,
        string Text);

    /// <param name="Knows">Whether a product id is in one of its suites.</param>
    internal sealed record Station(string CallSign, HashSet<string> Areas, HashSet<string> Languages, Func<string, bool> Knows)
    {
        public List<Message> Playing { get; } = [];

        /// <summary>Each code and area of the SAME headers that it has sent.</summary>
        public List<string> Activated { get; } = [];

        public int Tones { get; set; }
    }
}
