using System.Globalization;
using System.Text;
using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Seals;

/// <summary>The record that a version was published: a text file beside the policy, one "name: value" a line.</summary>
internal sealed record Seal(string Policy, DateTimeOffset Published, Fingerprint Fingerprint, Signature? Signature)
{
    public const string Extension = ".seal";
    public const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";
    public const int CurrentFormat = 2;

    /// <summary>A seal is read as any other file of the policies folder is, and so has the same limit.</summary>
    private const int MostBytes = 1024 * 1024;

    /// <summary>Format 1 holds no copies.</summary>
    public int Format { get; init; } = CurrentFormat;

    /// <summary>The includes and templates, by their names in the fingerprint, whose digests vouch for them.</summary>
    public IReadOnlyDictionary<string, SourceText> Copies { get; init; } = new Dictionary<string, SourceText>();

    /// <summary>Whether it is unsigned, or says just what its signer signed.</summary>
    public bool IsIntact => Signature?.Covers(Statement(Signature.Signer)) ?? true;

    public static string PathOf(PolicyVersion version) => Path.ChangeExtension(PolicyCatalog.PathOf(version), Extension);

    /// <summary>An unsigned seal that holds all that the version needs besides its own file.</summary>
    public static Seal Of(Policy policy, TemplateSet templates, DateTimeOffset published)
    {
        var shipped = ShippedTexts();
        Dictionary<string, SourceText> copies = [];
        foreach (var (name, source) in Fingerprint.SourcesOf(policy, templates))
        {
            if (source == policy.Files[0].Text && source.Origin == SourceOrigin.Own)
            {
                continue;
            }

            var isShipped = source.Origin == SourceOrigin.ShippedEarlier || shipped.Contains(source.Text);
            copies[name] = new SourceText(name, source.Text) { Origin = isShipped ? SourceOrigin.ShippedEarlier : SourceOrigin.CopyOfOwn };
        }

        return new Seal($"{policy.Version}", published, Fingerprint.Of(policy, templates), null) { Copies = copies };
    }

    public Seal SignedBy(string signer, SigningKey key) =>
        this with { Signature = key.Sign(Words.OneLine(signer), Statement(Words.OneLine(signer))) };

    /// <exception cref="InputException">The seal would be too large to read back.</exception>
    public string Write()
    {
        var text = new StringBuilder(Statement(Signature?.Signer));
        if (Signature is not null)
        {
            text.Append("key: ").Append(Signature.PublicKey).Append("\nsignature: ").Append(Signature.Value).Append('\n');
        }

        foreach (var (name, digest) in Fingerprint.Files.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            text.Append("file: ").Append(digest).Append("  ").Append(name).Append('\n');
        }

        foreach (var (name, copy) in Copies.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            var kind = copy.Origin == SourceOrigin.ShippedEarlier ? SealReader.ShippedCopy : SealReader.OwnCopy;
            text.Append(kind).Append(": ").Append(name).Append('\n');
            foreach (var line in copy.Text.Split('\n'))
            {
                text.Append(SealReader.CopyMark).Append(line).Append('\n');
            }
        }

        var written = text.ToString();
        if (Encoding.UTF8.GetByteCount(written) > MostBytes)
        {
            throw new InputException($"{Policy} was not published: its includes and templates pass a seal's limit of 1 MB.");
        }

        return written;
    }

    private static HashSet<string> ShippedTexts()
    {
        ShippedTree[] trees = [new("policies"), new("templates")];
        return [.. trees.SelectMany(tree => tree.List("").Select(path => tree.Read(path)!.Text))];
    }

    /// <summary>The lines that a signature covers.</summary>
    private string Statement(string? signer)
    {
        var time = Published.UtcDateTime.ToString(TimeFormat, CultureInfo.InvariantCulture);
        var unsigned = $"format: {Format}\npolicy: {Policy}\npublished: {time}\nfingerprint: {Fingerprint}\n";
        return signer is null ? unsigned : $"{unsigned}signer: {signer}\n";
    }
}
