namespace TsunamiPolicy.Same.Tests;

internal static class Example
{
    public static readonly int[] Rates = [8000, 16_000, 22_050, 44_100, 48_000];

    public static readonly DateTimeOffset Stamp = new(2024, 12, 5, 18, 49, 0, TimeSpan.Zero);

    public static Sender Sender => Sender.TryParse("KMTR/NWS")!.Value;

    public static LocationCode[] Counties(int count) =>
        [.. Enumerable.Range(0, count).Select(index => LocationCode.Parse($"006{(2 * index) + 1:D3}"))];

    public static SameHeader Header(int counties, string code = "TSW") =>
        SameHeader.Compose(EventCode.Parse(code), Counties(counties), Stamp, Stamp.AddHours(1), Sender).Single();

    public static short[] Activation(SameHeader header, int rate, bool tone = true)
    {
        var encoder = new SameEncoder(rate);
        return [.. encoder.LeadIn(header, tone), .. encoder.End()];
    }

    public static byte[] WavOf(short[] samples, int rate)
    {
        using var file = new MemoryStream();
        Wav.Write(file, rate, [samples]);
        return file.ToArray();
    }
}
