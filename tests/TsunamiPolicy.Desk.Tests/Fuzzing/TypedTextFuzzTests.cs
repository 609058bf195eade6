using NodaTime;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Contacts;
using TsunamiPolicy.Feeds.Settings;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Drills;

namespace TsunamiPolicy.Desk.Tests.Fuzzing;

/// <summary>What people type for the desk. Settings are only read, and nothing that they name is opened.</summary>
internal sealed class TypedTextFuzzTests
{
    private const string Book = """
        format: 1
        mail: {host: mail.office.example, port: 587, security: tls, from: desk@office.example, user: desk, password: change-me}
        contacts:
          mic: {phone: 555-0100, email: [mic@office.example, "On Call <call@office.example>"]}
          on-call: {webhook: "https://pager.office.example/desk"}
        alarm: {repeat-minutes: 2, tell-after-minutes: 5, tell: [on-call]}

        """;

    private static readonly string[] Flags =
    [
        "weather-wire,address=wire.example:5222,user=desk,password-file=secret",
        "tsunami-gov,address=https://feed.example/,every=30,ca-file=ca.pem",
    ];

    private static readonly DateTimeOffset Start = new(2030, 1, 1, 0, 0, 0, TimeSpan.Zero);

    [Test]
    public void Damaged_typing_is_understood_or_refused_with_a_cause() => Fuzzer.Run(1500, Zones, Time, Story, Feed, Contacts);

    [Test]
    public void A_range_that_would_lose_zones_is_refused([Values("CAZ509>505", "CAZ006>ORZ010")] string range) =>
        Assert.That(() => ZoneList.Parse(range), Throws.TypeOf<InputException>().With.Message.StartWith($"'{range}' is not a range"));

    private static bool Zones(Mutator mutator) => IsUnderstood(() =>
    {
        var typed = mutator.Edit("CAZ006-505>509, ORZ101 pzz530");
        var zones = ZoneList.Parse(typed);
        Fuzzer.Require(ZoneList.Parse(string.Join(',', zones)).SequenceEqual(zones), "zones do not read back");
        var ends = typed.Split([',', '-', ' ', '>'], StringSplitOptions.RemoveEmptyEntries);
        var isKept = ends.All(end => zones.Any(zone => $"{zone}".EndsWith(end, StringComparison.OrdinalIgnoreCase)));
        Fuzzer.Require(isKept, $"a zone is dropped in silence from {typed}");
    });

    // Any minute of a year, so that some fall where the clocks change.
    private static bool Time(Mutator mutator) => IsUnderstood(() =>
    {
        var now = Start.AddMinutes(mutator.Next(365 * 24 * 60));
        var zone = DateTimeZoneProviders.Tzdb[mutator.OneOf(["America/Los_Angeles", "America/Adak", "Pacific/Guam", "UTC"])];
        var time = $"{mutator.Next(24):00}{mutator.OneOf([":", ""])}{mutator.Next(60):00}";
        var typed = mutator.OneOf([time, mutator.Edit(time)]);
        var moment = TimeOfDay.Latest(typed, zone, now);
        Fuzzer.Require(moment > now.AddHours(-16) && moment < now.AddHours(1), $"{typed} at {now:u} in {zone} is read as {moment:u}");
    });

    private static bool Story(Mutator mutator) => IsUnderstood(() =>
    {
        var steps = DrillScript.ParseStory(mutator.Edit("watch, warning, advisory, cancellation"));
        Fuzzer.Require(steps.All(Enum.IsDefined), "a step is invented");
    });

    private static bool Feed(Mutator mutator)
    {
        var choice = FeedChoice.Of([FeedFlag.Parse(mutator.Edit(mutator.OneOf(Flags)))]);
        Fuzzer.Require(choice.Feeds.Count + choice.Faults.Count > 0, "a feed is dropped in silence");
        return choice.Faults.Count == 0;
    }

    private static bool Contacts(Mutator mutator)
    {
        var source = mutator.Damage(AddressBook.FileName, Book);
        return Refusals.ReadOrRefuse(source.Name, () => AddressBook.Read(source, [new Name("mic")])) is not null;
    }

    private static bool IsUnderstood(Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (Exception refusal) when (refusal is InputException or ActionRefusedException)
        {
            Fuzzer.Require(!refusal.Message.Any(char.IsControl), $"a refusal is not one line: {refusal.Message}");
            return false;
        }
    }
}
