using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Pages;

[AllowAnonymous]
internal sealed class SignInPage(CurrentAccounts accounts) : PageModel
{
    // Checked in place of an unknown name, so that the time taken does not tell which names exist.
    private static readonly Lazy<Account> Nobody = new(() => Account.Create("nobody", AccountRole.Viewer, $"{Guid.NewGuid()}"));

    public bool HasFailed { get; private set; }

    public async Task<IActionResult> OnPostAsync(string? name, string? password, string? then)
    {
        var account = accounts.Read().Find(name?.Trim());
        var isPasswordRight = (account ?? Nobody.Value).Accepts(password ?? "");
        if (account is null || !isPasswordRight)
        {
            HasFailed = true;
            Response.StatusCode = StatusCodes.Status401Unauthorized;
            return Page();
        }

        await HttpContext.SignInAsync(
            AccountCookie.PrincipalOf(account), new AuthenticationProperties { IsPersistent = true, RedirectUri = "/" });
        return LocalRedirect(Url.IsLocalUrl(then) ? then : "/");
    }
}
