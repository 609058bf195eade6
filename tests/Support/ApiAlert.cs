using System.Text.Json;

namespace TsunamiPolicy.Tests;

/// <summary>An invented alert in the form of api.weather.gov, which gives each only some of a bulletin's zones.</summary>
internal sealed record ApiAlert(string Id, string Zones)
{
    public const string Warning = """
        ...A TSUNAMI WARNING IS NOW IN EFFECT FOR CALIFORNIA FROM DAVENPORT
        CALIFORNIA TO GUALALA RIVER CALIFORNIA...

        At 955 AM Pacific Standard Time on March 4 an earthquake with
        preliminary magnitude 7.8 occurred 70 miles west of Eureka California.

        Estimated tsunami start times for selected sites are;

        San Francisco      California         1125 AM.  PST. March 4.

        Leave the shore.
        """;

    public static ApiAlert Land { get; } = new("urn:oid:1.1", "CAZ006 CAZ505");

    public static ApiAlert Sea { get; } = new("urn:oid:1.2", "PZZ530 PZZ531");

    public string Status { get; init; } = "Actual";

    public string Type { get; init; } = "Alert";

    /// <summary>The VTEC line as far as its event number.</summary>
    public string Code { get; init; } = "O.NEW.PAAQ.TS.W.0009";

    /// <summary>After 18:00 UTC on 4 March 2030.</summary>
    public int Minute { get; init; }

    public string Description { get; init; } = Warning;

    public IReadOnlyList<string> References { get; init; } = [];

    public static string Collection(params ApiAlert[] alerts) =>
        JsonSerializer.Serialize(new { type = "FeatureCollection", features = alerts.Select(alert => alert.Feature()) });

    public override string ToString() => JsonSerializer.Serialize(Feature());

    private object Feature() => new
    {
        type = "Feature",
        properties = new
        {
            id = Id,
            areaDesc = "Waters from Point Arena to Pigeon Point",
            geocode = new { UGC = Zones.Split(' ') },
            references = References.Select(id => new { identifier = id, sender = "alerts@service.example" }),
            sent = $"2030-03-04T10:{Minute:00}:40-08:00",
            expires = "2030-03-04T11:30:00-08:00",
            status = Status,
            messageType = Type,
            @event = "Tsunami Warning",
            senderName = "NWS National Tsunami Warning Center",
            headline = "Tsunami Warning issued March 4",
            description = Description,
            parameters = new Dictionary<string, string[]>
            {
                ["AWIPSidentifier"] = ["TSUWCA"],
                ["WMOidentifier"] = [$"WEPA41 PAAQ 0418{Minute:00}"],
                ["VTEC"] = [$"/{Code}.300304T1800Z-000000T0000Z/"],
            },
        },
    };
}
