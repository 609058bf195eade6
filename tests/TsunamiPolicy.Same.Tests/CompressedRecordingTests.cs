using System.Buffers.Binary;

namespace TsunamiPolicy.Same.Tests;

internal sealed class CompressedRecordingTests
{
    private const int Rate = 22_050;

    private static readonly SameHeader Header = Example.Header(3);
    private static readonly SameHeader Other = Example.Header(1, "TSA");
    private static readonly byte[] Activation = Example.WavOf(Example.Activation(Header, Rate), Rate);

    private static readonly byte[] Hum =
        Example.WavOf([.. Enumerable.Range(0, 2 * Rate).Select(index => (short)(3000 * Math.Sin(Math.Tau * 440 * index / Rate)))], Rate);

    [TestCase("MP3", "")]
    [TestCase("MP3", "--resample 11.025 -b 24")]
    [TestCase("MP3", "--resample 16 -b 32 -p")]
    [TestCase("MP3", "--resample 48 -V 5 --tt Monitor --add-id3v2 --pad-id3v2-size 40000")]
    [TestCase("Ogg", "")]
    [TestCase("Ogg", "--resample 8000 -q 0")]
    public void A_message_is_heard_whole(string kind, string options) => AssertHeardWhole(Compressed.Of(kind, Activation, options));

    [Test]
    public void One_channel_of_two_is_enough([Values("MP3", "Ogg")] string kind)
    {
        using var folder = new ScratchFolder();
        var stereo = folder.PathOf("stereo.wav");
        OutsideProgram.Run("sox", folder.Write("mono.wav", Activation), "-r", "44100", stereo, "remix", "0", "1");

        AssertHeardWhole(Compressed.Of(kind, File.ReadAllBytes(stereo)));
    }

    [Test]
    public void A_capture_that_begins_and_ends_within_a_frame_is_heard()
    {
        var padded = Example.WavOf([.. new short[Rate], .. Example.Activation(Header, Rate)], Rate);

        AssertHeardWhole(Compressed.Mp3(padded)[1001..^77]);
    }

    [Test]
    public void An_Ogg_file_that_was_cut_short_gives_what_it_has()
    {
        var file = Compressed.Ogg(Activation);

        Assert.That(SameDecoder.Decode(file[..(file.Length * 3 / 4)]).Single().Header, Is.EqualTo(Header));
    }

    [TestCase(100_000_000L)]
    [TestCase(-1000L)]
    public void An_Ogg_file_whose_samples_are_not_counted_from_zero_is_heard(long offset)
    {
        var file = Compressed.Ogg(Activation);
        for (var rest = file.AsSpan(); rest.IndexOf("OggS"u8) is >= 0 and var page; rest = rest[(page + 4)..])
        {
            var position = BitConverter.ToInt64(rest[(page + 6)..]);
            var isLast = rest[(page + 4)..].IndexOf("OggS"u8) < 0;
            BitConverter.TryWriteBytes(rest[(page + 6)..], position > 0 && (offset > 0 || isLast) ? position + offset : position);
        }

        AssertHeardWhole(Compressed.WithOggChecksums(file));
    }

    [TestCase("MP3", "--resample 44.1 --tt Second --add-id3v2")]
    [TestCase("Ogg", "--resample 44100 --serial 2")]
    public void Files_that_were_joined_are_heard_to_the_end(string kind, string secondOptions)
    {
        var second = Example.WavOf(Example.Activation(Other, Rate, tone: false), Rate);

        var heard = SameDecoder.Decode([.. Compressed.Of(kind, Activation), .. Compressed.Of(kind, second, secondOptions)]);

        Assert.That(heard.Select(message => message.Header), Is.EqualTo(new[] { Header, Other }));
    }

    [Test]
    public void MP3_inside_a_WAV_file_is_heard()
    {
        var frames = Compressed.Mp3(Activation);
        var heading = Activation[..(Activation.AsSpan().IndexOf("data"u8) + 8)];
        BinaryPrimitives.WriteInt16LittleEndian(heading.AsSpan(heading.AsSpan().IndexOf("fmt "u8) + 8), 0x55);
        BinaryPrimitives.WriteInt32LittleEndian(heading.AsSpan(^4), frames.Length);

        AssertHeardWhole([.. heading, .. frames]);
    }

    [Test]
    public void A_voice_keeps_its_length_and_pitch([Values("MP3", "Ogg")] string kind, [Values(8000, 44_100)] int rate)
    {
        var voice = Wav.ReadVoice(Compressed.Of(kind, Hum), rate);

        var second = voice[(rate / 2)..(rate * 3 / 2)];
        Assert.That((double)voice.Length / rate, Is.EqualTo(2).Within(0.15));
        Assert.That(second.Zip(second.Skip(1)).Count(pair => pair is { First: < 0, Second: >= 0 }), Is.EqualTo(440).Within(2));
    }

    [Test]
    public void Other_bytes_are_never_played_as_MP3()
    {
        var noise = new byte[200_000];
        new Random(1).NextBytes(noise);

        Assert.That(() => Wav.ReadVoice(noise, Rate), Refusal("nor MP3 or Ogg Vorbis"));
    }

    [Test]
    public void Opus_is_refused_by_name() =>
        Assert.That(() => SameDecoder.Decode([.. "OggS"u8, .. new byte[24], .. "OpusHead"u8]), Refusal("holds Opus"));

    [Test]
    public void MP3_that_would_be_garbled_is_refused_with_its_rate() =>
        Assert.That(() => Wav.ReadVoice(Compressed.Mp3(Hum, "--resample 8"), Rate), Refusal("MP3 at 8000 Hz"));

    [Test]
    public void Surround_sound_that_would_be_garbled_is_refused() =>
        Assert.That(() => Wav.ReadVoice(Compressed.Ogg(Hum, "--raw --raw-chan 6"), Rate), Refusal("6 channels"));

    [Test]
    public void Hours_of_MP3_are_refused()
    {
        var part = Compressed.Mp3(Hum, "--resample 12 -b 8 -t");
        byte[] hours = [.. Enumerable.Repeat(part, 4000).SelectMany(bytes => bytes)];

        Assert.That(() => SameDecoder.Decode(hours), Refusal("limit of 60 minutes"));
    }

    [Test]
    public void Sound_past_the_limit_is_refused_though_the_file_states_less()
    {
        var endless = new SoundStream(Channels: 2, SampleRate: 8000, Seconds: 1, Read: buffer => buffer.Length);

        Assert.That(() => CompressedSound.Unpack("Ogg", () => [endless], new Unpacking(8000, 4)), Refusal("2 minutes for 2 channels"));
    }

    private static NUnit.Framework.Constraints.Constraint Refusal(string cause) =>
        Throws.TypeOf<InvalidDataException>().With.Message.Contains(cause);

    private static void AssertHeardWhole(byte[] file)
    {
        var heard = SameDecoder.Decode(file).Single();
        Assert.That((heard.Header, heard.HasTone, heard.HasEnd), Is.EqualTo((Header, true, true)));
    }
}
