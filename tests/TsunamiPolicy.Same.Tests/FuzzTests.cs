using System.Buffers.Binary;
using System.Text;

namespace TsunamiPolicy.Same.Tests;

/// <summary>Seeded mutation. Each test runs a fixed number of seeds, and then more until TSUPOL_FUZZ_SECONDS have passed.</summary>
internal sealed class FuzzTests
{
    private const int Rate = 8000;

    private static readonly int[] EdgeNumbers =
        [0, 1, 2, 3, 6, 7, 8, 16, 24, 32, 64, 6000, 0xFFFE, 192_000, int.MaxValue, int.MinValue, -1];

    [Test]
    public void A_mangled_header_is_refused_with_a_cause_or_reads_back_as_written() => Fuzz(20_000, random =>
    {
        var text = Encoding.Latin1.GetString(Mutate(Encoding.ASCII.GetBytes($"{Example.Header(random.Next(1, 32))}"), random, (bytes, at) =>
            bytes[at] = random.Next(4) == 0 ? (byte)random.Next(256) : (byte)"0123456789-+ ZW"[random.Next(15)]));

        var header = HeaderParser.Parse(text, out var fault);

        return header is null ? Holds(fault.Length > 0, false) : Holds($"{header}" == text, true);
    });

    [Test]
    public void A_mangled_WAV_file_is_refused_or_gives_voice_at_its_level() => Fuzz(1500, random =>
    {
        var file = Mutate(Example.WavOf(new short[200].WithNoise(0, random.Next()), Rate), random, (bytes, _) =>
        {
            Span<byte> number = stackalloc byte[4];
            BinaryPrimitives.WriteInt32LittleEndian(
                number, random.Next(4) == 0 ? random.Next() : EdgeNumbers[random.Next(EdgeNumbers.Length)]);
            var field = bytes.AsSpan(Math.Min(2 * random.Next(24), bytes.Length));
            number[..Math.Min(2 * random.Next(1, 3), field.Length)].CopyTo(field);
        });

        try
        {
            var heard = SameDecoder.Decode(file);
            var peak = Wav.ReadVoice(file, Example.Rates[random.Next(Example.Rates.Length)]).Max(sample => Math.Abs((int)sample));
            return Holds(heard.Count == 0 && peak is > 20_500 and < 20_800, true);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    });

    [Test]
    public void A_mangled_compressed_file_is_refused_or_gives_voice_at_its_level([Values("MP3", "Ogg")] string kind)
    {
        var whole = Compressed.Of(kind, Example.WavOf(new short[Rate].WithNoise(0, seed: 1), 2 * Rate));
        Fuzz(300, random =>
        {
            var file = Mutate([.. whole], random, (byte[] bytes, int at) => bytes[at] = (byte)random.Next(256), longest: 400);
            try
            {
                var voice = Wav.ReadVoice(Compressed.WithOggChecksums(file), Rate);
                return Holds(voice.Max(sample => Math.Abs((int)sample)) is > 20_500 and < 20_800 && voice.Length < 10 * Rate, true);
            }
            catch (InvalidDataException refusal)
            {
                return Holds(refusal.InnerException is not OutOfMemoryException, false);
            }
        });
    }

    // SAME has no checksum, so two bursts that are hit in the same bit can fool any decoder. That must stay rare.
    [Test]
    public void Mangled_audio_hardly_ever_gives_a_wrong_header()
    {
        int inputs = 0, wrong = 0;
        Fuzz(60, random =>
        {
            var (sent, heard) = SendMangled(random);
            inputs++;
            wrong += heard.Count(message => message.Header != sent);
            return heard.Count > 0;
        });

        TestContext.Out.WriteLine($"{wrong} wrong");
        Assert.That(wrong, Is.LessThanOrEqualTo(inputs / 10_000));
    }

    [Test]
    public void A_slipped_burst_does_not_second_a_click_in_another([Values(324, 1210, 14_338, 17_281, 17_360)] int seed)
    {
        var (sent, heard) = SendMangled(new Random(seed));
        Assert.That(heard.Where(message => message.Header != sent), Is.Empty);
    }

    private static (SameHeader Sent, IReadOnlyList<HeardMessage> Heard) SendMangled(Random random)
    {
        var header = Example.Header(random.Next(1, 4));
        var audio = new SameEncoder(Rate).LeadIn(header, tone: false)[..^(3 * Rate)];
        for (var edits = random.Next(1, 5); edits > 0; edits--)
        {
            audio = Mutate(audio, random, longest: Rate / 2, change: (samples, at) =>
            {
                var (gain, noise) = (random.Next(-1, 6), random.Next(2) * random.Next(short.MaxValue));
                foreach (ref var sample in samples.AsSpan(at, Math.Min(random.Next(Rate / 2), samples.Length - at)))
                {
                    sample = (short)Math.Clamp((gain * sample) + random.Next(-noise, noise), short.MinValue, short.MaxValue);
                }
            });
        }

        return (header, SameDecoder.Decode(audio, Rate + random.Next(-160, 161)));
    }

    private static void Fuzz(int seeds, Func<Random, bool> trial) => Fuzzer.Run(seeds, mutator => trial(mutator.Random));

    private static bool Holds(bool property, bool accepted) =>
        property ? accepted : throw new InvalidOperationException("The property does not hold.");

    private static T[] Mutate<T>(T[] items, Random random, Action<T[], int> change, int longest = 8)
    {
        for (var edits = random.Next(1, 4); edits > 0 && items.Length > 0; edits--)
        {
            var at = random.Next(items.Length);
            var end = Math.Min(at + random.Next(1, longest), items.Length);
            switch (random.Next(16))
            {
                case 0:
                    items = items[..at];
                    break;
                case 1 or 2:
                    items = [.. items.AsSpan(0, at), .. items.AsSpan(end)];
                    break;
                case 3 or 4:
                    items = [.. items.AsSpan(0, end), .. items.AsSpan(at)];
                    break;
                default:
                    change(items, at);
                    break;
            }
        }

        return items;
    }
}
