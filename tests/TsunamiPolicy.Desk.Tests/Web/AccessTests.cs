using System.Diagnostics;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json.Nodes;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Cli.Tests;
using TsunamiPolicy.Model;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Desk.Tests.Web;

internal sealed class AccessTests
{
    private const string Password = "a long password";

    private static string Warning => new Scenario("MTR").Next(Level.Warning, DateTimeOffset.UtcNow);

    [TestCase("--urls http://0.0.0.0:0", false, "needs accounts")]
    [TestCase("--proxy 127.0.0.1 --host desk.example", false, "needs accounts")]
    [TestCase("--urls http://0.0.0.0:0", true, "in the clear")]
    [TestCase("--urls https://0.0.0.0:0", true, "--host")]
    [TestCase("--urls https://127.0.0.1:0", true, "--certificate")]
    [TestCase("--urls desk", false, "not an address")]
    [TestCase("--office XYZ", false, "no office")]
    public void Unsafe_or_mistaken_settings_are_refused_before_it_listens(string options, bool hasAccount, string reason)
    {
        using var data = new ScratchFolder();
        if (hasAccount)
        {
            Add(data, "duty", "forecaster");
        }

        var run = Tsupol.Run(["serve", "--data", data.Root, .. options.Split(' ')]);

        Assert.That(run.Status, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain(reason));
    }

    [Test]
    public async Task On_loopback_it_refuses_other_names_other_sites_and_undeclared_proxies()
    {
        using var data = new ScratchFolder();
        using var server = new Server("--office", "MTR", "--data", data.Root);
        async Task<int> PostWith(string header, string value)
        {
            using var visitor = new Visitor(server.Url);
            visitor.Http.DefaultRequestHeaders.Add(header, value);
            return (int)(await visitor.PostBulletin(Warning)).StatusCode;
        }

        using var own = new Visitor(server.Url);
        Assert.That(await PostWith("Host", "elsewhere.example"), Is.EqualTo(400));
        Assert.That(await PostWith("Origin", "http://elsewhere.example"), Is.EqualTo(403));
        Assert.That(await PostWith("Sec-Fetch-Site", "same-site"), Is.EqualTo(403));
        Assert.That(await PostWith("X-Forwarded-For", "127.0.0.2"), Is.EqualTo(403));
        Assert.That(await own.Read("/api/plans"), Does.Not.Contain("TSW"));
        Assert.That(await PostWith("Origin", server.Url), Is.EqualTo(202));

        var page = await own.Read();
        Assert.That((await own.Submit(page.Replace("__Request", ""), "/desk/release")).StatusCode, Is.EqualTo(HttpStatusCode.BadRequest));
        Assert.That((await own.Submit(page, "/desk/release")).StatusCode, Is.EqualTo(HttpStatusCode.Redirect));
        var plan = JsonNode.Parse(await own.Read("/api/plans"))!["plans"]![0]!;
        Assert.That($"{plan["state"]}", Is.EqualTo("released"));
        Assert.That(data.PathOf($"outbox/{plan["broadcasts"]![0]!["audio"]![0]}"), Does.Exist);
        Assert.That(server.Errors, Is.Empty);
    }

    [Test]
    public async Task Intake_keeps_what_it_cannot_read_and_holds_to_its_limits()
    {
        using var data = new ScratchFolder();
        using var server = new Server("--office", "MTR", "--data", data.Root);
        using var feed = new Visitor(server.Url);
        feed.Http.DefaultRequestHeaders.ExpectContinue = true;

        Assert.That((int)(await feed.PostBulletin("<script>alert(1)</script>")).StatusCode, Is.EqualTo(422));
        Assert.That(await feed.Read("/record/file/2"), Is.EqualTo("<script>alert(1)</script>"));
        Assert.That(await feed.Read("/record?entry=2"), Does.Contain("&lt;script&gt;alert"));
        Assert.That((int)(await feed.PostBulletin(new string(' ', BulletinLimits.MaxBytes))).StatusCode, Is.EqualTo(422));
        Assert.That((int)(await feed.PostBulletin(new string(' ', BulletinLimits.MaxBytes + 1))).StatusCode, Is.EqualTo(413));
        Assert.That(
            (int)(await feed.Submit("", "/desk/log", ("note", new string('x', ServerLimits.BodyBytes)))).StatusCode, Is.EqualTo(413));
    }

    [Test]
    public async Task With_accounts_each_role_and_the_token_do_only_their_own_part()
    {
        using var data = new ScratchFolder();
        Add(data, "guest", "viewer");
        Add(data, "duty", "forecaster");
        var token = Tsupol.Run("account", "token", "--data", data.Root).Out.Trim();
        using var server = new Server("--office", "MTR", "--data", data.Root);
        using Visitor feed = new(server.Url), guest = new(server.Url), duty = new(server.Url);

        Assert.That((await feed.PostBulletin(Warning)).StatusCode, Is.EqualTo(HttpStatusCode.Unauthorized));
        Assert.That((await feed.Get("/api/plans")).StatusCode, Is.EqualTo(HttpStatusCode.Unauthorized));
        Assert.That(await feed.Read("/healthz"), Does.Contain("ok"));
        feed.Http.DefaultRequestHeaders.Authorization = new("Bearer", token);
        Assert.That((await feed.PostBulletin(Warning)).StatusCode, Is.EqualTo(HttpStatusCode.Accepted));
        Assert.That((await feed.Get("/")).StatusCode, Is.EqualTo(HttpStatusCode.Unauthorized));

        await Task.WhenAll(guest.SignIn("guest", Password), duty.SignIn("Duty", Password));
        Assert.That((await guest.Submit(await guest.Read(), "/desk/release")).StatusCode, Is.EqualTo(HttpStatusCode.Forbidden));
        Assert.That((await duty.Submit(await duty.Read(), "/desk/release")).StatusCode, Is.EqualTo(HttpStatusCode.Redirect));
        Assert.That(await guest.Read("/record/2/timeline.csv"), Does.Contain("\"duty\",\"released\""));

        Tsupol.Run("account", "remove", "duty", "--data", data.Root);
        Assert.That((await duty.Get("/")).StatusCode, Is.EqualTo(HttpStatusCode.Unauthorized));
        Assert.That(File.ReadAllText(data.PathOf("accounts.json")), Does.Not.Contain(Password).And.Not.Contain(token));
    }

    [Test]
    public async Task While_the_accounts_are_damaged_a_warning_comes_in_and_is_released_and_the_fault_is_shown()
    {
        using var data = new ScratchFolder();
        Add(data, "duty", "forecaster");
        var token = Tsupol.Run("account", "token", "--data", data.Root).Out.Trim();
        var sound = File.ReadAllText(data.PathOf("accounts.json"));
        using var server = new Server(HummingSpeech.Install, "--office", "MTR", "--data", data.Root);
        using Visitor feed = new(server.Url), duty = new(server.Url);
        data.Write("accounts.json", sound[..40]);

        Assert.That((await feed.Get("/healthz")).StatusCode, Is.EqualTo(HttpStatusCode.ServiceUnavailable));
        Assert.That((await feed.PostBulletin(Warning)).StatusCode, Is.EqualTo(HttpStatusCode.Unauthorized));
        feed.Http.DefaultRequestHeaders.Authorization = new("Bearer", token);
        await feed.PostBulletin(Warning);
        await duty.SignIn("duty", Password);
        var page = await duty.Read();
        Assert.That(page, Does.Contain("The accounts cannot be read").And.Contain("accounts.json"));
        Assert.That((await duty.Submit(page, "/desk/release")).StatusCode, Is.EqualTo(HttpStatusCode.Redirect));

        data.Write("accounts.json", sound);
        Assert.That(await feed.Read("/healthz"), Does.Contain("ok"));
    }

    [Test]
    [Platform("Linux")]
    public void The_accounts_belong_to_the_owner_of_the_folder_even_when_root_writes_them()
    {
        using var data = new ScratchFolder();
        if (Environment.IsPrivilegedProcess)
        {
            Process.Start("chown", ["4242:4243", data.Root]).WaitForExit();
        }

        Add(data, "duty", "forecaster");

        Assert.That(OwnerOf(data.PathOf("accounts.json")), Is.EqualTo(OwnerOf(data.Root)).And.Not.Empty);
    }

    [Test]
    public async Task It_serves_TLS_and_slows_down_guessing()
    {
        using var data = new ScratchFolder();
        Add(data, "duty", "forecaster");
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var certificate = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        var pem = data.Write("desk.pem", $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n");
        using var server = new Server("--data", data.Root, "--urls", "https://127.0.0.1:0", "--certificate", pem);
        using var visitor = new Visitor(
            server.Url,
            new() { AllowAutoRedirect = false, ServerCertificateCustomValidationCallback = (_, shown, _, _) => certificate.Equals(shown) });

        Assert.That(await visitor.SignIn("duty", Password), Is.EqualTo(HttpStatusCode.Redirect));
        var tries = await Task.WhenAll(Enumerable.Range(0, 2 * ServerLimits.SignInsInAMinute).Select(_ => visitor.Submit("", "/sign-in")));

        Assert.That(tries.Select(response => response.StatusCode), Does.Contain(HttpStatusCode.TooManyRequests));
        Assert.That((await visitor.Get("/")).StatusCode, Is.Not.EqualTo(HttpStatusCode.TooManyRequests));
    }

    [Test]
    public async Task Behind_a_declared_proxy_it_answers_to_its_name_and_sets_secure_cookies()
    {
        using var data = new ScratchFolder();
        Add(data, "duty", "forecaster");
        using var server = new Server("--data", data.Root, "--proxy", "127.0.0.1", "--host", "desk.example");
        using var proxy = new Visitor(server.Url);
        proxy.Http.DefaultRequestHeaders.Host = "desk.example";
        proxy.Http.DefaultRequestHeaders.Add("X-Forwarded-Proto", "https");

        Assert.That((await proxy.Get("/sign-in")).Headers.GetValues("Set-Cookie").Single(), Does.Contain("secure"));
    }

    [Test]
    public async Task A_field_with_a_stray_bracket_in_its_name_is_passed_over()
    {
        using var server = new Server();
        using var visitor = new Visitor(server.Url);

        var answer = await visitor.Submit(await visitor.Read("/workbench"), "/workbench", ("[from", "wr"));

        Assert.That((answer.StatusCode, server.Errors), Is.EqualTo((HttpStatusCode.BadRequest, "")));
    }

    private static string OwnerOf(string path)
    {
        using var stat = Process.Start(new ProcessStartInfo("stat", ["--format=%u:%g", path]) { RedirectStandardOutput = true })!;
        return stat.StandardOutput.ReadToEnd();
    }

    private static void Add(ScratchFolder data, string name, string role)
    {
        var typed = Encoding.UTF8.GetBytes(Password + "\n");
        var run = Tsupol.RunWith(_ => { }, typed, "account", "add", name, "--role", role, "--data", data.Root);
        Assert.That(run.Error, Is.Empty);
    }
}
