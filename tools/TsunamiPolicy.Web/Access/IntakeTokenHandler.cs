using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace TsunamiPolicy.Web.Access;

/// <summary>Knows a program by its bearer token. The program gets no role, so the token opens no page.</summary>
internal sealed class IntakeTokenHandler(
    AccountFile accountFile,
    ListenSettings listening,
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory loggers,
    UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, loggers, encoder)
{
    public const string SchemeName = "intake-token";

    protected override Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (!IsAccepted())
        {
            return Task.FromResult(AuthenticateResult.NoResult());
        }

        var program = new ClaimsPrincipal(new ClaimsIdentity(SchemeName));
        return Task.FromResult(AuthenticateResult.Success(new AuthenticationTicket(program, SchemeName)));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties) =>
        Context.Refuse(StatusCodes.Status401Unauthorized, "Send the intake token as 'Authorization: Bearer TOKEN'.");

    private bool IsAccepted()
    {
        var accounts = accountFile.Read();
        if (accounts.TokenDigest is null)
        {
            return listening.IsOpen;
        }

        return $"{Request.Headers.Authorization}".Split(' ', 2) is [var scheme, var token]
            && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            && accounts.AcceptsToken(token.Trim());
    }
}
