using System.Text;
using TsunamiPolicy.Bulletins.Reading;

namespace TsunamiPolicy.Bulletins.Tests;

/// <summary>Invented bulletins in the centers' layouts.</summary>
internal static class Samples
{
    public const string Ugc = "PZZ350-ORZ021-022-CAZ101-103>105-\n311010-";

    public const string Vtec = "/O.NEW.PAAQ.TS.W.0007.301231T0910Z-000000T0000Z/";

    public const string Segmented = $"""
        WEPA41 PAAQ 310910
        TSUWCA

        BULLETIN
        Tsunami Message Number 3
        NWS National Tsunami Warning Center Palmer AK
        110 AM PST Tue Dec 31 2030

        {Ugc}
        {Vtec}
        Coastal areas between and including Cape Mendocino, California
        (25 miles SW of Eureka) to Cascade Head, Oregon
        110 AM PST Tue Dec 31 2030

        ...A TSUNAMI WARNING IS NOW IN EFFECT FOR CALIFORNIA AND OREGON...

        Leave the shore. Boaters should exercise caution.

        At 104 AM Pacific Standard Time on December 31 an earthquake with
        preliminary magnitude 7.9 occurred 60 miles west of
        St. George Reef California.

        Estimated tsunami start times for selected sites are;

        Crescent City      California          135 AM.  PST. December 31.
        Newport            Oregon             1205 AM.  PST. January 1.

        This message will be updated within 30 minutes.

        $$

        """;

    public const string WithoutVtec = """
        WEXX20 PAAQ 031500
        TSUAT1

        TSUNAMI MESSAGE NUMBER 1
        NWS WEST COAST/ALASKA TSUNAMI WARNING CENTER PALMER AK
        1000 AM EST WED JAN 3 2007

        PRELIMINARY MAGNITUDE - 7.4
        LOCATION - 35.0N 74.1W
        70 MILES E OF CAPE HATTERAS NORTH CAROLINA
        TIME - 0952 EST JAN 03 2007

        NCZ103-104-031600-
        COASTAL AREAS BETWEEN AND INCLUDING SURF CITY NORTH CAROLINA
        TO PORT WASHINGTON NEW YORK.

        ...A TSUNAMI WARNING IS IN EFFECT FOR THESE COASTS...

        ESTIMATED TIMES OF INITIAL WAVE ARRIVAL

        CAPE HATTERAS-NC 1031 EST JAN 3   VIRGINIA BCH-VA 1140 EST JAN 3

        $$

        DEZALL-MEZ022-031600-

        ...A TSUNAMI ADVISORY IS IN EFFECT FOR DELAWARE AND MAINE...

        $$

        """;

    public const string Public = """
        WEAK51 PAAQ 310940
        TSUAK1

        Public Tsunami Message Number 4
        NWS National Tsunami Warning Center Palmer AK
        140 AM PST Tue Dec 31 2030

        ...THE TSUNAMI WARNING REMAINS IN EFFECT...

        Tsunami Warning in Effect for;

         * OREGON, The coast from The Oregon/Cal. Border to Cascade
           Head, Oregon (70 miles SW of Portland)

        Tsunami Watch in Effect for;

         * KODIAK AREA - Kennedy Entrance, Alaska to Chignik Bay, Alaska

        The Tsunami Advisory is canceled for Washington from Long Beach,
        Washington to Neah Bay, Washington.

        For other coasts there is no tsunami threat.

         * Magnitude      7.9
         * Origin Time    0104  PST Dec 31 2030
         * Coordinates    41.8 North 125.5 West
         * Depth          10 miles
         * Location       off the coast of northern California

        Site             of tsunami       duration  height
        ----             ----------       --------  -------------

         * Oregon
        Port Orford      0150  PST Dec 31  15 HRS    1.4- 2.6ft
        Newport          0215  PST Dec 31           less than 1ft
        Seaside          0230  PST Dec 31
        Astoria                                      0.5- 1.1ft

         * Alaska
        Kodiak           0420 AKST Dec 31           less than 1ft

         SITE                         OF MEASUREMENT         TSUNAMI HEIGHT
         ---------------------------- ----------------       --------------
         Crescent City  California    0138  PST DEC 31           3.2ft

        Stay off the beach.

        $$

        """;

    public const string Pacific = """
        WEPA40 PHEB 010010
        TSUPAC

        TSUNAMI BULLETIN NUMBER 002
        PACIFIC TSUNAMI WARNING CENTER/NOAA/NWS
        ISSUED AT 0010Z 01 JAN 2012

        A TSUNAMI WARNING IS IN EFFECT FOR TONGA / FIJI

         ORIGIN TIME -  2331Z 31 DEC 2011
         COORDINATES -  20.1 SOUTH  173.9 WEST
         DEPTH       -   25 KM
         LOCATION    -  TONGA ISLANDS
         MAGNITUDE   -  8.0

         GAUGE LOCATION        LAT   LON    TIME        AMPL         PER
         -------------------  ----- ------  -----  ---------------  -----
         NOUMEA NC            22.3S 166.4E  2358Z   0.40M /  1.3FT  12MIN

         LOCATION         FORECAST POINT     COORDINATES     ARRIVAL TIME
         --------------------------------    ------------    ------------
         PAPUA NEW GUINE  PORT_MORESBY        9.3S 146.9E    0609Z 01 JAN
                          LAE                 6.8S 147.0E    0644Z 01 JAN

        BULLETINS WILL BE ISSUED HOURLY.

        """;

    public const string Statement = """
        WEXX32 PAAQ 041200
        TIBATE

        Tsunami Information Statement Number 1
        NWS National Tsunami Warning Center Palmer AK
        800 AM AST Tue Jun 4 2030

        No tsunami warning is in effect, and there is no tsunami danger.

         * Magnitude      6.1
         * Origin Time    1153  UTC Jun 04 2030
         * Location       in Venezuela

        $$

        """;

    public const string Cap = $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
          <identifier>PAAQ-3-sample</identifier>
          <sent>2030-12-31T01:10:42-08:00</sent>
          <status>Actual</status>
          <msgType>Update</msgType>
          <info>
            <event>Tsunami Warning</event>
            <headline>A tsunami Warning is now in effect for Oregon.</headline>
            <parameter><valueName>EventLocationName</valueName><value>60 miles W of Brookings, Oregon</value></parameter>
            <parameter><valueName>EventPreliminaryMagnitude</valueName><value>7.9</value></parameter>
            <parameter><valueName>EventLatLon</valueName><value>41.800,-125.500 0.000</value></parameter>
            <parameter><valueName>EventOriginTime</valueName><value>2030-12-31T09:04:00-00:00</value></parameter>
            <parameter><valueName>NWSUGC</valueName><value>ORZ021&gt;022-311010-</value></parameter>
            <parameter><valueName>EventDepth</valueName><value>16 kilometers</value></parameter>
            <parameter><valueName>VTEC</valueName><value>{Vtec}</value></parameter>
            <parameter><valueName>WEPA41</valueName><value>West coast</value></parameter>
            <parameter><valueName>predictedArrivalTime: "Newport, Oregon"</valueName><value>2030-12-31T02:15:00-08:00</value></parameter>
            <parameter><valueName>observedWaveHeight</valueName>
              <value>"Port Orford, Oregon";"0.500m 1.640ft";42.7;-124.5</value></parameter>
            <area>
              <areaDesc>Coastal areas between and including the Oregon-California border to Cascade Head, Oregon</areaDesc>
              <geocode><valueName>UGC</valueName><value>ORZ021</value></geocode>
              <geocode><valueName>UGC</valueName><value>WAZ001</value></geocode>
            </area>
          </info>
        </alert>

        """;

    public static DateTimeOffset Now { get; } = Utc("2031-03-10 12:00");

    public static string[] Texts { get; } = [Segmented, WithoutVtec, Public, Pacific, Statement];

    public static DateTimeOffset Utc(string time) => DateTimeOffset.Parse(time + "Z", provider: null);

    public static string CapWithoutCodes(string name, string more) =>
        "<alert><identifier>PHEB-1-a</identifier><sent>2030-12-31T09:10:00-00:00</sent><status>Actual</status><msgType>Alert</msgType>"
        + $"<info><event>{name}</event>{more}</info></alert>";

    public static IReadOnlyList<BulletinReadResult> ReadAll(string text) => ReadAll(Encoding.UTF8.GetBytes(text));

    public static IReadOnlyList<BulletinReadResult> ReadAll(byte[] bytes) => BulletinReader.Read("b.txt", bytes, Now);

    public static Bulletin Read(string text) => ReadAll(text).Single() is var result && result.Bulletin is { } bulletin
        ? bulletin
        : throw new AssertionException(result.Error!);

    public static string? Refusal(string text) => ReadAll(text).Single().Error;

    /// <summary>Replaces text that must be there, so that a change to a sample cannot leave a test with nothing to test.</summary>
    public static string With(this string text, string old, string replacement) =>
        text.Contains(old) ? text.Replace(old, replacement) : throw new ArgumentException($"The sample has no '{old}'.");

    public static string Alerts(this Bulletin bulletin) => string.Join("; ", bulletin.Segments.Select(segment =>
        $"{segment.Level}{(segment.IsCancelled ? " cancelled" : "")} {string.Join(' ', segment.Zones)}".Trim()));

    /// <summary>Everything but the line numbers, as text that can be compared.</summary>
    public static string Facts(this Bulletin bulletin) => string.Join('\n',
    [
        bulletin with { Segments = [], Headlines = [], Forecasts = [], Observations = [], Problems = [] },
        bulletin.Alerts(),
        .. bulletin.Segments.Select(segment => $"{segment.Vtec} {segment.Expires} {string.Concat(segment.Coast)}"),
        .. bulletin.Headlines.Select(headline => $"{headline.Level} {string.Concat(headline.Areas)} {string.Concat(headline.Coast)}"),
        .. bulletin.Forecasts,
        .. bulletin.Observations,
        .. bulletin.Problems.Select(problem => (object)problem.Message),
    ]);
}
