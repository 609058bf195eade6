using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace TsunamiPolicy.Web.Access;

/// <summary>Knows a program by its bearer token. The program gets no role, so the token opens no page.</summary>
internal sealed class IntakeTokenHandler(
    CurrentAccounts currentAccounts,
    ListenSettings listening,
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory loggers,
    UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, loggers, encoder)
{
    public const string SchemeName = "intake-token";

    protected override Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (Identify() is not { } identity)
        {
            return Task.FromResult(AuthenticateResult.NoResult());
        }

        var program = new ClaimsPrincipal(identity);
        return Task.FromResult(AuthenticateResult.Success(new AuthenticationTicket(program, SchemeName)));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        var reason = Context.EndpointHas<FromOfficeAttribute>()
            ? "This is no office's token. The region makes one with 'tsupol account token --office ID'."
            : "Send the intake token as 'Authorization: Bearer TOKEN'.";
        return Context.Refuse(StatusCodes.Status401Unauthorized, reason);
    }

    private ClaimsIdentity? Identify()
    {
        var accounts = currentAccounts.Read();
        var token = BearerToken();
        if (Context.EndpointHas<FromOfficeAttribute>())
        {
            var office = token is null ? null : accounts.OfficeOf(token);
            return office is null ? null : new ClaimsIdentity([new Claim(ClaimTypes.Name, office)], SchemeName);
        }

        var isAccepted = accounts.TokenDigest is null ? listening.IsOpen : token is not null && accounts.AcceptsToken(token);
        return isAccepted ? new ClaimsIdentity(SchemeName) : null;
    }

    private string? BearerToken() =>
        $"{Request.Headers.Authorization}".Split(' ', 2) is [var scheme, var token]
        && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            ? token.Trim()
            : null;
}
