using System.Buffers.Text;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Identity;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Access;

internal sealed record Account(string Name, AccountRole Role, string PasswordHash)
{
    public const int ShortestPassword = 12;

    private static readonly PasswordHasher<string> Hasher = new();

    /// <summary>Changes with the password or the role, and so ends the account's sessions.</summary>
    [JsonIgnore]
    public string Stamp => AccountList.Digest($"{Role} {PasswordHash}");

    /// <exception cref="InputException">The name or the password will not do.</exception>
    public static Account Create(string name, AccountRole role, string password)
    {
        if (name.Length is 0 or > 40 || !name.All(mark => char.IsLetterOrDigit(mark) || mark is '.' or '-' or '_' or '@'))
        {
            throw new InputException($"'{Words.OneLine(name)}' cannot be an account's name. Use up to 40 letters, digits and . - _ @");
        }

        if (password.Length < ShortestPassword)
        {
            throw new InputException($"The password needs at least {ShortestPassword} characters.");
        }

        return new Account(name, role, Hasher.HashPassword(name, password));
    }

    /// <summary>A damaged hash accepts nothing, and leaves the other accounts working.</summary>
    public bool Accepts(string password) =>
        Base64.IsValid(PasswordHash) && Hasher.VerifyHashedPassword(Name, PasswordHash, password) != PasswordVerificationResult.Failed;
}
