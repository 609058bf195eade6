using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Tests.Docs;

/// <summary>Each recipe is pasted into a policy of its own, and put through the commands as its reader would.</summary>
internal sealed class CookbookTests
{
    private const string Head = """
        policy recipe
          title     "A recipe"
          effective 2020-01-01
          offices   MTR
          languages en, es
          accept gap when occasion is alert
            because "A recipe answers only its own sentence."

        include common@1


        """;

    private static readonly Page Cookbook = new("docs/cookbook.md");

    private static IEnumerable<TestCaseData> Recipes =>
        Cookbook.Blocks("policy").Select(block => new TestCaseData(block).SetArgDisplayNames(block.Split('\n')[0].Replace("\"", "")));

    [TestCaseSource(nameof(Recipes))]
    public void A_recipe_is_laid_out_and_proved_and_its_examples_pass(string recipe)
    {
        using var folder = new ScratchFolder();
        var policy = folder.Write("recipe/2020-01-01.policy", Head + recipe);

        Tsupol[] runs = [Tsupol.Run("fmt", "--check", policy), Tsupol.Run("check", policy), Tsupol.Run("test", policy)];

        Assert.That(runs.Select(run => $"{run.Status} {run.Out}{run.Error}"), Has.All.StartWith("0 ").And.None.Contain("[TP"));
        Assert.That(runs[^1].Out, Does.Contain($"{recipe.Split("\nexample ").Length - 1} example"));
    }

    [Test]
    public void A_forecast_height_in_a_bulletin_decides_the_tone()
    {
        using var folder = new ScratchFolder();
        var advisory = Path.Combine(folder.Root, "drill");
        Tsupol.Run("drill", "--office", "MTR", "--story", "watch,advisory", "--out", advisory);
        string Plan(string limit)
        {
            var policy = folder.Write("recipe/2020-01-01.policy", Head + Recipe("rule high-advisory").Replace("> 2 feet", limit));
            return Tsupol.Run("run", Directory.GetFiles(advisory).Max()!, "--office", "MTR", "--drill", "--policy", policy).Out;
        }

        Assert.That(Plan("> 2 feet"), Does.Contain("in place of TSA").And.Not.Contain("TP5019"));
        Assert.That(Plan("> 1 meter"), Does.Contain("With no tones"));
    }

    [Test]
    public void The_offices_manual_has_what_hangs_on_a_height_and_what_differs_in_a_group()
    {
        using var folder = new ScratchFolder();
        var policy = folder.Write("recipe/2020-01-01.policy", Head + Recipe("rule high-advisory") + Recipe("group inland-waters"));

        var manual = Words.OneLine(Tsupol.Run("show", "--office", "MTR", "--policy", policy).Out);

        Assert.That(manual, Does.Contain("forecast on this coast is over 2.0 feet: Must activate TSA"));
        Assert.That(manual, Does.Contain(", in CAZ506 or CAZ508"));
    }

    [Test]
    public void The_felt_command_writes_a_warnings_audio_only_when_it_is_allowed_asked_for_and_confirmed()
    {
        using var folder = new ScratchFolder();
        var policy = folder.Write("recipe/2020-01-01.policy", Head + Recipe("option felt-warning"));
        (int Status, bool HasAudio) Felt(params string[] more)
        {
            var target = folder.PathOf(Path.GetRandomFileName());
            string[] usual = ["felt", "--office", "MTR", "--shaking", "intense", "--seconds", "30", "--policy", policy, "--out", target];
            var status = Tsupol.RunWith(HummingSpeech.Install, [], [.. usual, .. more]).Status;
            return (status, Directory.Exists(target) && Directory.GetFiles(target, "*.wav").Length > 0);
        }

        Assert.That(Felt("--warn", "--confirm-warning"), Is.EqualTo((2, false)));
        Assert.That(Felt("--set", "felt-warning=yes", "--warn"), Is.EqualTo((0, false)));
        Assert.That(Felt("--set", "felt-warning=yes", "--warn", "--confirm-warning"), Is.EqualTo((0, true)));
    }

    [TestCase("zones CAZ506, CAZ508", "zones CAZ506, CAZ999", "TP4050")]
    [TestCase("zones CAZ506, CAZ508", "zones Marin", "TP2019")]
    [TestCase("zone not in inland-waters", "transmitter not in inland-waters", "TP2033")]
    [TestCase("zone not in inland-waters", "zone not in inland-water", "did you mean 'inland-waters'")]
    [TestCase("zone not in inland-waters", "inland-waters", "write 'zone in inland-waters'")]
    [TestCase("KEC49, WWF64", "KEC48, WWF64", "did you mean 'KEC49'")]
    [TestCase("default no\n  about \"the office may", "default yes\n  about \"the office may", "TP2034")]
    [TestCase("may warn under felt-warning", "may warn", "which option names the agreement")]
    [TestCase("must broadcast script warning within", "must not broadcast within", "TP2035")]
    [TestCase(", and again each hour", " every hour", "say 'again every'")]
    [TestCase("again each hour", "again each week", "TP2007")]
    [TestCase("may warn under felt-warning", "may broadcast script warning\n  may activate TSW with tone", "TP4051")]
    [TestCase("limit 280", "limit 0", "TP2008")]
    [TestCase("template post", "template short", "TP3")]
    [TestCase("> 2 feet", "> 2", "add feet or meters")]
    public void A_slip_in_a_recipe_is_explained(string written, string slip, string expected)
    {
        using var folder = new ScratchFolder();
        var policy = folder.Write("recipe/2020-01-01.policy", Head + Recipe(written).Replace(written, slip));

        var run = Tsupol.Run("check", policy);

        Assert.That(run.Out + run.Error, Does.Contain(expected));
    }

    private static string Recipe(string words) =>
        Cookbook.Blocks("policy").Single(block => block.Contains(words, StringComparison.Ordinal));
}
