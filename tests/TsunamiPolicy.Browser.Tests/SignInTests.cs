using System.Security.Cryptography.X509Certificates;
using TsunamiPolicy.Desk.Tests.Feeds;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Browser.Tests;

internal sealed class SignInTests : BrowserTest
{
    [Test]
    public async Task With_accounts_a_person_signs_in_and_out()
    {
        using var data = new ScratchFolder();
        var account = Account.Create("duty", AccountRole.Forecaster, "a long password");
        new AccountFile(data.Root).Write(AccountList.None with { People = [account] });
        using var server = new Server("--data", data.Root);

        await Page.GotoAsync(server.Url);
        await SignIn("the wrong password");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("do not match");
        await CheckPage("sign-in");
        await SignIn("a long password");
        await Page.GetByRole(AriaRole.Button, new() { Name = "Sign out" }).ClickAsync();
        await Page.WaitForURLAsync("**/sign-in");
        await Page.GotoAsync(server.Url);

        await Expect(Page.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Sign in");
        Assert.That(server.Errors, Is.Empty);
    }

    [Test]
    public async Task Over_TLS_an_open_page_hears_from_its_socket()
    {
        using var data = new ScratchFolder();
        using var certificate = TestCertificate.For("127.0.0.1");
        using var key = certificate.GetECDsaPrivateKey()!;
        var pem = data.Write("desk.pem", $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n");
        using var server = new Server("--office", "MTR", "--data", data.Root, "--urls", "https://127.0.0.1:0", "--certificate", pem);
        var page = await NewPerson(acceptsAnyCertificate: true);
        var firstNews = new TaskCompletionSource<string>();
        page.WebSocket += (_, socket) =>
        {
            socket.FrameReceived += (_, _) => firstNews.TrySetResult("a frame");
            socket.SocketError += (_, error) => firstNews.TrySetResult(error);
        };

        await page.GotoAsync(server.Url);

        Assert.That(await firstNews.Task.WaitAsync(TimeSpan.FromMinutes(1)), Is.EqualTo("a frame"));
    }

    private async Task SignIn(string password)
    {
        await Page.GetByLabel("Name").FillAsync("duty");
        await Page.GetByLabel("Password").FillAsync(password);
        await Page.Keyboard.PressAsync("Enter");
    }
}
