namespace TsunamiPolicy.Same.Tests;

internal sealed class DecoderTests
{
    private const int Rate = 8000;

    // A burst for one location lasts 0.94 s and a second passes before the next. Its text runs from 0.31 s to 0.89 s.
    private const double BurstToBurst = 1.939;

    private static readonly SameHeader Header = Example.Header(1);

    [Test]
    public void Reads_back_an_activation([ValueSource(typeof(Example), nameof(Example.Rates))] int rate, [Values(1, 31)] int counties)
    {
        var header = Example.Header(counties);

        var heard = SameDecoder.Decode(Example.Activation(header, rate), rate).Single();

        Assert.That((heard.Header, heard.HasTone, heard.HasEnd), Is.EqualTo((header, true, true)));
    }

    [Test]
    public void Holds_to_a_clock_error([Values(-3, -2, 2, 3)] int percent)
    {
        var header = Example.Header(31);

        var heard = SameDecoder.Decode(Example.Activation(header, 10_000), 100 * (100 + percent)).Single();

        Assert.That((heard.Header, heard.HasTone, heard.HasEnd), Is.EqualTo((header, true, true)));
    }

    [Test]
    public void Gives_each_message_its_own_time_tone_and_end()
    {
        var encoder = new SameEncoder(Rate);
        var (second, third) = (Example.Header(2), Example.Header(3, "CEM"));
        short[] first = [.. new short[5 * Rate], .. encoder.LeadIn(Header, tone: false)];
        short[] all = [.. first, .. Example.Activation(second, Rate), .. Example.Activation(third, Rate, tone: false)];

        var heard = SameDecoder.Decode(all.WithNoise(10, seed: 1), Rate);

        Assert.That(
            heard.Select(message => (message.Header, message.HasTone, message.HasEnd)),
            Is.EqualTo(new[] { (Header, false, false), (second, true, true), (third, false, true) }));
        Assert.That(
            heard.Take(2).Select(message => message.Start.TotalSeconds), Is.EqualTo(new[] { 5, 1.0 * first.Length / Rate }).Within(0.01));
    }

    [Test]
    public void Two_bursts_are_enough([Range(0, 2)] int lost) =>
        Assert.That(
            HeadersIn(LeadIn(Header).With(Rate, lost * BurstToBurst, (lost * BurstToBurst) + 1, _ => 0)), Is.EqualTo(new[] { Header }));

    [Test]
    public void Two_bursts_outvote_a_louder_one_that_says_something_else([Range(0, 2)] int odd)
    {
        var other = LeadIn(Example.Header(1, "TSA"));

        var mixed = LeadIn(Header).With(Rate, odd * BurstToBurst, (odd * BurstToBurst) + 1, index => (short)(4 * other[index]));

        Assert.That(HeadersIn(mixed), Is.EqualTo(new[] { Header }));
    }

    [Test]
    public void Three_bursts_damaged_in_different_places_make_one_header()
    {
        var damaged = LeadIn(Header);
        foreach (var from in new[] { 0.4, BurstToBurst + 0.55, (2 * BurstToBurst) + 0.7 })
        {
            damaged = damaged.With(Rate, from, from + 0.05, _ => 0);
        }

        Assert.That(HeadersIn(damaged), Is.EqualTo(new[] { Header }));
    }

    [Test]
    public void One_burst_is_no_message() => AssertOnlyAFragment(LeadIn(Header)[..Rate], "no two bursts agree");

    [Test]
    public void Two_bursts_that_differ_are_no_message() =>
        AssertOnlyAFragment([.. LeadIn(Header)[..(Rate * 3 / 2)], .. LeadIn(Example.Header(1, "TSA"))[..Rate]], "no two bursts agree");

    [Test]
    public void Bursts_far_apart_do_not_confirm_each_other() =>
        Assert.That(HeadersIn([.. LeadIn(Header)[..Rate], .. new short[20 * Rate], .. LeadIn(Header)[..Rate]]), Is.Empty);

    [Test]
    public void An_end_alone_is_no_message() => AssertOnlyAFragment(new SameEncoder(Rate).End(), "end of message");

    [Test]
    public void A_header_that_breaks_the_format_is_shown_with_its_fault()
    {
        const string Text = "ZCZC-WXR-TSW-6001+0100-3401849-KMTR/NWS-";
        var burst = new short[2 * Rate];
        new Modulator(Rate).Write(Text, burst);

        AssertOnlyAFragment([.. burst, .. burst, .. burst], $"{Text} is not valid: '6001' is not a location code");
    }

    [Test]
    public void Noise_is_no_message() => Assert.That(HeadersIn(new short[60 * Rate].WithNoise(0, seed: 1)), Is.Empty);

    [Test]
    public void Speech_is_not_taken_for_the_tone()
    {
        var speech = OutsideProgram.Run("espeak-ng", "--stdout", string.Concat(Enumerable.Repeat("Stay far from all harbors. ", 8)));

        var heard = SameDecoder.Decode([.. LeadIn(Header), .. Wav.ReadVoice(speech, Rate)], Rate).Single();

        Assert.That(heard.HasTone, Is.False);
    }

    [TestCase("-r 11025 -b 8", "")]
    [TestCase("-r 96000 -b 24", "")]
    [TestCase("-e mu-law", "")]
    [TestCase("-r 44100 -e float -c 2", "")]
    [TestCase("", "remix 0 1")]
    [TestCase("", "remix 1 1i")]
    [TestCase("", "gain -50")]
    [TestCase("", "gain 30")]
    [TestCase("", "dcshift 0.3")]
    [TestCase("", "highpass 300 lowpass -1 300")]
    public void Reads_a_recording_however_it_was_made(string format, string effects)
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("clean.wav", Example.WavOf(Example.Activation(Header, Rate), Rate));

        var heard = SameDecoder.Decode(OutsideProgram.Sox(file, format, effects)).Single();

        Assert.That((heard.Header, heard.HasTone, heard.HasEnd), Is.EqualTo((Header, true, true)));
    }

    [Test]
    public void Hears_a_different_station_on_each_channel()
    {
        using var folder = new ScratchFolder();
        var other = Example.Header(2, "TSA");
        var left = folder.Write("left.wav", Example.WavOf([.. new short[Rate / 2], .. LeadIn(Header)], Rate));
        var right = folder.Write("right.wav", Example.WavOf(LeadIn(other), Rate));

        var heard = SameDecoder.Decode(OutsideProgram.Run("sox", "-M", left, right, "-t", "wav", "-"));

        Assert.That(heard.Select(message => message.Header), Is.EqualTo(new[] { other, Header }));
    }

    private static short[] LeadIn(SameHeader header) => new SameEncoder(Rate).LeadIn(header, tone: false);

    private static IEnumerable<SameHeader> HeadersIn(short[] samples) =>
        SameDecoder.Decode(samples, Rate).Select(message => message.Header);

    private static void AssertOnlyAFragment(short[] samples, string description)
    {
        var reception = SameDecoder.Receive(Example.WavOf(samples, Rate));
        Assert.That(reception.Messages, Is.Empty);
        Assert.That(reception.Fragments.Single().Description, Does.Contain(description));
    }
}
