using System.Security.Cryptography;
using System.Text;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Web.Access;

internal sealed record AccountList(int Format, IReadOnlyList<Account> People, string? TokenDigest = null)
{
    public static AccountList None { get; } = new(1, []);

    /// <summary>The digest of each office's report token, by the office's id.</summary>
    public IReadOnlyDictionary<string, string>? OfficeTokens { get; init; }

    public static string Digest(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    public Account? Find(string? name) => People.FirstOrDefault(person => person.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public bool AcceptsToken(string token) => IsDigestOf(token, TokenDigest);

    /// <summary>Null when it is no office's token.</summary>
    public string? OfficeOf(string token) => OfficeTokens?.FirstOrDefault(office => IsDigestOf(token, office.Value)).Key;

    public AccountList WithOfficeToken(OfficeId office, string token) =>
        this with { OfficeTokens = new Dictionary<string, string>(OfficeTokens?.ToList() ?? []) { [$"{office}"] = Digest(token) } };

    private static bool IsDigestOf(string token, string? digest) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(Digest(token)), Encoding.UTF8.GetBytes(digest ?? ""));
}
