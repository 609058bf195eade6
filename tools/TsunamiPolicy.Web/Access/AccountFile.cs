using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Identity;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Web.Access;

internal sealed record Account(string Name, AccountRole Role, string PasswordHash)
{
    public const int ShortestPassword = 12;

    private static readonly PasswordHasher<string> Hasher = new();

    /// <summary>Changes with the password or the role, and so ends the account's sessions.</summary>
    [JsonIgnore]
    public string Stamp => AccountList.Digest($"{Role} {PasswordHash}");

    /// <exception cref="InputException">The name or the password will not do.</exception>
    public static Account Create(string name, AccountRole role, string password) =>
        name.Length is 0 or > 40 || !name.All(mark => char.IsLetterOrDigit(mark) || mark is '.' or '-' or '_' or '@')
            ? throw new InputException($"'{Words.OneLine(name)}' cannot be an account's name. Use up to 40 letters, digits and . - _ @")
            : password.Length < ShortestPassword ? throw new InputException($"The password needs at least {ShortestPassword} characters.")
            : new(name, role, Hasher.HashPassword(name, password));

    public bool Accepts(string password) => Hasher.VerifyHashedPassword(Name, PasswordHash, password) != PasswordVerificationResult.Failed;
}

internal sealed record AccountList(int Format, IReadOnlyList<Account> People, string? TokenDigest = null)
{
    public static AccountList None { get; } = new(1, []);

    public static string Digest(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    public Account? Find(string? name) => People.FirstOrDefault(person => person.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public bool AcceptsToken(string token) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(Digest(token)), Encoding.UTF8.GetBytes(TokenDigest ?? ""));
}

/// <summary>accounts.json in the data folder. It is read for each request, so that a change holds at once.</summary>
internal sealed class AccountFile(string? dataFolder)
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        WriteIndented = true,
    };

    private string Location => Path.Combine(dataFolder!, "accounts.json");

    /// <exception cref="InputException">The file is damaged, or of a later format.</exception>
    public AccountList Read()
    {
        try
        {
            return dataFolder is null || !File.Exists(Location) ? AccountList.None
                : JsonSerializer.Deserialize<AccountList>(TextDecoder.Decode(File.ReadAllBytes(Location)), Json) is { Format: 1 } accounts
                    ? accounts
                : throw new InputException($"{Location}: the file is of a format that this release does not know.");
        }
        catch (JsonException damage)
        {
            throw new InputException(
                $"{Location}:{damage.LineNumber + 1}: the file is damaged. Restore it, or delete it and add the accounts again.");
        }
    }

    public void Write(AccountList accounts)
    {
        Directory.CreateDirectory(dataFolder!);
        DiskFile.Write($"{Location}.new", file => JsonSerializer.Serialize(file, accounts, Json), isSecret: true);
        File.Move($"{Location}.new", Location, overwrite: true);
    }
}
