using Microsoft.AspNetCore.Authorization;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Web.Access;

/// <summary>Who may do what.</summary>
internal static class AccessPolicies
{
    public const string Intake = "intake";

    public static string NameOf(AccountRole role) => $"changed-by-{role.Word()}";

    public static void Configure(AuthorizationOptions options)
    {
        foreach (var role in Enum.GetValues<AccountRole>())
        {
            options.AddPolicy(NameOf(role), policy => policy.AddRequirements(new RoleRequirement(role)));
        }

        options.AddPolicy(Intake, policy => policy.RequireAssertion(MayUseIntake));

        // A page that declares nothing, or only [Authorize], gets the strictest.
        options.DefaultPolicy = options.GetPolicy(NameOf(AccountRole.FocalPoint))!;
        options.FallbackPolicy = options.DefaultPolicy;
    }

    private static bool MayUseIntake(AuthorizationHandlerContext context)
    {
        if (context.User.Identity?.AuthenticationType == IntakeTokenHandler.SchemeName)
        {
            return true;
        }

        return context.Resource is HttpContext http && http.Request.IsReading() && context.User.Is(AccountRole.Viewer);
    }
}
