using System.Security.Cryptography;
using System.Text;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Seals;

/// <summary>The SHA-256 digest of a policy's own file, all that it includes and every template that it uses.</summary>
/// <param name="Files">The digest of each, by a name that does not depend on where the folders are.</param>
internal sealed record Fingerprint(IReadOnlyDictionary<string, string> Files)
{
    public const string PolicyPrefix = "policies/";
    public const string TemplatePrefix = "templates/";

    public string Value => field ??= "sha256:" + Digest(string.Concat(
        Files.Keys.Order(StringComparer.Ordinal).Select(name => $"{Files[name]}  {name}\n")));

    /// <summary>Enough of it to tell versions apart by eye.</summary>
    public string Brief => Value[..19];

    public static Fingerprint Of(Policy policy, TemplateSet templates) =>
        new(SourcesOf(policy, templates).ToDictionary(file => file.Key, file => Digest(file.Value.Text)));

    /// <summary>Each file that the fingerprint covers, under its name there.</summary>
    public static IReadOnlyDictionary<string, SourceText> SourcesOf(Policy policy, TemplateSet templates)
    {
        Dictionary<string, SourceText> files = [];
        foreach (var (version, source) in policy.Files)
        {
            files[PolicyPrefix + PolicyCatalog.PathOf(version)] = source;
        }

        foreach (var (key, source) in templates.Files)
        {
            files[TemplatePrefix + key] = source;
        }

        return files;
    }

    /// <summary>Such as "templates/en/warning.sbn was edited".</summary>
    public IReadOnlyList<string> ChangesSince(Fingerprint earlier)
    {
        List<string> changes = [];
        foreach (var name in Files.Keys.Union(earlier.Files.Keys).Order(StringComparer.Ordinal))
        {
            if (!earlier.Files.TryGetValue(name, out var was))
            {
                changes.Add($"{name} is new");
            }
            else if (!Files.TryGetValue(name, out var now))
            {
                changes.Add($"{name} is no longer used");
            }
            else if (was != now)
            {
                changes.Add($"{name} was edited");
            }
        }

        return changes;
    }

    public override string ToString() => Value;

    // Decoding again gives the text as the engine reads it, so how a file was saved changes nothing.
    public static string Digest(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(TextDecoder.Decode(Encoding.UTF8.GetBytes(text)))));
}
