using System.Formats.Tar;
using System.IO.Compression;
using System.Net;
using System.Text;
using System.Text.Json;

namespace TsunamiPolicy.Tests;

/// <param name="TakesBytes">It can hold an archive, and not only text.</param>
internal sealed record Wrapping(string Name, Func<byte[], byte[]> Apply, bool TakesBytes = false)
{
    public byte[] Wrap(byte[] bytes) => Apply(bytes);

    public byte[] Wrap(string text) => Apply(Encoding.UTF8.GetBytes(text));

    public override string ToString() => Name;
}

/// <summary>What services, browsers, mail programs and archivers put around a bulletin. None uses a library that the reader does.</summary>
internal static class Wrappings
{
    private static readonly byte[] Picture = [0x89, .. "PNG\r\n\x1A\n\0\0\0\rIHDR TEST "u8, 0, 1, 2];

    public static IReadOnlyList<Wrapping> Archives { get; } =
    [
        new("gzip", Gzip, TakesBytes: true),
        new("zip", bytes => Zip(("TSUWCAUS.TXT", bytes)), TakesBytes: true),
        new("padded zip", bytes => [.. Zip(("TSUWCAUS.TXT", bytes)), .. new byte[700]], TakesBytes: true),
        new("zip of a folder", bytes => Zip(("event/", []), ("event/map.png", Picture), ("event/1.txt", bytes)), TakesBytes: true),
        new("gzipped tar", bytes => Gzip(Tar(bytes)), TakesBytes: true),
    ];

    public static IReadOnlyList<Wrapping> All { get; } =
    [
        .. Archives,
        OfText("product", Product),
        OfText("product list", text => $"{{\"@context\": {{}}, \"@graph\": [\n{Product(text)}\n]}}"),
        OfText("page of lines", Page),
        OfText("page with a block", text => "<!DOCTYPE html><html><head><title>Products</title><style>p > b {}</style>"
            + "<script>var test = '<pre>';</script></head><body><nav><a href='/test'>Home</a></nav>"
            + $"<pre class=product>{WebUtility.HtmlEncode(text)}</pre><footer>Contact us</footer></body></html>"),
        OfText("page of blocks", text => string.Concat(text.Split('\n').Select(line =>
            $"<div dir=ltr><span>{WebUtility.HtmlEncode(line).Replace("  ", "&nbsp; ")}</span></div>"))),
        OfText("wire message", text => "<message xmlns='jabber:client'><body>A product was issued</body>"
            + $"<x xmlns='nwws-oi'>{WebUtility.HtmlEncode(text)}</x></message>"),
        OfText("base64 mail", text => Mail(Base64Part("text/plain; charset=utf-8", Encoding.UTF8.GetBytes(text)))),
        OfText("quoted-printable mail", text => Mail(QuotedPart("text/plain", text))),
        OfText("two-part mail", text =>
            Mail(Multipart("alternative", QuotedPart("text/plain", text), QuotedPart("text/html", Page(text))))),
        OfText("mail with a copy attached", text =>
            Mail(Multipart("mixed", QuotedPart("text/plain", text), Attachment("copy.txt", Encoding.UTF8.GetBytes(text))))),
        new("attachment", bytes => Encoding.UTF8.GetBytes(Mail(WithAttachment("See the file.", bytes))), TakesBytes: true),
        new("forwarded mail", bytes => Encoding.UTF8.GetBytes(
            Mail($"Content-Type: message/rfc822\r\n\r\n{Mail(Attachment("bulletin", bytes))}")), TakesBytes: true),
    ];

    /// <summary>One wrapping, or one inside another, the same for the same seed.</summary>
    public static Wrapping Chain(int seed)
    {
        var random = new Random(seed);
        var inner = All[random.Next(All.Count)];
        var outers = All.Where(each => each.TakesBytes).ToList();
        var outer = outers[random.Next(outers.Count)];
        return random.Next(2) == 0 ? inner : new Wrapping($"{inner} in {outer}", bytes => outer.Wrap(inner.Wrap(bytes)));
    }

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Optimal))
        {
            stream.Write(bytes);
        }

        return packed.ToArray();
    }

    public static byte[] Zip(params IEnumerable<(string Name, byte[] Bytes)> entries)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in entries)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new DateTimeOffset(2030, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    public static string Product(string text) => JsonSerializer.Serialize(new { id = "1", productCode = "TSU", productText = text });

    public static string Page(string text) => $"<html><body><p>{WebUtility.HtmlEncode(text).Replace("\n", "<br>\n")}</p></body></html>";

    public static string Mail(string part, string subject = "A bulletin") =>
        $"From: feed@center.example\r\nTo: desk@office.example\r\nSubject: {subject}\r\nMIME-Version: 1.0\r\n{part}";

    public static string WithAttachment(string note, byte[] bytes) =>
        Multipart("mixed", QuotedPart("text/plain", note), Base64Part("image/png", Picture), Attachment("bulletin", bytes));

    public static string Multipart(string kind, params string[] parts) =>
        $"Content-Type: multipart/{kind};\r\n boundary=\"{kind}\"\r\n\r\n"
        + string.Concat(parts.Select(part => $"--{kind}\r\n{part}\r\n")) + $"--{kind}--\r\n";

    public static string QuotedPart(string type, string text)
    {
        static string Escape(byte each) => each is >= 33 and < 127 and not (byte)'=' ? $"{(char)each}" : $"={each:X2}";
        static string Line(string line) =>
            string.Join("=\r\n", Encoding.UTF8.GetBytes(line).Chunk(24).Select(bytes => string.Concat(bytes.Select(Escape))));

        var body = string.Join("\r\n", text.Split('\n').Select(Line));
        return $"Content-Type: {type}; charset=utf-8\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n{body}";
    }

    public static string Attachment(string name, byte[] bytes) =>
        $"Content-Disposition: attachment; filename={name}\r\n{Base64Part("application/octet-stream", bytes)}";

    private static string Base64Part(string type, byte[] bytes) => $"Content-Type: {type}\r\nContent-Transfer-Encoding: base64\r\n\r\n"
        + Convert.ToBase64String(bytes, Base64FormattingOptions.InsertLineBreaks);

    private static Wrapping OfText(string name, Func<string, string> wrap) =>
        new(name, bytes => Encoding.UTF8.GetBytes(wrap(Encoding.UTF8.GetString(bytes))));

    private static byte[] Tar(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var writer = new TarWriter(packed))
        {
            writer.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, "event/1.txt")
            {
                DataStream = new MemoryStream(bytes),
                ModificationTime = DateTimeOffset.UnixEpoch,
            });
        }

        return packed.ToArray();
    }
}
