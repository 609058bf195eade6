using System.Security.Claims;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Access;

internal static class PrincipalExtensions
{
    public static bool Is(this ClaimsPrincipal person, AccountRole role) =>
        Words.Parse<AccountRole>(person.FindFirstValue(ClaimTypes.Role) ?? "") >= role;

    /// <summary>Null where nobody signs in.</summary>
    public static string? Account(this ClaimsPrincipal person) => person.FindFirstValue(ClaimTypes.Name);
}
