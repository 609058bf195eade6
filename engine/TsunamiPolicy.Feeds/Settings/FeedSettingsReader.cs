using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Feeds.Settings;

/// <summary>Checks what is written for one feed, and fills in the service's own addresses.</summary>
internal sealed partial class FeedSettingsReader(WrittenFeed written)
{
    private const int XmppPort = 5222;
    private const int LeastSeconds = 30;
    private const int MostSeconds = 120;
    private const string WireDomain = "nwws-oi.weather.gov";
    private const string WireBackup = "nwws-oi-md.weather.gov";

    private static readonly string[] WireKeys = ["user", "password-file", "address", "domain", "room", "ca-file"];
    private static readonly string[] PollKeys = ["contact", "every", "address", "ca-file"];

    private readonly ILookup<string, string> given = written.Settings.ToLookup(each => Normalise(each.Key), each => each.Value);
    private readonly List<FeedFault> faults = [];

    public IReadOnlyList<FeedFault> Faults => faults;

    private string Name => Normalise(written.Name);

    public static string Normalise(string word) => word.Trim().ToLowerInvariant().Replace('_', '-').Replace(' ', '-').Replace('.', '-');

    /// <returns>Null when there is a fault.</returns>
    public FeedSettings? Read()
    {
        if (Words.Parse<FeedKind>(Name) is not { } kind)
        {
            Refuse($"there is no feed {Quoted(Name)}", $"Use {Words.List(Words.Of<FeedKind>(), "or")}");
            return null;
        }

        if (given.Contains("password"))
        {
            Refuse($"{Name} takes no password here, where others could read it", "Put it in a file, and name that with password-file");
            return null;
        }

        CheckKeys(kind == FeedKind.WeatherWire ? WireKeys : PollKeys);
        if (faults.Count > 0)
        {
            return null;
        }

        var caFile = One("ca-file");
        FeedSettings settings = kind == FeedKind.WeatherWire ? ReadWire() : ReadPoll(kind);
        return faults.Count > 0 ? null : settings with { CaFile = caFile };
    }

    private static string Quoted(string word) => PlainWord().IsMatch(word) ? $"'{word}'" : "of that name";

    [GeneratedRegex("^[a-z-]{1,30}$")]
    private static partial Regex PlainWord();

    [GeneratedRegex(@"^[^\s\p{C}@/:<>&'""]{1,200}$")]
    private static partial Regex XmppName();

    private void CheckKeys(string[] keys)
    {
        foreach (var setting in given)
        {
            if (!keys.Contains(setting.Key))
            {
                Refuse($"{Name} has no setting {Quoted(setting.Key)}", $"Use {Words.List(keys, "or")}");
            }
            else if (setting.Any(string.IsNullOrWhiteSpace))
            {
                Refuse($"the {setting.Key} of {Name} has no value", "Give it one, or leave it out");
            }
        }
    }

    private WireSettings ReadWire()
    {
        var domain = One("domain") ?? WireDomain;
        if (Uri.CheckHostName(domain) == UriHostNameType.Unknown)
        {
            Refuse($"the domain of {Name} is not a host name", $"Write it like {WireDomain}");
            domain = WireDomain;
        }

        var room = One("room") ?? $"nwws@conference.{domain}";
        if (given.Contains("room") && !(room.Split('@') is [var local, var host] && XmppName().IsMatch(local) && XmppName().IsMatch(host)))
        {
            Refuse($"the room of {Name} is not a room's address", $"Write it like nwws@conference.{WireDomain}");
        }

        var user = Required("user", "Give the user name of the account that the NWS issued");
        if (user.Length > 0 && !XmppName().IsMatch(user))
        {
            Refuse($"the user of {Name} is not a plain user name", "Leave out spaces, and any @ with what follows it");
        }

        var passwordFile = Required("password-file", "Put the password alone in a file, and give that file's full path");
        string[] usual = domain == WireDomain ? [WireDomain, WireBackup] : [domain];
        var addresses = given.Contains("address") ? given["address"] : usual;
        return new WireSettings([.. addresses.Select(ReadEndPoint).OfType<DnsEndPoint>()], domain, room, user, passwordFile);
    }

    private DnsEndPoint? ReadEndPoint(string text)
    {
        if (Uri.TryCreate($"xmpp://{text}", UriKind.Absolute, out var uri)
            && uri is { IdnHost.Length: > 0, UserInfo: "", PathAndQuery: "/", Fragment: "", Port: not 0 })
        {
            return new DnsEndPoint(uri.IdnHost, uri.Port < 0 ? XmppPort : uri.Port);
        }

        Refuse($"an address of {Name} is not a host and a port", $"Write it like {WireDomain}:{XmppPort}");
        return null;
    }

    private PollSettings ReadPoll(FeedKind kind)
    {
        var usual = new Uri(kind == FeedKind.WeatherApi ? "https://api.weather.gov/" : "https://www.tsunami.gov/");
        var contact = One("contact");
        if (contact?.Any(letter => letter is < ' ' or > '~' or '(' or ')' or '\\') == true)
        {
            Refuse($"the contact of {Name} cannot go in a request", "Give an email address or a web site, without accents or parentheses");
        }

        return new PollSettings(kind, ReadAddress(usual), ReadInterval(), contact);
    }

    private Uri ReadAddress(Uri usual)
    {
        if (One("address") is not { } text)
        {
            return usual;
        }

        if (!Uri.TryCreate(text.TrimEnd('/') + "/", UriKind.Absolute, out var address)
            || address is not { Scheme: "https" or "http", UserInfo: "", Query: "", Fragment: "" })
        {
            Refuse($"the address of {Name} is not a plain web address", $"Write it like {usual}, with no user, password or query");
            return usual;
        }

        if (address is { Scheme: "http", IsLoopback: false })
        {
            Refuse($"the address of {Name} has no TLS, so a bulletin could be forged on its way", "Begin it with https://");
        }

        return address;
    }

    private TimeSpan ReadInterval()
    {
        var text = One("every") ?? $"{LeastSeconds}";
        if (!int.TryParse(text, CultureInfo.InvariantCulture, out var seconds) || seconds is < LeastSeconds or > MostSeconds)
        {
            Refuse($"{Name} cannot be asked at that interval", $"Set every to a number of seconds from {LeastSeconds} to {MostSeconds}");
        }

        return TimeSpan.FromSeconds(seconds);
    }

    private string Required(string key, string mend)
    {
        if (One(key) is { } value)
        {
            return value;
        }

        Refuse($"{Name} needs a {key}", mend);
        return "";
    }

    private string? One(string key)
    {
        if (given[key].Count() > 1)
        {
            Refuse($"{Name} has more than one {key}", "Keep one");
        }

        return given[key].FirstOrDefault()?.Trim();
    }

    private void Refuse(string problem, string mend) => faults.Add(new FeedFault(written.Place, problem, mend));
}
