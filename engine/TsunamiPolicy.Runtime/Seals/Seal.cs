using System.Globalization;
using System.Text;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Seals;

/// <summary>The record that a version was published: a text file beside the policy, one "name: value" a line.</summary>
internal sealed record Seal(string Policy, DateTimeOffset Published, Fingerprint Fingerprint, Signature? Signature)
{
    public const string Extension = ".seal";

    private const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";

    /// <summary>Whether it is unsigned, or says just what its signer signed.</summary>
    public bool IsIntact => Signature?.Covers(Statement(Signature.Signer)) ?? true;

    public static string PathOf(PolicyVersion version) => Path.ChangeExtension(PolicyCatalog.PathOf(version), Extension);

    /// <exception cref="InputException">The seal is damaged, or of a later format.</exception>
    public static Seal Read(SourceText source)
    {
        InputException Damaged(string cause) => new($"{source.Name}: {cause}");

        Dictionary<string, string> fields = [], files = [];
        foreach (var (index, line) in source.Text.TrimStart('\uFEFF').Split('\n', StringSplitOptions.TrimEntries).Index())
        {
            var isRead = line.Split(':', 2, StringSplitOptions.TrimEntries) switch
            {
                [""] => true,
                ["file", var rest] =>
                    rest.Split(' ', 2, StringSplitOptions.TrimEntries) is [var digest, var name] && files.TryAdd(name, digest),
                [var name and ("format" or "policy" or "published" or "fingerprint" or "signer" or "key" or "signature"), var value] =>
                    fields.TryAdd(name, value),
                _ => false,
            };
            if (fields.GetValueOrDefault("format") is not (null or "1"))
            {
                throw Damaged("the seal is of a format that this release does not know");
            }

            if (!isRead)
            {
                throw Damaged($"line {index + 1} of the seal is damaged");
            }
        }

        string Field(string name) => fields.GetValueOrDefault(name) ?? throw Damaged($"the seal has lost its '{name}' line");
        _ = Field("format");
        var fingerprint = new Fingerprint(files);
        var signature = fields.Keys.Any(name => name is "signer" or "key" or "signature")
            ? new Signature(Field("signer"), Field("key"), Field("signature"))
            : null;
        return Field("fingerprint") != fingerprint.Value ? throw Damaged("the seal's fingerprint is not that of the files that it lists")
            : !DateTimeOffset.TryParseExact(
                Field("published"), TimeFormat, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
                ? throw Damaged("the seal's time is damaged")
            : new Seal(Field("policy"), time, fingerprint, signature);
    }

    public Seal SignedBy(string signer, SigningKey key) =>
        this with { Signature = key.Sign(Words.OneLine(signer), Statement(Words.OneLine(signer))) };

    public string Write() => Statement(Signature?.Signer)
        + (Signature is null ? "" : $"key: {Signature.PublicKey}\nsignature: {Signature.Value}\n")
        + Fingerprint.Files.OrderBy(file => file.Key, StringComparer.Ordinal)
            .Aggregate(new StringBuilder(), (text, file) =>
                text.Append("file: ").Append(file.Value).Append("  ").Append(file.Key).Append('\n'));

    private string Statement(string? signer) =>
        $"format: 1\npolicy: {Policy}\npublished: {Published.UtcDateTime.ToString(TimeFormat, CultureInfo.InvariantCulture)}\n"
        + $"fingerprint: {Fingerprint}\n{(signer is null ? "" : $"signer: {signer}\n")}";
}
