using System.CommandLine;
using System.Text.Json.Nodes;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Cli.Commands;

internal sealed class DrillCommand(Terminal terminal, TimeProvider clock, LibraryLoader libraries) : ICommand
{
    private const int LongestInterval = 6 * 60;

    public Command Build()
    {
        var command = CommandParts.Describe(
            "drill",
            "Write the test-coded bulletins of a drill.",
            "tsupol drill --office MTR --story watch,warning,cancellation --out exercise");
        var office = new Option<string>("--office") { HelpName = "ID", Description = "Whose coast the drill covers", Required = true };
        var story = new Option<string>("--story")
        {
            HelpName = "STEPS",
            Description = "One level for each bulletin; watch,warning,advisory,cancellation if not given",
        };
        var at = new Option<string>("--at") { HelpName = "TIME", Description = "When the first bulletin is issued; now if not given" };
        var every = new Option<int>("--every")
        {
            HelpName = "MINUTES",
            Description = "The time between bulletins",
            DefaultValueFactory = _ => 30,
        };
        NumberOption magnitude = new("--magnitude", Facts.Magnitude), depth = new("--depth-km", Facts.Depth);
        NumberOption latitude = new("--lat", Facts.Latitude), longitude = new("--lon", Facts.Longitude);
        var place = new Option<string>("--place")
        {
            HelpName = "TEXT",
            Description = "Where the quake is, as \"90 miles west of Eureka, California\"",
        };
        var folder = new Option<string>("--out")
        {
            HelpName = "DIR",
            Description = "Write one file for each bulletin here, and not to standard output",
        };
        var json = CommandParts.JsonOption();
        Array.ForEach<Option>([office, story, at, every, magnitude, latitude, longitude, depth, place, folder, json], command.Add);
        var folders = new LibraryOptions(command, libraries);
        return command.Does(arguments =>
        {
            var steps = arguments.GetValue(story) is { } text
                ? CommandParts.Naming(story, () => DrillScript.ParseStory(text))
                : DrillScript.UsualStory;
            var start = arguments.GetTime(at) ?? clock.GetUtcNow();
            var interval = IntervalOf(arguments.GetValue(every));
            var quake = new Quake
            {
                Magnitude = magnitude.Read(arguments) is { } size ? Magnitude.From(size) : null,
                DepthKm = depth.Read(arguments),
                Epicenter = EpicenterOf(latitude.Read(arguments), longitude.Read(arguments)),
                Location = TypedText.Defuse(arguments.GetValue(place)) is { } words ? TypedPlace.Parse(words) : null,
            };
            var script = new DrillScript(start, steps) { Interval = interval, Quake = quake };
            var library = folders.Open(arguments);
            var area = new OfficeArea(library.FindOffice(arguments.GetRequiredValue(office)), library.Atlas);
            Write(DrillComposer.Write(area, script), area.Office.Id, arguments.GetValue(folder), arguments.GetValue(json));
            return ExitStatus.Done;
        });
    }

    private static TimeSpan IntervalOf(int minutes)
    {
        if (minutes is < 1 or > LongestInterval)
        {
            throw new InputException($"--every: give from 1 to {LongestInterval} minutes.");
        }

        return TimeSpan.FromMinutes(minutes);
    }

    private static Epicenter? EpicenterOf(decimal? latitude, decimal? longitude) => (latitude, longitude) switch
    {
        (null, null) => null,
        ({ } north, { } east) => new Epicenter(north, east),
        _ => throw new InputException("--lat and --lon go together."),
    };

    private static JsonObject Json(DrillBulletin bulletin) => new()
    {
        ["file"] = bulletin.FileName,
        ["issued"] = PlanJson.Time(bulletin.Issued),
        ["step"] = bulletin.Step.Word(),
        ["text"] = bulletin.Text,
    };

    private void Write(IReadOnlyList<DrillBulletin> bulletins, OfficeId office, string? folder, bool asJson)
    {
        if (folder is not null)
        {
            using var staged = new StagedFolder(folder);
            foreach (var bulletin in bulletins)
            {
                staged.Write(bulletin.FileName, bulletin.Text);
            }

            staged.Commit();
        }

        if (asJson)
        {
            terminal.Write(new JsonObject
            {
                ["schema"] = 1,
                ["bulletins"] = new JsonArray([.. bulletins.Select(Json)]),
            });
        }
        else if (folder is null)
        {
            terminal.Out.Write(string.Join('\n', bulletins.Select(bulletin => bulletin.Text)));
        }
        else
        {
            var report = bulletins.Aggregate(new Report(), (all, bulletin) =>
                all.Item($"{bulletin.Issued.UtcDateTime:yyyy-MM-dd HH:mm} UTC  ", Path.Combine(folder, bulletin.FileName)));
            terminal.Write(
                report.Gap().Line($"Play them with: tsupol run {ShellWord.Of(folder)} --office {office} --drill", Emphasis.Faint));
        }
    }
}
