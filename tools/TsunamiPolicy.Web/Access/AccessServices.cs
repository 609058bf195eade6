using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;

namespace TsunamiPolicy.Web.Access;

internal static class AccessServices
{
    private const string ChoosingScheme = "by-request";

    public static IServiceCollection AddAccess(this IServiceCollection services, ListenSettings listening)
    {
        // Cookies ignore ports, and two offices' desks can share a machine.
        var port = listening.Urls[0].Port;

        services.AddSingleton(listening).AddSingleton<AccountCookie>();
        services
            .AddAuthentication(options =>
            {
                options.DefaultScheme = ChoosingScheme;
                options.DefaultSignInScheme = AccountCookie.SchemeName;
            })
            .AddPolicyScheme(ChoosingScheme, null, options => options.ForwardDefaultSelector = context => SchemeFor(context, listening))
            .AddScheme<AuthenticationSchemeOptions, IntakeTokenHandler>(IntakeTokenHandler.SchemeName, null)
            .AddScheme<AuthenticationSchemeOptions, OpenAccessHandler>(OpenAccessHandler.SchemeName, null)
            .AddCookie(AccountCookie.SchemeName, options =>
            {
                options.Cookie.Name = $"tsupol-{port}";
                options.LoginPath = "/sign-in";
                options.ReturnUrlParameter = "then";
                options.ExpireTimeSpan = TimeSpan.FromDays(30);
                options.EventsType = typeof(AccountCookie);
            });

        services.AddAuthorization(AccessPolicies.Configure);
        services.AddSingleton<IAuthorizationMiddlewareResultHandler, RoleRefusalHandler>();
        services.AddAntiforgery(options =>
        {
            options.Cookie.Name = $"tsupol-form-{port}";
            options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });
        return services.AddRateLimiter(ServerLimits.LimitRates);
    }

    private static string SchemeFor(HttpContext context, ListenSettings listening)
    {
        if (context.IsFromProgram())
        {
            return IntakeTokenHandler.SchemeName;
        }

        return listening.IsOpen ? OpenAccessHandler.SchemeName : AccountCookie.SchemeName;
    }
}
