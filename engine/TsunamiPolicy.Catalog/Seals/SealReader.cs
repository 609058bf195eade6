using System.Globalization;
using System.Runtime.CompilerServices;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Seals;

/// <summary>Reads a seal of any format that has been released.</summary>
internal sealed class SealReader
{
    public const string ShippedCopy = "copy of shipped";
    public const string OwnCopy = "copy of own";

    /// <summary>Starts each line of a copied file.</summary>
    public const char CopyMark = '|';

    private static readonly ConditionalWeakTable<SourceText, Seal> Kept = [];

    private readonly SourceText source;
    private readonly Dictionary<string, string> fields = [];
    private readonly Dictionary<string, string> digests = [];
    private readonly List<CopiedFile> copies = [];

    private SealReader(SourceText source) => this.source = source;

    /// <exception cref="InputException">The seal is damaged, or of a later format.</exception>
    public static Seal Read(SourceText source) => Kept.GetValue(source, unread => new SealReader(unread).Read());

    private Seal Read()
    {
        foreach (var (index, line) in source.Text.TrimStart('\uFEFF').Split('\n').Index())
        {
            var isRead = Take(line);
            if (fields.GetValueOrDefault("format") is not (null or "1" or "2"))
            {
                throw Damaged("the seal is of a format that this release does not know");
            }

            if (!isRead)
            {
                throw Damaged($"line {index + 1} of the seal is damaged");
            }
        }

        var format = int.Parse(Field("format"), CultureInfo.InvariantCulture);
        var fingerprint = new Fingerprint(digests);
        var isSigned = fields.Keys.Any(name => name is "signer" or "key" or "signature");
        var signature = isSigned ? new Signature(Field("signer"), Field("key"), Field("signature")) : null;
        if (Field("fingerprint") != fingerprint.Value)
        {
            throw Damaged("the seal's fingerprint is not that of the files that it lists");
        }

        if (!DateTimeOffset.TryParseExact(
            Field("published"), Seal.TimeFormat, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var published))
        {
            throw Damaged("the seal's time is damaged");
        }

        return new Seal(Field("policy"), published, fingerprint, signature) { Format = format, Copies = CheckedCopies() };
    }

    private bool Take(string line)
    {
        if (line.StartsWith(CopyMark) && copies is [.., var open])
        {
            open.Lines.Add(line[1..]);
            return true;
        }

        switch (line.Split(':', 2, StringSplitOptions.TrimEntries))
        {
            case [""]:
                return true;
            case ["file", var rest]:
                return rest.Split(' ', 2, StringSplitOptions.TrimEntries) is [var digest, var file] && digests.TryAdd(file, digest);
            case [var kind and (ShippedCopy or OwnCopy), var name]:
                copies.Add(new CopiedFile(name, kind == ShippedCopy ? SourceOrigin.ShippedEarlier : SourceOrigin.CopyOfOwn, []));
                return true;
            case [var name and ("format" or "policy" or "published" or "fingerprint" or "signer" or "key" or "signature"), var value]:
                return fields.TryAdd(name, value);
            default:
                return false;
        }
    }

    private Dictionary<string, SourceText> CheckedCopies()
    {
        Dictionary<string, SourceText> files = [];
        foreach (var copy in copies)
        {
            var text = string.Join('\n', copy.Lines);
            if (digests.GetValueOrDefault(copy.Name) != Fingerprint.Digest(text))
            {
                throw Damaged($"the seal's copy of {Words.OneLine(copy.Name)} was edited");
            }

            files[copy.Name] = new SourceText(copy.Name, text) { Origin = copy.Origin };
        }

        return files;
    }

    private string Field(string name) => fields.GetValueOrDefault(name) ?? throw Damaged($"the seal has lost its '{name}' line");

    private InputException Damaged(string cause) => new($"{source.Name}: {cause}");

    private sealed record CopiedFile(string Name, SourceOrigin Origin, List<string> Lines);
}
