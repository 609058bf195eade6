using System.Collections.Concurrent;
using System.Security.Claims;
using System.Xml.Linq;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.HttpOverrides;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Web.Hosting;

namespace TsunamiPolicy.Web.Access;

internal static class AccessSetup
{
    private const string StampClaim = "stamp";

    public static ClaimsPrincipal PrincipalOf(Account account) => new(new ClaimsIdentity(
        [new(ClaimTypes.Name, account.Name), new(ClaimTypes.Role, account.Role.Word()), new(StampClaim, account.Stamp)],
        CookieAuthenticationDefaults.AuthenticationScheme));

    public static void AddAccess(this IServiceCollection services, ServerOptions server, ListenSettings listening, AccountFile accounts)
    {
        services.AddSingleton(listening).AddSingleton(accounts);

        // Kept keys let a page that was open across a restart still release. A new one is never due on the day that the disk is full.
        var protection = services.AddDataProtection().SetApplicationName("tsupol").SetDefaultKeyLifetime(TimeSpan.FromDays(36_500));
        if (server.DataFolder is null)
        {
            services.Configure<KeyManagementOptions>(options => options.XmlRepository = new KeysInMemory());
        }
        else
        {
            var keys = Path.Combine(server.DataFolder, "keys");
            Directory.CreateDirectory(server.DataFolder);
            protection.PersistKeysToFileSystem(OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(keys)
                : Directory.CreateDirectory(keys, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute));
        }

        // Cookies ignore ports, and two offices' desks can share a machine.
        var suffix = listening.Urls[0].Port;
        services.AddAntiforgery(options =>
            (options.Cookie.Name, options.Cookie.SecurePolicy) = ($"tsupol-form-{suffix}", CookieSecurePolicy.SameAsRequest));
        services.AddAuthentication().AddCookie(options =>
        {
            (options.Cookie.Name, options.LoginPath, options.ReturnUrlParameter) = ($"tsupol-{suffix}", "/sign-in", "then");
            options.ExpireTimeSpan = TimeSpan.FromDays(30);
            options.Events.OnValidatePrincipal = context =>
            {
                if (accounts.Read().Find(context.Principal!.Account())?.Stamp != context.Principal!.FindFirstValue(StampClaim))
                {
                    context.RejectPrincipal();
                }

                return Task.CompletedTask;
            };
        });
        services.AddRateLimiter(options =>
        {
            options.GlobalLimiter = ServerLimits.Rates();
            options.OnRejected = (rejected, _) =>
                new(AccessMiddleware.Refuse(rejected.HttpContext, 429, "Too many requests from this address. Wait a minute."));
        });
    }

    public static void UseAccess(this WebApplication app, ListenSettings listening)
    {
        var gate = new AccessMiddleware(listening, app.Services.GetRequiredService<AccountFile>());
        app.Use(gate.CheckRoute);
        if (listening.Proxy is { } proxy)
        {
            app.UseForwardedHeaders(
                new() { ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto, KnownProxies = { proxy } });
        }

        app.UseWebSockets();
        app.UseRouting();
        app.UseRateLimiter();
        app.UseAuthentication();
        app.Use(gate.CheckPerson);
        app.UseAuthorization();
    }

    private sealed class KeysInMemory : IXmlRepository
    {
        private readonly ConcurrentBag<XElement> keys = [];

        public IReadOnlyCollection<XElement> GetAllElements() => [.. keys];

        public void StoreElement(XElement element, string friendlyName) => keys.Add(element);
    }
}
