using System.Runtime.Versioning;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Cli.Tests;

/// <summary>The choice of voice, with shell scripts that note what they are given in the place of speech programs.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Platform(Exclude = "Win")]
[UnsupportedOSPlatform("windows")]
internal sealed class SpeechTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    private string Out => scratch.PathOf("out");

    private string Policies => Directory.CreateDirectory(scratch.PathOf("policies")).FullName;

    public void Dispose() => scratch.Dispose();

    [Test]
    public void The_profiles_command_comes_first_and_only_it_is_given_the_respelling()
    {
        WriteSpeechFile($"voices: [{{name: ours, command: [{Program("ours")}]}}]\nsay: {{emergency: ee mer jen see}}");

        var run = Drill($"[{Program("profile")}]");

        Assert.That((run.Status, Notices(run)), Is.EqualTo((0, "")));
        Assert.That(Heard("profile"), Does.Contain("sunami warning").And.Contain("ee mer jen see"));
        Assert.That(Heard("ours"), Is.Empty);
        var texts = Directory.GetFiles(Out).Where(path => Path.GetExtension(path) is ".txt" or ".bmh").Select(File.ReadAllText);
        Assert.That(texts.Append(run.Out), Has.All.Not.Contains("ee mer jen see").And.Some.Contains("TSUNAMI WARNING"));
    }

    [TestCase("[no-such-program]", "is not installed")]
    [TestCase("[\"false\"]", "failed with status 1")]
    [TestCase("[cat]", "no usable audio")]
    [TestCase("[\"true\", \"{output}\"]", "wrote no audio")]
    public void A_voice_that_fails_gives_way_to_the_next(string command, string cause)
    {
        WriteSpeechFile($"voices: [{{name: ours, command: [{Program("ours")}]}}]");

        var run = Drill(command);

        Assert.That(run.Status, Is.Zero);
        Assert.That(Notices(run), Does.Contain("The voice ours is used").And.Contain(cause));
        Assert.That(Directory.GetFiles(Out, "*-en.wav"), Has.Length.EqualTo(6));
    }

    [Test]
    public void With_no_voice_the_lead_in_is_written_for_a_live_reading()
    {
        var run = Drill("[no-such-program]", services => services.AddSingleton<SpeechFor>((_, _) => new Mute()));

        Assert.That((run.Status, Notices(run).Contains("Read the script live")), Is.EqualTo((0, true)));
        Assert.That(Directory.GetFiles(Out, "*-lead-in.wav"), Has.Length.EqualTo(6));
    }

    [Test]
    public void A_slip_is_a_finding_of_check_and_does_not_cost_the_audio()
    {
        WriteSpeechFile("say:\n  Tomales:");

        var check = Tsupol.Run("check", "--office", "MTR", "--policies", Policies);
        var run = Drill($"[{Program("profile")}]");

        Assert.That(check.Status, Is.EqualTo(1));
        Assert.That(check.Out, Does.Contain("ours.yaml:4:").And.Contain("Voice for 'es'"));
        Assert.That((run.Status, Directory.GetFiles(Out, "*-en.wav").Length), Is.EqualTo((0, 6)));
        Assert.That(Notices(run), Does.Contain("ours.yaml:4:"));
        Assert.That(Tsupol.Run("verify", "--policies", Policies).Status, Is.Zero, "Pronunciations are under no seal.");
    }

    [Test]
    public void A_sentence_that_scripts_share_is_spoken_once()
    {
        var speech = SpeechWith($"{{name: ours, command: [{Program("ours")}], by-sentence: yes, plain-letters: yes}}");

        var first = speech.Speak("Leave Peña Pt. now. Stay away.\n\n...", LanguageCode.English);
        speech.Speak("Leave the beach. Stay away.", LanguageCode.English);

        Assert.That(Heard("ours").Split('\n')[..^1], Is.EquivalentTo(["Leave Pena Pt. now.", "Stay away.", "Leave the beach."]));
        Assert.That(new VoiceJoiner(8000).Join(first.Parts), Has.Length.EqualTo(2 * 800));
    }

    [Test]
    public void A_sentence_spoken_ahead_is_not_spoken_again_and_one_with_a_number_is_left_for_later()
    {
        var speech = SpeechWith($"{{name: ours, command: [{Program("ours", failsOn: "Run")}], by-sentence: yes}}");

        speech.SpeakAhead("Leave now. Waves come at 5 today. Stay away. Run far.", LanguageCode.English, () => true);
        speech.SpeakAhead("There is no time.", LanguageCode.English, () => false);
        speech.Speak("Leave now. Waves come at 6 today. Stay away.", LanguageCode.English);

        Assert.That(Heard("ours"), Is.EqualTo("Leave now.\nStay away.\nRun far.\nWaves come at 6 today.\n"));
    }

    [Test]
    public void A_voice_that_fails_on_one_sentence_gives_the_whole_script_to_the_next()
    {
        var speech = SpeechWith(
            $"{{name: first, command: [{Program("first", failsOn: "Stay")}], by-sentence: yes}}, "
            + $"{{name: next, command: [{Program("next")}]}}");

        var spoken = speech.Speak("Leave now. Stay away.", LanguageCode.English);

        Assert.That(Heard("next"), Is.EqualTo("Leave now. Stay away.\n"));
        Assert.That(spoken.Notices.Single().Message, Does.StartWith("The voice next is used"));
    }

    [Test]
    public void The_script_reaches_the_speech_program_as_data()
    {
        const string Text = "$(touch escaped); `id` \"está\" -w x.wav";

        Assert.That(new SpeechProgram([Needs.Program("cat")]).Speak(Text), Is.EqualTo(Encoding.UTF8.GetBytes(Text)));
        Assert.That(new SpeechProgram([Needs.Program("tee"), "{output}"]).Speak(Text), Is.EqualTo(Encoding.UTF8.GetBytes(Text)));
    }

    [Test]
    public void Markup_in_a_script_is_only_words() => Assert.That(
        Encoding.UTF8.GetString(new SpeechProgram([Needs.Program("cat")]).Speak("[[[h@]]] <ignore>go</ignore> \u00010A")),
        Is.EqualTo("(((h@)))  ignore go /ignore   0A"));

    [Test]
    public void A_speech_program_that_hangs_is_given_up() => Assert.That(
        () => new SpeechProgram([Needs.Program("sleep"), "600"]) { Patience = TimeSpan.FromMilliseconds(50) }.Speak("Hello"),
        Throws.TypeOf<SpeechException>().With.Message.Contains("did not finish"));

    private static OfficeSpeech SpeechWith(string voices) =>
        new(null, new SpeechCatalog(new MemoryTree { ["speech/ours.yaml"] = $"format: 1\nlanguage: en\nvoices: [{voices}]\n" }));

    private static string Notices(Tsupol run) => string.Join(' ', run.Json["plans"]![0]!["notices"]!.AsArray()
        .Select(notice => $"{notice}").Where(notice => notice.Contains("TP506") || notice.Contains("TP5025")));

    private void WriteSpeechFile(string text) => scratch.Write("policies/speech/ours.yaml", $"format: 1\nlanguage: en\n{text}\n");

    private string Heard(string program) =>
        File.Exists(scratch.PathOf($"{program}.log")) ? File.ReadAllText(scratch.PathOf($"{program}.log")) : "";

    /// <returns>The items of a command.</returns>
    private string Program(string name, string failsOn = "no such words")
    {
        using var wav = new MemoryStream();
        Wav.Write(wav, 8000, [[.. Enumerable.Range(0, 800).Select(index => (short)(index % 40 * 200))]]);
        var script = $"""
            text=$(cat)
            printf '%s\n' "$text" >>'{scratch.PathOf($"{name}.log")}'
            case $text in *'{failsOn}'*) exit 3 ;; esac
            cat '{scratch.Write("hum.wav", wav.ToArray())}'
            """;
        return $"{Needs.Program("sh")}, '{scratch.Write($"{name}.sh", script)}'";
    }

    private Tsupol Drill(string speechCommand, Action<IServiceCollection>? replace = null)
    {
        var profile = File.ReadAllText(Needs.RepositoryFile("policies/offices/MTR.yaml")) + $"speech-command: {speechCommand}\n";
        string[] arguments =
        [
            "run", Needs.RepositoryFile("examples/exercise-warning.txt"), "--drill", "--json", "--out", Out, "--rate", "8000",
            "--office", scratch.Write("MTR.yaml", profile), "--policies", Policies,
        ];
        return Tsupol.RunWith(replace ?? (_ => { }), [], arguments);
    }

    private sealed class Mute : ISpeech
    {
        public SpokenScript Speak(string text, LanguageCode language) => throw new SpeechException("there is no speech program");
    }
}
