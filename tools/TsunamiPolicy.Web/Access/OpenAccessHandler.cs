using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Access;

/// <summary>Where only this machine can reach the server and there are no accounts, everyone is a focal point.</summary>
internal sealed class OpenAccessHandler(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory loggers, UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, loggers, encoder)
{
    public const string SchemeName = "open";

    protected override Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        // With no authentication type, since a form's token would otherwise be tied to a name, and there is none.
        var anyone = new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Role, AccountRole.FocalPoint.Word())]));
        return Task.FromResult(AuthenticateResult.Success(new AuthenticationTicket(anyone, SchemeName)));
    }
}
