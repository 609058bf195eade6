using System.Text;

namespace TsunamiPolicy.Tests;

/// <summary>Garbles text as a bad line or a careless edit might, the same way for the same seed.</summary>
internal sealed class Mutator(int seed)
{
    private static readonly string[] Pieces =
    [
        "\n", "\n\n", " ", "  ", "\t", "-", ">", "/", ".", "...", ",", "*", " * ", "$$", "&&", "(", ")", "\"", ";", "_", "'",
        "----", "0", "00", "999", "0000", "9999", "999999", "000000", "3100", "2460", "99.99", "99999999999999999999999999999999",
        "\u0663", "\u0130", "\u0131", "\u00DF", "\u017F", "\u0301", "\u2026", "\U0001F30A", "\0", "\u0003", "\u001B", "=", "=C3",
        "\n> ", "ALL", "CAZ", "CAC001-", "ZZZ001>999-", "/O.", "/T.", ".TS.", "CAN", " TO ", " FROM ", " BORDER", " OF ", " AM ",
        " UTC ", " FEB 30", " 0001", " 9999", "1.0FT", " LESS THAN ", " ALASKA", "TEST", "\nWEPA41 PAAQ 310910\n", "\nTSUWCA\n",
        "NNNN", "<", "</", "/>", "<info>", "</info>", "<alert>", "</alert>", "<![CDATA[", "]]>", "<!--", "&", "&x;", "&#0;",
        "&#xD800;", "&#x663;", "<!DOCTYPE a>", "<?", "+14:00", "-99:00", "Content-Transfer-Encoding: quoted-printable\n",
    ];

    private readonly Random random = new(seed);

    public Random Random => random;

    public T OneOf<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public int Next(int limit) => random.Next(limit);

    /// <summary>Changes, drops or repeats bytes, most often near either end, where an archive has its headers.</summary>
    public byte[] Garble(byte[] original)
    {
        var bytes = original.ToList();
        for (var count = 1 << random.Next(3); count > 0 && bytes.Count > 0; count--)
        {
            var nearEnd = random.Next(Math.Min(bytes.Count, 160));
            var at = OneOf([nearEnd, bytes.Count - 1 - nearEnd, random.Next(bytes.Count)]);
            var length = random.Next(Math.Min(bytes.Count - at, 40));
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveRange(at, bytes.Count - at);
                    break;
                case 1:
                    bytes.RemoveRange(at, length);
                    break;
                case 2:
                    bytes.InsertRange(at, bytes.GetRange(at, length));
                    break;
                default:
                    bytes[at] = OneOf([(byte)0, (byte)0xFF, (byte)random.Next(256), (byte)(bytes[at] ^ (1 << random.Next(8)))]);
                    break;
            }
        }

        return [.. bytes];
    }

    public string Mutate(string text)
    {
        for (var count = 1 << random.Next(4); count > 0; count--)
        {
            var start = random.Next(text.Length + 1);
            var end = Math.Min(text.Length, start + random.Next(1 << random.Next(1, 8)));
            text = random.Next(16) switch
            {
                0 => text[..start],
                1 or 2 => text[..start] + text[end..],
                3 => text.Insert(random.Next(text.Length + 1), text[start..end]),
                4 => text.Insert(start, string.Concat(Enumerable.Repeat(text[start..end], random.Next(20)))),
                5 or 6 => text[..start] + OneOf(Pieces) + text[end..],
                7 or 8 => text[..start] + string.Concat(text[start..end].Select(OtherDigit)) + text[end..],
                9 or 10 or 11 => text[..start] + (char)random.Next(32, 127) + text[Math.Min(text.Length, start + 1)..],
                _ => text.Insert(start, OneOf(Pieces)),
            };
        }

        return text;
    }

    public byte[] Save(string text)
    {
        var bytes = (random.Next(20) == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes(text);
        if (bytes.Length > 0 && random.Next(20) == 0)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;
    }

    private char OtherDigit(char character) => char.IsAsciiDigit(character) ? (char)random.Next('0', '9' + 1) : character;
}
