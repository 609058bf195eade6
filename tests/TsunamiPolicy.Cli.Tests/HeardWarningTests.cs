using System.Diagnostics;
using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Cli.Tests;

/// <summary>A real warning in the default voices, as programs that know nothing of ours hear it.</summary>
internal sealed class HeardWarningTests
{
    private const int SecondsToAction = 12;

    [Test]
    public void The_header_is_decoded_and_the_action_is_heard_within_12_seconds_of_the_first_word()
    {
        var bulletin = Needs.SharedFile("bulletins/20241205-1849-TSUWCA.txt");
        var multimon = Needs.Program("multimon-ng");
        Needs.Program("flite");
        Needs.Program(Recogniser.Program);
        if (!Directory.Exists(Recogniser.Models))
        {
            Assert.Ignore("pocketsphinx-en-us is not installed.");
        }

        using var scratch = new ScratchFolder();
        var run = Tsupol.Run("run", bulletin, "--office", "MTR", "--out", scratch.PathOf("out"));
        var audio = scratch.PathOf("out/01-KHB49-warning-en.wav");

        Assert.That((run.Status, run.Error), Is.EqualTo((0, "")));
        var decoded = OutputOf(multimon, "-q", "-a", "EAS", "-t", "wav", audio);
        Assert.That(decoded, Does.Match(@"EAS: ZCZC-WXR-TSW-(006\d{3}-?)+\+0100-3401849-KMTR/NWS-\n").And.Contain("NNNN"));

        var voice = Recogniser.VoiceIn(File.ReadAllBytes(audio));
        var words = Recogniser.Hear(voice[..((SecondsToAction + 3) * Recogniser.SampleRate)]);
        var inTime = words.Where(word => word.End - words[0].Start <= SecondsToAction).Select(word => word.Text);

        // "Move to" and "moved to" are one sound.
        Assert.That(string.Join(' ', inTime), Does.Match("tsunami warning .* moved? inland or (to|two) high ground now"));
    }

    [TestCase("20241205-1849-TSUWCA.txt", "MTR")]
    [TestCase("20241205-1849-TSUWCA.txt", "MFR")]
    [TestCase("20180110-0258-TSUCA1.txt", "SJU")]
    public void The_opening_of_a_real_alert_is_spoken_in_12_seconds_in_each_language(string bulletin, string office)
    {
        Needs.Program("flite");
        Needs.Program("espeak-ng");
        var run = Tsupol.Run("run", Needs.SharedFile($"bulletins/{bulletin}"), "--office", office, "--json");
        var openings = run.Json["plans"]![0]!["broadcasts"]!.AsArray()
            .Select(broadcast => (Text: $"{broadcast!["text"]}".Split("\n\n")[0], Language: $"{broadcast["language"]}"));

        var seconds = openings.Distinct().Select(opening => SecondsOf(Speak(opening.Text, opening.Language))).ToList();

        Assert.That(seconds, Is.Not.Empty.And.All.InRange(3, SecondsToAction));
    }

    [TestCase("en", "flite", "A TSUNAMI WARNING is in effect.")]
    [TestCase("es", "espeak-ng", "Hay un AVISO DE TSUNAMI en efecto.")]
    [TestCase("fr", "espeak-ng", "Une alerte au tsunami est en vigueur.")]
    public void Each_language_has_a_shipped_voice_that_works(string language, string program, string text)
    {
        Needs.Program(program);

        var spoken = Speak(text, language);

        Assert.That(spoken.Notices, Is.Empty);
        Assert.That(SecondsOf(spoken), Is.InRange(1.5, 4));
    }

    [TestCase("at 10:49 AM", "at ten forty nine eigh em")]
    [TestCase("at 11:10 AM", "at eleven ten eigh em")]
    [TestCase("at 12:05 PM", "at twelve oh five pee em")]
    [TestCase("at 11:00 PM", "at eleven oclock pee em")]
    [TestCase("of 7.3 struck 145 miles", "of seven point three struck one hundred forty five miles")]
    [TestCase("of 10.5 to 12 feet", "of ten point five to twelve feet")]
    public void Flite_reads_a_respelt_number_as_a_person_would(string written, string words)
    {
        var respelt = new SpeechCatalog(new ShippedTree("policies")).For(LanguageCode.English).Pronouncer.Respell(written);

        Assert.That(OutputOf(Needs.Program("flite"), "-pw", "-t", respelt, "-o", "none").Trim(), Is.EqualTo(words));
    }

    private static SpokenScript Speak(string text, string language) =>
        new OfficeSpeech(null, new SpeechCatalog(new ShippedTree("policies"))).Speak(text, LanguageCode.TryParse(language)!);

    private static double SecondsOf(SpokenScript spoken) => spoken.Parts.Sum(part => part.Length.TotalSeconds);

    private static string OutputOf(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        return process.StandardOutput.ReadToEnd();
    }
}
