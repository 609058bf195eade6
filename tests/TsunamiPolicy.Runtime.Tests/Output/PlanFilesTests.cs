using System.Collections.Concurrent;
using System.Text;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Sample;

namespace TsunamiPolicy.Runtime.Tests.Output;

internal sealed class PlanFilesTests
{
    private const int Rate = 8000;

    private static readonly Bulletins.Bulletin Warned = At(0, Set(Warning, "CAZ006"));

    private static PlanFiles Make(Plan plan, ISpeech speech) =>
        PlanFiles.Make(plan, "01", new VoiceRenderer(speech, Rate), Shift.Shipped.Atlas);

    private static byte[] Bytes(PlanFiles made, string name)
    {
        using var stream = new MemoryStream();
        made.Files.Single(file => file.Name == name).Write(stream);
        return stream.ToArray();
    }

    [Test]
    public void Each_activation_decodes_to_its_header_and_each_script_is_spoken_once()
    {
        var speech = new Hum(0.001);
        var made = Make(new Shift("SJU").Take(At(0, Set(Warning, "PRZ001>013"))), speech);
        foreach (var broadcast in made.Plan.Broadcasts)
        {
            var heard = broadcast.Audio.SelectMany(name => SameDecoder.Decode(Bytes(made, name))).ToList();
            Assert.That(
                heard.Select(message => (message.Header, message.HasTone, message.HasEnd)),
                Is.EqualTo(broadcast.Headers.Select(header => (header, true, true))));
        }

        Assert.That(made.Plan.Broadcasts.Select(broadcast => broadcast.Audio.Count), Is.EqualTo([1, 1, 2, 1]));
        Assert.That(speech.Spoken, Has.Count.EqualTo(2));
    }

    [Test]
    public void With_no_speech_the_lead_in_and_the_end_are_written_for_a_live_reading()
    {
        var made = Make(new Shift("MTR").Take(Warned), new Hum(0));
        var broadcast = made.Plan.Broadcasts[0];
        Assert.That(broadcast.Audio, Is.EqualTo(["01-KDX54-warning-en-lead-in.wav", "01-KDX54-warning-en-end.wav"]));
        Assert.That(SameDecoder.Decode(Bytes(made, broadcast.Audio[0])).Single().Header, Is.EqualTo(broadcast.Headers[0]));
        Assert.That(made.Plan.Notices(), Does.Contain("TP5025 Read the script live"));
    }

    [Test]
    public void A_slow_voice_loses_sites_until_it_fits_in_two_minutes()
    {
        var shoreline = At(0, Set(Level.Warning, "CAZ508"));
        var plan = new Shift("MTR").Take(
            shoreline with { Forecasts = [Arrival("Alameda", 30), Arrival("Richmond", 35), Arrival("Redwood City", 40)] });
        var secondsPerCharacter = 120.0 / (plan.Script().Length - 10);
        Assert.That(
            Make(plan, new Hum(secondsPerCharacter)).Plan.Script(),
            Does.Contain("Richmond").And.Not.Contain("Redwood City").And.Contain("high ground"));

        var tooSlow = Make(plan, new Hum(secondsPerCharacter * 1.5)).Plan;
        Assert.That(tooSlow.Script(), Does.Contain("high ground"));
        Assert.That(tooSlow.Notices(), Does.Contain("TP5026"));
    }

    [Test]
    public void A_held_plan_has_texts_and_nothing_that_can_go_on_the_air() => Assert.That(
        Make(new Shift("MTR").Take(Warned.In(Mode.Uncertain)), new Hum(0.001)).Files.Select(file => file.Name),
        Is.Not.Empty.And.All.Match(@"^01-held-.*\.txt$"));

    [TestCase(false, Warning, "01-warning-en.bmh", "SFOTSWWCA26031717052603171705        900ADCIACAC075c2603171805")]
    [TestCase(true, Warning, "01-drill-warning-en.bmh", "SFODMOWCA26031717052603171705        980ADCIACAC075c2603171805")]
    [TestCase(false, Advisory, "01-advisory-en.bmh", "SFOTSYWCA26031717052603171705        900AD  NCAC075c2603171805")]
    public void The_radio_systems_message_has_its_fields_in_place(bool isDrill, Level level, string name, string fields)
    {
        var made = Make(new Shift("MTR", isDrill).Take(At(0, Set(level, "CAZ006"))), new Hum(0.001));
        Assert.That(Encoding.UTF8.GetString(Bytes(made, name)), Is.EqualTo($"\u001baT_ENG{fields}\n{made.Plan.Script()}\n\u001bb"));
    }

    [Test]
    public void A_toned_cancellation_has_the_tone_no_header_and_a_task_for_the_radio_system()
    {
        var made = Make(new Shift("MHX").Set("cancellation-tone", "yes").Take(At(0, Cancel(Warning, "NCZ205"))), new Hum(0.001));
        var audio = Bytes(made, made.Plan.Broadcasts[0].Audio.Single());
        Assert.That(SameDecoder.Decode(audio), Is.Empty);
        Assert.That(audio.Length / 2 / Rate, Is.InRange(13, 14));
        Assert.That(made.Plan.Tasks[0].Text, Does.Contain("tone by hand"));
    }

    /// <summary>Stands in for a speech program: a low hum whose length follows the text's.</summary>
    private sealed class Hum(double secondsPerCharacter) : ISpeech
    {
        public ConcurrentQueue<string> Spoken { get; } = [];

        public SpokenScript Speak(string text, LanguageCode language)
        {
            Spoken.Enqueue(text);
            var length = (int)(text.Length * secondsPerCharacter * Rate);
            var hum = new VoiceSamples([.. Enumerable.Range(0, length).Select(index => (short)(index % 40 * 200))], Rate);
            return secondsPerCharacter > 0 ? new([hum], []) : throw new SpeechException("there is no speech program");
        }
    }
}
