using Microsoft.AspNetCore.Authorization;

namespace TsunamiPolicy.Web.Access;

/// <summary>Any viewer may read, and anything else takes this role.</summary>
internal sealed class RoleRequirement(AccountRole toChange) : AuthorizationHandler<RoleRequirement, HttpContext>, IAuthorizationRequirement
{
    public AccountRole NeededFor(HttpRequest request) => request.IsReading() ? AccountRole.Viewer : toChange;

    protected override Task HandleRequirementAsync(AuthorizationHandlerContext context, RoleRequirement requirement, HttpContext resource)
    {
        if (context.User.Is(requirement.NeededFor(resource.Request)))
        {
            context.Succeed(requirement);
        }

        return Task.CompletedTask;
    }
}
