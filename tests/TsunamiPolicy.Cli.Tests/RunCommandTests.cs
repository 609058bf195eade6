using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Cli.Tests;

internal sealed class RunCommandTests
{
    private static readonly string Exercise = Needs.RepositoryFile("examples/exercise-warning.txt");

    private ScratchFolder scratch = null!;

    private string Out => scratch.PathOf("out");

    [SetUp]
    public void MakeFolder() => scratch = new ScratchFolder();

    [TearDown]
    public void RemoveFolder() => scratch.Dispose();

    private static JsonNode Plan(Tsupol run) => run.Json["plans"]!.AsArray()[^1]!;

    private string Profile(string more) =>
        scratch.Write("MTR.yaml", File.ReadAllText(Needs.RepositoryFile("policies/offices/MTR.yaml")) + more);

    private Tsupol Drill(params string[] more) =>
        Tsupol.Run(["run", Exercise, "--drill", "--json", "--out", Out, "--rate", "8000", .. more]);

    private string Recording()
    {
        using var wav = new MemoryStream();
        Wav.Write(wav, 8000, [[.. Enumerable.Range(0, 8000).Select(index => (short)(index % 40 * 200))]]);
        return scratch.Write("voice.wav", wav.ToArray());
    }

    [Test]
    public void The_real_warning_gives_voiced_audio_that_two_other_decoders_read_back()
    {
        Needs.Program("espeak-ng");
        var run = Tsupol.Run("run", Needs.SharedFile("bulletins/20241205-1849-TSUWCA.txt"), "--office", "MTR", "--out", Out);
        Assert.That((run.Status, run.Error), Is.EqualTo((0, "")));
        Assert.That(
            run.Out,
            Does.Match(@"(?s)\ATSUNAMI WARNING \(LIVE\).*MUST +Activate TSW with the tone.*\[2\.1\].*WZ2504.*SHOULD +Issue SPS"));

        const string Header = "ZCZC-WXR-TSW-006097+0100-3401849-KMTR/NWS-";
        var audio = Path.Combine(Out, "01-WZ2504-warning-en.wav");
        Assert.That(
            Output(Needs.Program("multimon-ng"), "-q", "-a", "EAS", "-t", "wav", audio),
            Does.Contain($"EAS: {Header}\n").And.Contain("EAS: NNNN"));
        Assert.That(Output(Needs.Program("atest"), "-B", "EAS", audio), Does.Contain(Header));
        Assert.That(new FileInfo(audio).Length / 2 / 22050, Is.InRange(60, 150));
    }

    [Test]
    public void A_recording_takes_the_place_of_speech()
    {
        var run = Drill("--office", Profile("speech-command: [no-such-program]\n"), "--voice", Recording());
        var broadcast = Plan(run)["broadcasts"]![0]!;
        var heard = SameDecoder.Decode(File.ReadAllBytes(Path.Combine(Out, (string)broadcast["audio"]!.AsArray().Single()!))).Single();
        Assert.That(($"{heard.Header}", heard.HasEnd), Is.EqualTo(("ZCZC-WXR-DMO-999000+0100-0761705-KMTR/NWS-", true)));
        Assert.That((string?)broadcast["eas"], Is.EqualTo("TSW"));
    }

    [Test]
    public void An_uncertain_bulletin_gets_audio_only_when_confirmed()
    {
        string[] run =
        [
            "run",
            scratch.Write("mixed.txt", File.ReadAllText(Exercise).Replace("/T.", "/O.")),
            "--office",
            "MTR",
            "--out",
            Out,
            "--rate",
            "8000",
            "--voice",
            Recording(),
        ];
        Assert.That(Tsupol.Run(run).Out, Does.Contain("--confirm-live"));
        Assert.That(Directory.GetFiles(Out).Select(Path.GetExtension), Has.All.EqualTo(".txt"));
        Assert.That(Tsupol.Run([.. run, "--confirm-live"]).Out, Does.Contain("(CONFIRMED AS REAL)"));
        Assert.That(Directory.GetFiles(Out, "*.wav"), Has.Length.EqualTo(6));
    }

    [Test]
    public void A_transmitter_that_is_off_the_air_is_marked_in_the_plan()
    {
        var lines = Tsupol.Run("run", Exercise, "--office", "MTR", "--drill", "--given", "off-air=KDX54").Out.Split('\n');
        Assert.That(lines.Where(line => line.Contains("OFF THE AIR")), Has.One.Items.And.All.Contain("KDX54"));
    }

    [TestCase("--office MTX", "MTX")]
    [TestCase("--office MTR --policy wr@1999-01-01", "wr@2020-04-08")]
    [TestCase("--office MTR --set advisory-eas=CEM", "--set: wr@2020-04-08 does not allow 'CEM'")]
    [TestCase("--office MTR --set tone-update=no", "did you mean 'tone-updates'")]
    [TestCase("--office MTR --given felt", "write 'felt' as FACT=VALUE")]
    [TestCase("--office MTR --given off-air=KXX00", "KDX54")]
    [TestCase("--office MTR --given mode=live", "not a fact that can be given")]
    [TestCase("--office MTR --at noon", "--at: 'noon' is not a time")]
    [TestCase("--office MTR --zones coast", "--zones: 'coast' is not a zone")]
    [TestCase("--office MTR --voice missing.wav", "missing.wav: there is no such file")]
    [TestCase("--office MTR --templates nowhere", "nowhere: there is no such folder")]
    public void Bad_input_is_named_and_nothing_is_written(string options, string message)
    {
        var run = Drill(options.Split(' '));
        Assert.That((run.Status, run.Out, Directory.Exists(Out)), Is.EqualTo((2, "", false)));
        Assert.That(run.Error, Does.Contain(message));
    }

    [Test]
    public void A_broken_policy_or_a_forbidden_choice_is_shown_in_its_place()
    {
        var policy = scratch.Write(
            "mine.policy",
            File.ReadAllText(Needs.RepositoryFile("policies/wr/2020-04-08.policy")).Replace("must activate TSW", "must activate TSX"));
        Assert.That(Drill("--office", "MTR", "--policy", policy).Error, Does.Match(@"mine.policy:\d+:17: error TP2004: 'TSX'"));
        Assert.That(Drill("--office", Profile("options:\n  advisory-eas: CEM\n")).Error, Does.Match(@"MTR.yaml:\d+:17: error TP3102"));
    }

    [Test]
    public void A_broken_template_is_bad_input_and_the_alert_still_goes_out()
    {
        scratch.Write("templates/wr/en/warning.sbn", "{{ quake.size }}");
        var run = Drill("--office", "MTR", "--templates", scratch.PathOf("templates"), "--voice", Recording());
        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain("warning.sbn:1:10: error TP3202"));
        Assert.That(
            File.ReadAllText(Path.Combine(Out, "01-drill-KDX54-warning-en.txt")),
            Does.StartWith("This is a test").And.Contain("high ground"));
    }

    [Test]
    public void One_bad_file_does_not_stop_the_rest()
    {
        var run = Tsupol.Run("run", scratch.Write("recipe.txt", "Two eggs."), "missing.txt", Exercise, "--office", "MTR", "--json");
        Assert.That((run.Status, (string?)Plan(run)["mode"]), Is.EqualTo((2, "test")));
        Assert.That(run.Error, Does.Contain("recipe.txt").And.Contain("missing.txt"));
    }

    [Test]
    public void A_drill_reads_back_from_standard_input_with_local_details()
    {
        var exercise = Tsupol.Run(
            "drill",
            "--office",
            "MHX",
            "--story",
            "warning,warning,cancel",
            "--at",
            "2026-03-17T17:05Z",
            "--place",
            "90 miles east of Duck, North Carolina");
        var run = Tsupol.RunWith(
            _ => { },
            Encoding.UTF8.GetBytes(exercise.Out),
            "run",
            "-",
            "--office",
            "MHX",
            "--drill",
            "--json",
            "--local",
            Needs.RepositoryFile("examples/local.yaml"),
            "--impact",
            "Ferries are stopped.");
        var plans = run.Json["plans"]!.AsArray();
        Assert.That(plans.Select(plan => (string?)plan!["alerts"]![0]!["change"]), Is.EqualTo(["new", "continued", "cancelled"]));
        Assert.That((string?)plans[0]!["broadcasts"]![0]!["text"], Does.Contain("90 miles east of Duck, North Carolina"));
        Assert.That(
            (string?)plans[0]!["products"]![0]!["text"],
            Does.Contain("* LOCAL IMPACTS... Harbor staff").And.Contain("Ferries").And.Contain("Duty forecaster"));
    }

    private static string Output(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        return process.StandardOutput.ReadToEnd();
    }
}
