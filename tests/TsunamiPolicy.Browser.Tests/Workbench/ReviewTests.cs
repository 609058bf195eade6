using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Storage;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Browser.Tests.Workbench;

internal sealed class ReviewTests
{
    [Test]
    public async Task A_draft_is_approved_by_a_second_account_and_published_with_the_workbenchs_signature()
    {
        const string Password = "a long password";
        using var data = new ScratchFolder();
        var key = data.Write("region.pem", SigningKey.Generate());
        string[] names = ["focal-point", "reviewer"];
        new AccountFile(data.Root).Write(
            AccountList.None with { People = [.. names.Select(name => Account.Create(name, AccountRole.FocalPoint, Password))] });
        using var region = new Region("--data", data.Root, "--key", key);
        region.Folder.Write("policies/wr/review.yaml", "format: 1\napproval: required\n");
        using Visitor focal = new(region.Server), reviewer = new(region.Server);
        await focal.Post("/sign-in", ("name", "focal-point"), ("password", Password));
        await reviewer.Post("/sign-in", ("name", "reviewer"), ("password", Password));
        var draft = await focal.Start("wr", Region.Soon);
        var page = $"{draft}/review";
        async Task<string> Step(Visitor visitor, string step, string? seen = null)
        {
            seen ??= (await visitor.Get(page)).Field("seen");
            return (await visitor.Post(page, ("step", step), ("text", "<b>Why</b>"), ("seen", seen), ("name", "someone else"))).Text;
        }

        using var all = Assert.EnterMultipleScope();
        await focal.Edit(draft, "policy", text => text.Replace("none | LAE", "none | LAE | CFW"));
        Assert.That(await Step(focal, "submitted"), Does.Contain("was submitted by focal-point").And.Contain("may now also be \"CFW\""));
        Assert.That(await Step(focal, "approved"), Does.Contain("a second person must approve"));
        var read = (await reviewer.Get(page)).Field("seen");
        Assert.That(await Step(reviewer, "approved"), Does.Contain("approved by reviewer"));

        await focal.Edit(draft, "policy", text => $"{text}# One more thing\n");
        Assert.That((await focal.Publish(draft, accept: true)).Text, Does.Contain("the approval is void"));
        await Step(focal, "submitted");
        Assert.That(await Step(reviewer, "approved", read), Does.Contain("not the text that you read"));
        await Step(reviewer, "approved");
        Assert.That((await focal.Publish(draft)).Text, Does.Contain("is published").And.Contain("<b>reviewer</b> approved"));

        var keyId = new SigningKey(FolderTree.ReadFile(key)).Sign("", "").KeyId;
        var profile = await File.ReadAllTextAsync(Needs.RepositoryFile("policies/offices/MTR.yaml"));
        region.Folder.Write("policies/offices/MTR.yaml", $"{profile}approval: required\ntrusted-keys: [{keyId}]\n");
        Assert.That(region.Run("verify", $"wr@{Region.Soon}", "--office", "MTR").Out, Does.Contain("as published, signed by focal-point"));
        Assert.That((await focal.Get("/workbench?handler=record")).Text, Does.Contain("\"approved\",\"reviewer\""));
    }
}
