using System.Diagnostics;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Cli.Tests;

/// <summary>
/// Gives oversized input to a process with a 256 MB heap and 30 seconds of processor time. The system ends a process that needs more,
/// and a busy machine does not count against it.
/// </summary>
[Parallelizable(ParallelScope.Children)]
internal sealed class CappedLimitTests
{
    private const string Header = "policy big\n format 1\n title \"T\"\n effective 2030-01-01\n languages en\n";
    private const string BuiltInScript = "TP5020";

    private static readonly string Exercise = Needs.RepositoryFile("examples/exercise-warning.txt");

    [TestCase("read", "4 MiB")]
    [TestCase("check", "1 MiB")]
    [TestCase("show --office", "1 MiB")]
    [TestCase("same decode", "128 MiB")]
    [TestCase("import --zones", "16 MiB")]
    public void A_file_of_gigabytes_is_refused_unread(string command, string limit)
    {
        using var folder = new ScratchFolder();
        using (var file = File.Create(folder.PathOf("huge.txt")))
        {
            file.SetLength(3L << 30);
        }

        ExpectRefusal(
            RunCapped([.. command.Split(' '), folder.PathOf("huge.txt")]), $"huge.txt: the file is larger than the limit of {limit}");
    }

    [Test]
    public void An_endless_stream_is_refused() => ExpectRefusal(RunCapped("read", "/dev/zero"), "limit of 4 MiB");

    [Test]
    public void Zone_ranges_are_not_written_out_past_their_limit()
    {
        using var folder = new ScratchFolder();
        var ranges = File.ReadAllText(Exercise).Replace("CAZ006-", Times("CAZ001>999-\n", 300_000));
        ExpectRefusal(RunCapped("read", folder.Write("ranges.txt", ranges)), "200000 zones");
    }

    [Test]
    public void Nesting_is_refused_in_every_kind_of_file()
    {
        using var folder = new ScratchFolder();
        var policy = folder.Write("deep.policy", $"{Header}term deep\n means {Times("(", 900)}felt{Times(")", 900)}\n");
        var profile = folder.Write("deep.yaml", $"format: 1\nid: {Times("[", 200_000)}");
        var cap = folder.Write("deep.xml", $"<alert xmlns=\"urn:oasis:names:tc:emergency:cap:1.2\">{Times("<a>", 500_000)}");

        using var all = Assert.EnterMultipleScope();
        ExpectRefusal(RunCapped("show", "--office", "MTR", "--policy", policy), "nested more than 32 deep");
        ExpectRefusal(RunCapped("show", "--office", profile), "TP3008");
        ExpectRefusal(RunCapped("read", cap), "nested over 32 deep");
    }

    [Test]
    public void Includes_that_go_on_and_on_are_refused()
    {
        using var folder = new ScratchFolder();
        foreach (var step in Enumerable.Range(0, 2000))
        {
            folder.Write($"p{step}/1.policy", $"policy p{step}\n title \"T\"\n version 1\ninclude p{step + 1}@1\n");
        }

        var policy = folder.Write("big.policy", $"{Header}include p0@1\n");
        ExpectRefusal(RunCapped("show", "--office", "MTR", "--policy", policy, "--policies", folder.Root), "8 deep");
    }

    [TestCase("{{ for a in 1..2000000000 }}{{ for b in 1..2000000000 }}{{ end }}{{ end }}")]
    [TestCase("{{ 'x' * 2000000000 }}")]
    [TestCase("{{ s = 'xx' }}{{ for a in 1..100 }}{{ s = s + s }}{{ end }}{{ s }}")]
    [TestCase("{{ include \"warning\" }}{{ include \"warning\" }}")]
    public void A_template_that_runs_away_gives_way_to_the_built_in_script(string template) => ExpectBuiltInScript(template);

    [Test]
    public void A_template_that_is_too_long_too_deep_or_writes_too_much_gives_way_to_the_built_in_script()
    {
        ExpectBuiltInScript(Times("Go inland. ", 90_000));
        ExpectBuiltInScript($"{{{{ {Times("(", 20_000)}issued{Times(")", 20_000)} }}}}");
        ExpectBuiltInScript($"{Times("{{ for site in alert.arrivals }}", 30)}{Times("Go inland. ", 500)}{Times("{{ end }}", 30)}");
    }

    [Test]
    public void Hours_of_sound_are_refused_as_a_voice()
    {
        using var folder = new ScratchFolder();
        using (var file = File.Create(folder.PathOf("long.wav")))
        {
            Wav.Write(file, 8000, Enumerable.Repeat(Enumerable.Repeat<short>(9000, 8000 * 60).ToArray(), 120));
        }

        var run = RunCapped("run", Exercise, "--office", "MTR", "--drill", "--rate", "48000", "--voice", folder.PathOf(
            "long.wav"), "--out", folder.PathOf("out"));
        ExpectRefusal(run, "long.wav: the recording is longer than the limit of 10 minutes");
    }

    // Each is the start of something that a pattern looks for, so that a pattern which backtracks would try again at every one.
    [TestCase("A")]
    [TestCase("1 ")]
    [TestCase("CAZ001-")]
    [TestCase("/O.NEW.")]
    [TestCase("FROM A ")]
    [TestCase("THIS IS A ")]
    [TestCase("TSUNAMI WARNING IN EFFECT FOR ")]
    [TestCase("SELECTED SITES ARE; A ")]
    [TestCase("AN EARTHQUAKE OCCURRED AT 10 ")]
    [TestCase("> ")]
    [TestCase("<alert ")]
    public void No_megabyte_of_repeated_text_makes_a_pattern_blow_up(string start)
    {
        using var folder = new ScratchFolder();
        var text = File.ReadAllText(Exercise);
        var filler = Times(start, (1 << 20) / start.Length);

        var run = RunCapped("read", folder.Write("filled.txt", text.Replace("In this scenario", filler)), "--json");

        Assert.That(run.Status, Is.AnyOf(0, 2), run.Error);
        Assert.That(run.Json["bulletins"]!.AsArray(), Is.Not.Empty);
    }

    [Test]
    public void An_archive_of_gigabytes_is_refused_unpacked()
    {
        using var folder = new ScratchFolder();
        var member = Wrappings.Gzip(new byte[1 << 20]);
        var packed = Enumerable.Repeat(member, 3000).SelectMany(bytes => bytes).ToArray();
        var archive = Wrappings.Zip(Enumerable.Range(0, 100).Select(index => ($"{index}.gz", packed)));
        ExpectRefusal(RunCapped("read", folder.Write("large.zip", archive)), "16 MiB in all");
    }

    [TestCase("<html>", "<div>")]
    [TestCase("<html><p ", "a=1 b ")]
    [TestCase("{\"a\":[", "{},")]
    [TestCase("{\"a\":\"", "\\n")]
    [TestCase("Content-Type: multipart/mixed; boundary=a\n\n", "--a\n\n")]
    [TestCase("", "Content-Type: message/rfc822\n\n")]
    public void No_wrapping_that_is_filled_to_the_limit_runs_away(string start, string filler)
    {
        using var folder = new ScratchFolder();
        var text = start + Times(filler, (BulletinLimits.MaxBytes - start.Length) / filler.Length);
        ExpectRefusal(RunCapped("read", folder.Write("filled.txt", text)), "filled.txt:1:");
    }

    private static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static void ExpectRefusal(Tsupol run, string cause)
    {
        Assert.That(run.Error, Does.Contain(cause));
        Assert.That(run.Status, Is.EqualTo(2));
    }

    private static void ExpectBuiltInScript(string template)
    {
        using var folder = new ScratchFolder();
        folder.Write("common/en/warning.sbn", template);

        var run = RunCapped("run", Exercise, "--office", "MTR", "--drill", "--templates", folder.Root, "--json");

        Assert.That(run.Out, Does.Contain(BuiltInScript), run.Error);
        Assert.That($"{run.Json["plans"]![0]!["broadcasts"]![0]!["text"]}", Does.Contain("tsunami warning").IgnoreCase);
    }

    private static Tsupol RunCapped(params string[] args)
    {
        string[] words = ["--cpu=30", "--core=0", "dotnet", Path.Combine(AppContext.BaseDirectory, "tsupol.dll"), .. args];
        using var process = Process.Start(new ProcessStartInfo(Needs.Program("prlimit"), words)
        {
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x10000000", ["DOTNET_GCgen0size"] = null },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Tsupol(process.ExitCode, output, error.Result);
    }
}
