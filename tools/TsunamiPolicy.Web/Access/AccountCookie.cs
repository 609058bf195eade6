using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Access;

/// <summary>Knows a person by the cookie that they got when they signed in.</summary>
internal sealed class AccountCookie(CurrentAccounts currentAccounts) : CookieAuthenticationEvents
{
    public const string SchemeName = CookieAuthenticationDefaults.AuthenticationScheme;

    private const string StampClaim = "stamp";

    public static ClaimsPrincipal PrincipalOf(Account account)
    {
        Claim[] claims = [new(ClaimTypes.Name, account.Name), new(ClaimTypes.Role, account.Role.Word()), new(StampClaim, account.Stamp)];
        return new ClaimsPrincipal(new ClaimsIdentity(claims, SchemeName));
    }

    /// <summary>Ends the session of an account that has been changed or removed.</summary>
    public override Task ValidatePrincipal(CookieValidatePrincipalContext context)
    {
        var person = context.Principal!;
        if (currentAccounts.Read().Find(person.Account())?.Stamp != person.FindFirstValue(StampClaim))
        {
            context.RejectPrincipal();
        }

        return Task.CompletedTask;
    }

    /// <summary>Only a browser that asks for a page is sent to sign in. A script would take that page for its answer.</summary>
    public override Task RedirectToLogin(RedirectContext<CookieAuthenticationOptions> context)
    {
        if (context.Request.IsReading() && $"{context.Request.Headers.Accept}".Contains("text/html"))
        {
            return base.RedirectToLogin(context);
        }

        return context.HttpContext.Refuse(StatusCodes.Status401Unauthorized, "You are signed out. Reload the page to sign in.");
    }
}
