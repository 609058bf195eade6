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

    private async Task SignIn(string password)
    {
        await Page.GetByLabel("Name").FillAsync("duty");
        await Page.GetByLabel("Password").FillAsync(password);
        await Page.Keyboard.PressAsync("Enter");
    }
}
