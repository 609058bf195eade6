using System.Net.Http.Json;
using TsunamiPolicy.Storage;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Browser.Tests.Workbench;

internal sealed class PublishingTests
{
    private const string Policy = "policy";

    [Test]
    public async Task A_reworded_script_belongs_to_its_edition_alone_and_is_unseen_until_published()
    {
        using var region = new Region();
        using var visitor = new Visitor(region.Server);
        string Plan(string policy) => region.Run(
            "run", Needs.RepositoryFile("examples/exercise-warning.txt"), "--office", "MTR", "--drill", "--json", "--policy", policy).Out;
        var before = Plan("wr@2020-04-08");
        var draft = await visitor.Start("wr", Region.Soon);
        await visitor.Edit(draft, "en/action.sbn", text => $"Walk, do not drive.\n{text}");
        await visitor.Edit(draft, "en/quake.sbn", text => text);

        Assert.That(Plan($"wr@{Region.Soon}"), Does.Contain("There is no policy"));
        Assert.That(FolderTree.OfFolder(region.Folder.PathOf("policies")).List(""), Is.Empty);
        await visitor.Publish(draft);

        using var all = Assert.EnterMultipleScope();
        Assert.That(region.Files, Is.EquivalentTo(
            [$"policies/wr/{Region.Soon}.policy", $"policies/wr/{Region.Soon}.seal", $"templates/wr/{Region.Soon}/en/action.sbn"]));
        Assert.That(Plan($"wr@{Region.Soon}"), Does.Contain("Walk, do not drive."));
        Assert.That(Plan("wr@2020-04-08"), Is.EqualTo(before).And.Contain("sha256:"));
        Assert.That(region.Run("verify", $"wr@{Region.Soon}").Status, Is.Zero);
        Assert.That((await visitor.Get(draft)).Text, Does.Contain("There is no such draft"));
    }

    [Test]
    public async Task Only_what_was_reviewed_and_proves_clean_is_published()
    {
        using var region = new Region();
        using var visitor = new Visitor(region.Server);
        var draft = await visitor.Start("wr", Region.Soon);
        var seen = await visitor.Review(draft);
        await visitor.Edit(draft, Policy, text => $"{text}# by someone else\n");

        using var all = Assert.EnterMultipleScope();
        Assert.That((await visitor.Publish(draft, seen.Field("reviewed"))).Text, Does.Contain("changed after you last saw it"));
        Assert.That((await visitor.Post($"{draft}?handler=discard", ("seen", seen.Field("seen")))).Text, Does.Contain("It is kept"));
        foreach (var (date, refusal) in new[] { ("2020-04-08", "already exists"), ("2021-01-01", "has passed") })
        {
            await visitor.Edit(draft, Policy, text => text.Replace(Region.Soon, date));
            Assert.That((await visitor.Publish(draft, accept: true)).Text, Does.Contain(refusal));
            await visitor.Edit(draft, Policy, text => text.Replace(date, Region.Soon));
        }

        await visitor.Edit(draft, Policy, text => $"{text}rule clash\n cite \"2.1\"\n when alert-stands\n must activate TSA with tone\n");
        Assert.That((await visitor.Review(draft)).Text, Does.Contain("'clash'"));
        Assert.That((await visitor.Publish(draft, accept: true)).Text, Does.Contain("was not published. Mend"));
        Assert.That(region.Files, Is.Empty);
    }

    [Test]
    public async Task A_draft_that_would_undo_another_says_so()
    {
        using var region = new Region();
        using var visitor = new Visitor(region.Server);
        var (first, second) = (await visitor.Start("wr", Region.Soon), await visitor.Start("wr", Region.InDays(60)));
        await visitor.Edit(first, Policy, text => text.Replace("none | LAE", "none | LAE | CFW"));
        await visitor.Publish(first);

        using var all = Assert.EnterMultipleScope();
        Assert.That((await visitor.Review(second)).Text, Does.Contain($"wr@{Region.Soon} has been published since").And.Contain("CFW"));
        Assert.That((await visitor.Publish(second)).Status, Is.EqualTo(400));
        Assert.That((await visitor.Publish(second, accept: true)).Text, Does.Contain("is published"));
    }

    [Test]
    public async Task Offices_that_could_not_follow_the_version_are_named()
    {
        using var region = new Region();
        using var visitor = new Visitor(region.Server);
        var profile = await File.ReadAllTextAsync(Needs.RepositoryFile("policies/offices/MTR.yaml"));
        region.Folder.Write("policies/offices/MTR.yaml", $"{profile}options: {{advisory-eas: LAE}}\ntrusted-keys: [key-00]\n");
        var draft = await visitor.Start("wr", Region.Soon);
        await visitor.Edit(draft, Policy, text => text.Replace("LAE", "CFW"));

        using var all = Assert.EnterMultipleScope();
        Assert.That((await visitor.Review(draft)).Text, Does.Contain("MTR must change its local").And.Contain("MTR will not accept"));
        Assert.That((await visitor.Publish(draft)).Text, Does.Contain("Confirm that you have read the cautions"));
    }

    [Test]
    public async Task Text_pasted_from_a_word_processor_is_kept_as_typed_and_is_no_conflict_with_itself()
    {
        using var region = new Region();
        using var visitor = new Visitor(region.Server);
        var draft = await visitor.Start("wr", Region.Soon);
        var saved = await visitor.Edit(draft, Policy, text => text.Replace("\"General\"", "\u200b\u201cComite\u0301\u00a01\u201d"));

        using var all = Assert.EnterMultipleScope();
        Assert.That($"{(await visitor.Get($"{draft}/file?file=policy")).Json["stamp"]}", Is.EqualTo($"{saved.Json["stamp"]}"));
        Assert.That((await visitor.Publish(draft)).Text, Does.Contain("is published"));
        Assert.That(region.Run("verify", $"wr@{Region.Soon}").Status, Is.Zero);
    }

    [Test]
    public async Task A_failed_write_leaves_no_part_of_the_version_and_keeps_the_draft()
    {
        using var region = new Region();
        using var visitor = new Visitor(region.Server);
        var draft = await visitor.Start("wr", Region.Soon);
        await visitor.Edit(draft, "en/action.sbn", text => $"Walk.\n{text}");
        region.Folder.Write("policies/wr", "a file where the folder should be");

        using var all = Assert.EnterMultipleScope();
        Assert.That((await visitor.Publish(draft)).Text, Does.Contain("the draft is kept"));
        Assert.That(region.Files, Is.EqualTo(["policies/wr"]));
        Assert.That((await visitor.Get($"{draft}/file?file=en/action.sbn")).Text, Does.Contain("Walk."));
    }

    [Test]
    public async Task Writes_stay_inside_the_two_folders()
    {
        using var region = new Region();
        using var outside = new ScratchFolder();
        using var visitor = new Visitor(region.Server);
        var draft = await visitor.Start("wr", Region.Soon);
        Directory.CreateSymbolicLink(region.Folder.PathOf("policies/wr"), outside.Root);

        using var all = Assert.EnterMultipleScope();
        foreach (var file in new[] { "../x.sbn", "en/../../x.sbn", "en/x.policy", "en/.sbn", "en\\x.sbn" })
        {
            var reply = await visitor.Post($"{draft}/save", JsonContent.Create(new { file, text = "x" }));
            Assert.That(reply.Text, Does.Contain("cannot be a template's name"), file);
        }

        Assert.That((await visitor.Publish(draft)).Text, Does.Contain("this is a link"));
        Assert.That(Directory.GetFileSystemEntries(outside.Root), Is.Empty);
    }

    [Test]
    public async Task Half_typed_files_and_damaged_drafts_give_errors_and_no_crash()
    {
        using var region = new Region();
        using var visitor = new Visitor(region.Server);
        var draft = await visitor.Start("wr", Region.Soon);
        var whole = $"{(await visitor.Get($"{draft}/file?file=policy")).Json["text"]}";

        using var all = Assert.EnterMultipleScope();
        foreach (var (file, text) in new[]
        {
            ("en/action.sbn", "{{ while true }}x{{ end }}"), ("en/action.sbn", "{{ include \"../../notes.txt\" }}"),
            ("en/action.sbn", "{{ if "), ("en/words.yaml", "[:"), (Policy, whole.Replace("policy wr", "policy er")), (Policy, ""),
            (Policy, whole[..whole.IndexOf("with tone", StringComparison.Ordinal)] + "wi"),
            (Policy, $"{whole}term t means {new string('(', 5000)}"),
        })
        {
            var original = $"{(await visitor.Get($"{draft}/file?file={file}")).Json["text"]}";
            await visitor.Edit(draft, file, _ => text);
            var problems = await visitor.Post($"{draft}/ask/problems", JsonContent.Create(new { file, text }));
            Assert.That(problems.Json["answer"]!.AsArray(), Is.Not.Empty, text);
            Assert.That((await visitor.Review(draft)).Text, Does.Contain("error TP").And.Not.Contain("It proves clean"), text);
            await visitor.Edit(draft, file, _ => original);
        }

        region.Folder.Write("policies/.drafts/0a.json", "{\"format\": 2}");
        region.Folder.Write("policies/.drafts/0b.json", "{\"format\": 1, \"id\"");
        Assert.That((await visitor.Get("/workbench")).Text, Does.Contain("does not know").And.Contain("is damaged").And.Contain(draft));
    }

    [Test]
    public async Task With_no_folders_a_draft_can_be_tried_but_not_published()
    {
        using var server = new Server();
        using var visitor = new Visitor(server);
        var draft = await visitor.Start("wr", Region.Soon);
        await visitor.Edit(draft, Policy, text => text.Replace("none | LAE, default none", "none | LAE, default LAE"));
        var trial = await visitor.Post("/workbench/try", ("draft", draft.Split('/')[^1]), ("story", "advisory"));
        var published = await visitor.Post("/workbench/try", ("policy", "wr"), ("story", "advisory"));

        using var all = Assert.EnterMultipleScope();
        Assert.That(trial.Text, Does.Contain("Activate LAE"));
        Assert.That(published.Text, Does.Contain("With no tones").And.Not.Contain("Activate LAE"));
        Assert.That((await visitor.Publish(draft)).Text, Does.Contain("--policies DIR --templates DIR"));
    }

    [Test]
    public async Task Where_people_sign_in_only_a_focal_point_writes()
    {
        const string Password = "a long password";
        using var data = new ScratchFolder();
        new AccountFile(data.Root).Write(AccountList.None with
        {
            People = [Account.Create("duty", AccountRole.Forecaster, Password), Account.Create("focal", AccountRole.FocalPoint, Password)],
        });
        using var region = new Region("--data", data.Root);
        using Visitor duty = new(region.Server), focal = new(region.Server);
        await duty.Post("/sign-in", ("name", "duty"), ("password", Password));
        await focal.Post("/sign-in", ("name", "focal"), ("password", Password));
        var draft = await focal.Start("wr", Region.Soon);

        using var all = Assert.EnterMultipleScope();
        Assert.That((await duty.Edit(draft, Policy, _ => "")).Status, Is.EqualTo(403));
        foreach (var path in new[] { "/workbench", $"{draft}?handler=publish", $"{draft}?handler=discard", "/workbench/offices/MTR" })
        {
            Assert.That((await duty.Post(path)).Status, Is.EqualTo(403), path);
        }

        Assert.That((await duty.Post("/workbench/try", ("policy", "wr"))).Text, Does.Contain("Activate TSW"));
        Assert.That((await duty.Get("/workbench")).Text, Does.Contain("by focal").And.Not.Contain("Start a new version"));
    }
}
