using System.Security.Cryptography;
using System.Text;

namespace TsunamiPolicy.Web.Access;

internal sealed record AccountList(int Format, IReadOnlyList<Account> People, string? TokenDigest = null)
{
    public static AccountList None { get; } = new(1, []);

    public static string Digest(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    public Account? Find(string? name) => People.FirstOrDefault(person => person.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public bool AcceptsToken(string token) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(Digest(token)), Encoding.UTF8.GetBytes(TokenDigest ?? ""));
}
