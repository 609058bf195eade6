using System.Text.Json.Nodes;

namespace TsunamiPolicy.Cli.Tests;

internal sealed class PhoneCommandTests
{
    private const string Noon = "2030-03-04T12:00Z";

    [Test]
    public void An_entry_is_held_until_the_call_itself_is_confirmed_and_its_file_holds_no_confirmation()
    {
        using var folder = new ScratchFolder();
        var saved = folder.PathOf("call.json");
        var held = Phone("--level", "warning", "--coast", "marin", "Northern Monterey Bay");
        Assert.That(held.Out, Does.Contain("ENTERED BY HAND, NOT TO BE SENT YET").And.Contain("Marin County and"));

        var confirmed = Phone("--level", "warning", "--whole-coast", "--confirm-call", "--save", saved, "--json").Json["plans"]![0]!;
        Assert.That(Marks(confirmed), Is.EqualTo("live held=false hand=true"));

        var again = Tsupol.Run("run", saved, "--office", "MTR", "--confirm-live", "--json").Json["plans"]![0]!;
        Assert.That(Marks(again), Is.EqualTo("uncertain held=true hand=true"));
    }

    [Test]
    public void Run_joins_the_bulletin_to_the_entry_even_where_the_policy_tones_every_update()
    {
        using var folder = new ScratchFolder();
        var saved = folder.PathOf("call.json");
        Phone("--level", "warning", "--from", "Ragged Point", "--to", "Gualala River", "--drill", "--save", saved);
        Tsupol.Run("drill", "--office", "MTR", "--story", "warning,warning", "--at", "2030-03-04T11:57Z", "--out", folder.PathOf("b"));

        var run = Tsupol.Run(
            "run", saved, folder.PathOf("b"), "--office", "MTR", "--drill", "--confirm-call", "--set", "tone-updates=yes", "--json");
        var headers = run.Json["plans"]!.AsArray().Select(HeadersOf).ToList();
        Assert.That(headers.Select(each => each.Count > 0), Is.EqualTo([true, false, true]), run.Error);
        Assert.That(headers.SelectMany(each => each), Has.All.Contain("-DMO-"));

        var live = Tsupol.Run("run", saved, "--office", "MTR", "--confirm-call");
        Assert.That(live.Error, Does.Contain("read only with --drill"));
        Assert.That(live.Out, Does.Not.Contain("TSW"));
    }

    [Test]
    public void A_change_follows_the_earlier_entries()
    {
        using var folder = new ScratchFolder();
        var saved = folder.PathOf("call.json");
        Phone("--level", "warning", "--whole-coast", "--magnitude", "7.3", "--save", saved);

        var change = Phone("--level", "advisory", "--coast", "Monterey", "Santa Cruz", "--after", saved, "--full");
        Assert.That(change.Out, Does.Contain("Advisory, downgraded: CAZ529 CAZ530\n").And.Contain("7.3"));
        Assert.That(change.Out, Does.Match("Warning, continued: .*CAZ509"), "This zone of Santa Cruz is San Mateo's too.");
        Assert.That(change.Out, Does.Not.Contain("Gualala"), "Nobody said that the warning ends there.");
    }

    [TestCase("--level warning", "--whole-coast")]
    [TestCase("--level cancellation --whole-coast", "add --cancel")]
    [TestCase("--level warning --coast Montery", "Monterey")]
    [TestCase("--level warning --from Davenport", "both break points")]
    [TestCase("--level warning --cancel --coast Monterey", "--after")]
    [TestCase("--level warning --cancel --coast Napa", "shared with")]
    [TestCase("--level warning --whole-coast --quake-time 2030-03-04T19:00Z", "has not come yet")]
    public void Bad_input_is_refused_with_its_cause(string arguments, string cause)
    {
        var run = Phone(arguments.Split(' '));
        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain(cause));
    }

    private static Tsupol Phone(params string[] more) => Tsupol.Run(["phone", "--office", "MTR", "--at", Noon, .. more]);

    private static string Marks(JsonNode plan) => $"{plan["mode"]} held={plan["held"]} hand={plan["entered_by_hand"]}";

    private static List<string> HeadersOf(JsonNode? plan) =>
        [.. plan!["broadcasts"]!.AsArray().SelectMany(each => each!["headers"]!.AsArray()).Select(header => $"{header}")];
}
