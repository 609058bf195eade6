using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Access;

/// <summary>Tells someone who is signed in which role they lack. Every other outcome is left to the framework.</summary>
internal sealed class RoleRefusalHandler : IAuthorizationMiddlewareResultHandler
{
    private readonly AuthorizationMiddlewareResultHandler usual = new();

    public Task HandleAsync(
        RequestDelegate next, HttpContext context, AuthorizationPolicy policy, PolicyAuthorizationResult authorizeResult)
    {
        var failed = authorizeResult.AuthorizationFailure?.FailedRequirements.OfType<RoleRequirement>().FirstOrDefault();
        if (!authorizeResult.Forbidden || failed is null)
        {
            return usual.HandleAsync(next, context, policy, authorizeResult);
        }

        var role = failed.NeededFor(context.Request).Word().Replace('-', ' ');
        return context.Refuse(StatusCodes.Status403Forbidden, $"Only a {role} may do this.");
    }
}
