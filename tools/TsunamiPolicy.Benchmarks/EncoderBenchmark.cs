using BenchmarkDotNet.Attributes;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Benchmarks;

/// <summary>Headers, tone and end of message for 31 locations, from a new encoder each time, into memory.</summary>
public class EncoderBenchmark
{
    private const int Rate = 44100;

    private readonly SameHeader header = SameHeader.Compose(
        EventCode.Parse("TSW"),
        Enumerable.Range(0, 31).Select(index => LocationCode.Parse($"072{(2 * index) + 1:000}")),
        DateTimeOffset.UnixEpoch,
        DateTimeOffset.UnixEpoch.AddHours(1),
        Sender.TryParse("TEST/NWS")!.Value)[0];

    private int samples;
    private byte[] file = [];

    [GlobalSetup]
    public void Measure()
    {
        samples = Parts().Sum(part => part.Length);
        file = new byte[(2 * samples) + 1024];
    }

    [Benchmark(Baseline = true)]
    public long Silence() => Write(new short[samples]);

    [Benchmark]
    public long Encode() => Write(Parts());

    private short[][] Parts()
    {
        var encoder = new SameEncoder(Rate);
        return [encoder.LeadIn(header, tone: true), encoder.End()];
    }

    private long Write(params short[][] parts)
    {
        using var stream = new MemoryStream(file);
        Wav.Write(stream, Rate, parts);
        return stream.Position;
    }
}
