namespace TsunamiPolicy.Same.Tests;

internal sealed class IndependentDecoderTests
{
    [Test]
    public void Multimon_returns_the_exact_header(
        [ValueSource(typeof(Example), nameof(Example.Rates))] int rate, [Values(1, 31)] int counties)
    {
        using var folder = new ScratchFolder();
        var header = Example.Header(counties);
        var file = folder.Write("same.wav", Example.WavOf(Example.Activation(header, rate), rate));
        OutsideProgram.Run("sox", "-D", file, "-t", "raw", "-r", "22050", "-e", "signed", "-b", "16", "-c", "1", folder.PathOf("same.raw"));

        Assert.That(OutsideProgram.Multimon(folder.PathOf("same.raw")), Is.EqualTo(new[] { header.ToString(), "NNNN", "NNNN", "NNNN" }));
    }

    [Test]
    public void Direwolf_returns_the_exact_header_from_every_burst(
        [ValueSource(typeof(Example), nameof(Example.Rates))] int rate, [Values(1, 31)] int counties)
    {
        using var folder = new ScratchFolder();
        var header = Example.Header(counties);
        var file = folder.Write("same.wav", Example.WavOf(Example.Activation(header, rate), rate));

        var heard = OutsideProgram.Text("atest", "-B", "EAS", file).Split('\n')
            .Select(line => line.Split("{DE")).Where(parts => parts.Length == 2).Select(parts => parts[1]);

        Assert.That(heard, Is.EqualTo(Enumerable.Repeat(header.ToString(), 3).Concat(Enumerable.Repeat("NNNN", 3))));
    }
}
