using System.Globalization;
using System.Text;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

/// <summary>
/// All that the public gets in one invented event, under each policy. tools/scripts/update-golden writes the files again.
/// </summary>
internal sealed class GoldenEventTests
{
    private static readonly Event[] Events =
    [
        new("er@2011-10-31", "AKQ", "TSUAT1", "north of Puerto Rico", "Duck", "New Point Comfort",
            "Cape Henlopen", "Virginia Beach", "Ocean City"),
        new("sr-conus@2019-03-26", "MFL", "TSUAT1", "north of Puerto Rico", "Bonita Beach", "Flamingo", "Jupiter Inlet", "Naples", "Miami"),
        new("sr-sju@2007-09-18", "SJU", "TSUAT1", "in the Mona Passage", null, null, null, "San Juan", "Charlotte Amalie"),
        new("sr-sju@2011-11-14", "SJU", "TSUAT1", "in the Mona Passage", null, null, null, "San Juan", "Charlotte Amalie"),
        new("wr@2020-04-08", "MTR", "TSUWCA", "off the coast of Oregon", "Ragged Point",
            "Davenport", "Gualala River", "Monterey", "Pacifica"),
    ];

    [TestCaseSource(nameof(Events))]
    public void The_words_are_those_that_were_read_and_approved(Event invented)
    {
        var path = Needs.RepositoryFile($"tests/Golden/{invented.Policy}.txt");
        var text = invented.Write();
        if (Environment.GetEnvironmentVariable("TSUPOL_UPDATE_GOLDEN") == "1")
        {
            File.WriteAllText(path, text);
        }

        Assert.That(text, Is.EqualTo(File.ReadAllText(path)), "If the change is meant, run tools/scripts/update-golden and read the diff.");
    }

    /// <param name="Middle">The break point at which the event is split. With none, it is split between the office's states.</param>
    internal sealed record Event(
        string Policy, string Office, string Product, string Place, string? Start, string? Middle, string? End, params string[] Sites)
    {
        public override string ToString() => Policy;

        public string Write()
        {
            var shift = new Shift(Office, policy: Policy).Given("felt", "yes");
            var near = Side(shift.Area, Start, Middle, shift.Area.Office.States[0]);
            var far = Side(shift.Area, Middle, End, shift.Area.Office.States[1]);
            Segment As(Segment side, Level level, bool cancelled = false) => side with { Level = level, IsCancelled = cancelled };

            var text = new StringBuilder($"An invented event at {Office}, under {Policy}. No warning center sent any of it.\n");
            var felt = new FeltQuake(Shaking.Intense, 30);
            Add(text, "Strong shaking is felt", shift.Planner.Plan(felt, Mode.Live, Sample.Start.AddMinutes(-4), new PlanRequest()));
            var evaluating = Bulletin(-2) with { Kind = BulletinKind.Information, IsStillEvaluating = true };
            Add(text, "The center is still evaluating", shift.Take(evaluating.As("TIB" + (Product == "TSUWCA" ? "AK1" : Product[3..]))));
            Add(text, "A watch", shift.Take(Bulletin(0, As(near, Level.Watch), As(far, Level.Watch))));
            Add(text, "It becomes a warning", shift.Take(Bulletin(30, near, far)));
            var observed = new SiteObservation(new PlaceName(Sites[0], null), Sample.Start.AddMinutes(52), new WaveHeight(3.2m, 3.2m));
            var lowered = Bulletin(60, near, As(far, Level.Advisory)) with { Observations = [observed] };
            Add(text, "One side is lowered to an advisory", shift.Take(lowered));
            Add(text, "That side is cancelled", shift.Take(Bulletin(90, near, As(far, Level.Advisory, cancelled: true))));
            Add(text, "The rest is cancelled", shift.Take(Bulletin(120, As(near, Level.Warning, cancelled: true))));
            return text.ToString();
        }

        private static Segment Side(OfficeArea area, string? from, string? to, string state)
        {
            if (from is null || to is null)
            {
                return Sample.Set(Level.Warning, string.Join(',', area.Coast.Select(zone => zone.Id).Where(zone => zone.State == state)));
            }

            var stretch = new CoastStretch(new PlaceName(from, null), new PlaceName(to, null));
            return Sample.Set(Level.Warning, string.Join(',', area.Atlas.ZonesBetween(stretch, area.Basin)!)) with { Coast = [stretch] };
        }

        private static void Add(StringBuilder text, string title, Plan plan)
        {
            text.Append(CultureInfo.InvariantCulture, $"\n==== {title} ====\n");
            foreach (var same in plan.Broadcasts.GroupBy(broadcast => broadcast.Script.Text))
            {
                text.Append(
                    CultureInfo.InvariantCulture, $"\n-- On {Words.List(same.Select(broadcast => broadcast.Transmitter.Id), "and")}\n\n");
                text.AppendJoin('\n', same.Key.Split('\n').SelectMany(line => Words.Wrap(line.Split(' '), 100))).Append('\n');
            }

            foreach (var product in plan.Products)
            {
                var name = DutyWords.Draft(product.Code, product.Template);
                text.Append(CultureInfo.InvariantCulture, $"\n-- {name} in {DutyWords.NameOf(product.Language)}\n\n");
                text.Append(product.Text);
            }
        }

        private Bulletin Bulletin(int minute, params Segment[] segments) => Sample.At(minute, segments).As(Product) with
        {
            Quake = Sample.OffEureka with { Location = new QuakeLocation.Described(Place) },
            NextWithin = TimeSpan.FromMinutes(30),
            Forecasts = segments.Length == 0 ? [] : [.. Sites.Select((site, index) => Forecast(site, 50 + (25 * index)))],
        };

        private static SiteForecast Forecast(string site, int minute) =>
            new(new PlaceName(site, null), Sample.Start.AddMinutes(minute), new WaveHeight(2, 4), null);
    }
}
