namespace TsunamiPolicy.Same.Tests;

/// <summary>MP3 and Ogg files from the usual encoders. Their options are given as words of a command line.</summary>
internal static class Compressed
{
    public static byte[] Mp3(byte[] wav, string options = "") =>
        Encode(wav, (from, to) => ["lame", "--quiet", .. Words(options), from, to]);

    public static byte[] Ogg(byte[] wav, string options = "") =>
        Encode(wav, (from, to) => ["oggenc", "--quiet", "--serial", "1", .. Words(options), "-o", to, from]);

    public static byte[] Of(string kind, byte[] wav, string options = "") => kind == "MP3" ? Mp3(wav, options) : Ogg(wav, options);

    /// <summary>Gives each page of an Ogg file its right checksum, so that a change to it reaches the decoder.</summary>
    public static byte[] WithOggChecksums(byte[] file)
    {
        const int Heading = 27;
        const int ChecksumAt = 22;
        for (var page = file.AsSpan(); page.StartsWith("OggS"u8) && page.Length > Heading && page.Length >= Heading + page[Heading - 1];)
        {
            var segments = page.Slice(Heading, page[Heading - 1]).ToArray();
            var length = Math.Min(page.Length, Heading + segments.Length + segments.Sum(size => size));
            page.Slice(ChecksumAt, sizeof(uint)).Clear();
            BitConverter.TryWriteBytes(page[ChecksumAt..], Checksum(page[..length]));
            page = page[length..];
        }

        return file;
    }

    private static uint Checksum(ReadOnlySpan<byte> page)
    {
        var sum = 0u;
        foreach (var next in page)
        {
            sum ^= (uint)next << 24;
            for (var bit = 0; bit < 8; bit++)
            {
                sum = (sum << 1) ^ (sum >> 31 == 1 ? 0x04C1_1DB7u : 0);
            }
        }

        return sum;
    }

    private static string[] Words(string options) => options.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static byte[] Encode(byte[] wav, Func<string, string, string[]> commandFor)
    {
        using var folder = new ScratchFolder();
        var command = commandFor(folder.Write("sound.wav", wav), folder.PathOf("packed"));
        OutsideProgram.Run(command[0], command[1..]);
        return File.ReadAllBytes(folder.PathOf("packed"));
    }
}
