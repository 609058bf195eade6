using System.Globalization;
using System.Security.Cryptography;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Catalog.Bundles;

/// <summary>An index's line about one bundle.</summary>
/// <param name="Digest">The SHA-256 of the file.</param>
internal sealed record ListedBundle(PolicyVersion Version, string Digest, int Bytes)
{
    public static ListedBundle Of(PolicyVersion version, byte[] bytes) => new(version, DigestOf(bytes), bytes.Length);

    public static string DigestOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static ListedBundle? TryParse(string line)
    {
        if (line.Split(' ') is not [var name, { Length: 64 } digest, var size] || DatedVersions.TryParse(name) is not { } version)
        {
            return null;
        }

        var hasSize = int.TryParse(size, NumberStyles.None, null, out var bytes);
        return hasSize && digest.All(char.IsAsciiHexDigitLower) ? new ListedBundle(version, digest, bytes) : null;
    }

    public override string ToString() => $"{Version} {Digest} {Bytes}";
}
