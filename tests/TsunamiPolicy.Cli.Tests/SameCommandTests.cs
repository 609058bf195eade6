using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Cli.Tests;

internal sealed class SameCommandTests
{
    private ScratchFolder folder = null!;

    private string Output => folder.PathOf("out.wav");

    [SetUp]
    public void MakeFolder() => folder = new ScratchFolder();

    [TearDown]
    public void RemoveFolder() => folder.Dispose();

    [Test]
    public void Without_an_event_code_the_message_is_a_test()
    {
        Assert.That(Encode("--locations 006097").Out, Does.Contain("test code"));
        Assert.That(Heard("header"), Is.EqualTo(new[] { "ZCZC-WXR-DMO-999000+0100-3401849-KMTR/NWS-" }));
    }

    [Test]
    public void A_header_is_told_in_words()
    {
        Assert.That(Encode("--event tsw --locations 006041,306097 057535 072000 019153 --minutes 80").Out, Does.Contain("live"));

        Assert.That(Tsupol.Run("same", "decode", Output).Out.TrimEnd(), Is.EqualTo("""
            ZCZC-WXR-TSW-006041-306097-057535-072000-019153+0130-3401849-KMTR/NWS-
              Event  Tsunami Warning (TSW)
              From   the National Weather Service, sent by KMTR/NWS
              Issued 18:49 UTC on day 340: December 6, or December 5 in a leap year
              Holds  1 hour 30 minutes, until 20:19 UTC
              For    006041 Marin County, California
                     306097 northeast Sonoma County, California
                     057535 Monterey Bay
                     072000 all of Puerto Rico
                     019153 county 153, Iowa
              Heard  at 0:00, with the tone, with its end of message
            """));
    }

    [Test]
    public void Locations_past_31_go_in_a_second_whole_message()
    {
        var codes = string.Join(',', Enumerable.Range(1, 33).Select(county => $"072{county:D3}"));
        Encode($"--event TSA --no-tone --locations {codes} --voice {Recording(seconds: 1)}");

        Assert.That(Heard("header")[1], Does.Contain("TSA-072032-072033+"));
        Assert.That(Heard("tone").Concat(Heard("end")), Is.EqualTo(new[] { "false", "false", "true", "true" }));
    }

    [TestCase("--event TSX", "--event: 'TSX' is not an event code")]
    [TestCase("--event TSW", "--locations: TSW needs")]
    [TestCase("--locations 6097", "--locations: '6097' is not")]
    [TestCase("--minutes 361", "--minutes: 361 is not from 1 to 360")]
    [TestCase("--at noon", "--at: 'noon' is not a time")]
    [TestCase("--voice missing.wav", "missing.wav: there is no such file")]
    public void Bad_input_is_named_and_nothing_is_written(string options, string message)
    {
        var run = Encode(options);
        Assert.That((run.Status, Directory.GetFileSystemEntries(folder.Root).Length), Is.EqualTo((2, 0)));
        Assert.That(run.Error, Does.StartWith(message));
    }

    [Test]
    public void A_voice_past_two_minutes_is_refused() =>
        Assert.That(Encode($"--voice {Recording(121)}").Error, Does.Contain("121.0 seconds"));

    [Test]
    public void The_recording_is_never_overwritten()
    {
        File.Move(Recording(1), Output);
        Assert.That(Encode($"--voice {Output}").Error, Does.Contain("would overwrite"));
    }

    [Test]
    public void A_recording_with_no_message_is_a_finding()
    {
        var run = Tsupol.RunWith(_ => { }, File.ReadAllBytes(Recording(1)), "same", "decode", "-");
        Assert.That((run.Status, run.Out), Is.EqualTo((1, "No SAME message was heard.\n")));
    }

    [Test]
    public void An_unusual_header_is_given_with_its_remarks()
    {
        const string Header = "ZCZC-EAN-QQW-053000+0115-0002460-Cable-";
        var burst = new short[16_000];
        new Modulator(8000).Write(Header, burst);
        using (var file = File.Create(Output))
        {
            Wav.Write(file, 8000, [burst, burst, burst]);
        }

        var run = Tsupol.Run("same", "decode", Output);
        var message = Tsupol.Run("same", "decode", Output, "--json").Json["messages"]![0]!;

        Assert.That(run.Status, Is.Zero);
        Assert.That(run.Out, Does.StartWith(Header).And.Contain("Unrecognized Warning (QQW)").And.Contain("Note   The sender 'Cable'"));
        Assert.That(($"{message["originator"]} {message["time"]}", message["remarks"]!.AsArray().Count), Is.EqualTo(("EAN 24:60", 5)));
    }

    [Test]
    public void A_file_that_is_no_recording_is_bad_input()
    {
        var run = Tsupol.Run("same", "decode", folder.Write("notes.wav", "some words"));
        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain("notes.wav: this is not a WAV file"));
    }

    private Tsupol Encode(string options) => Tsupol.RunWith(
        services => services.AddSingleton<TimeProvider>(new FakeTimeProvider(new DateTimeOffset(2024, 12, 5, 18, 49, 30, TimeSpan.Zero))),
        [],
        ["same", "encode", "--sender", "kmtr", "--rate", "8000", "--out", Output, .. options.Split(' ')]);

    private List<string> Heard(string field) =>
        [.. Tsupol.Run("same", "decode", Output, "--json").Json["messages"]!.AsArray().Select(message => $"{message![field]}")];

    private string Recording(int seconds)
    {
        using var file = File.Create(folder.PathOf("voice.wav"));
        Wav.Write(file, 8000, [[.. Enumerable.Range(0, seconds * 8000).Select(index => (short)(index % 40 * 100))]]);
        return file.Name;
    }
}
