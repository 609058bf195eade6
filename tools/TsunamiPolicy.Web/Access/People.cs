using System.Security.Claims;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Access;

internal static class People
{
    public static bool Is(this ClaimsPrincipal person, Role role) =>
        Words.Parse<Role>(person.FindFirstValue(ClaimTypes.Role) ?? "") >= role;

    /// <summary>Null where nobody signs in.</summary>
    public static string? Account(this ClaimsPrincipal person) => person.FindFirstValue(ClaimTypes.Name);
}
