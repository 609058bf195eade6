using System.Net;
using System.Text.Json.Nodes;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Planning;
using static TsunamiPolicy.Desk.Tests.Procedures.DeskUnder;

namespace TsunamiPolicy.Desk.Tests.Procedures;

internal sealed class PostTests
{
    private static readonly string Posting = "channel social \"Social media\"\n  template post\n  limit 280 characters\n"
        + Rule("posts", "alert-begins or alert-ends", "must post to social in en and es");

    [Test]
    public async Task A_post_goes_to_its_webhook_only_when_asked_as_it_was_typed_and_within_its_length()
    {
        using var channel = new HttpListener { Prefixes = { $"http://127.0.0.1:{Loopback.FreePort()}/" } };
        channel.Start();
        using var at = Rules(Posting);
        at.Folder.Write("contacts.yaml", $"format: 1\ncontacts:\n  social: {{webhook: '{channel.Prefixes.Single()}'}}");
        at.Desk.LookAtSettings();
        var task = at.Issue(Level.Warning).Posts[0].Task;
        Assert.That(at.Desk.Snapshot.CallsToMessage(at.EventView), Is.Empty);
        at.Release(at.Order() with { Messages = [task.Key] });
        Assert.That(at.Desk.Snapshot.Messages, Is.Empty);
        Assert.That(at.Outbox("*post*"), Is.Empty);
        Assert.That(Refusal(at, OrderFor(at, task, new string('x', 281))), Does.Contain("281 characters"));

        at.Desk.Posts.Send(OrderFor(at, task, "Leave <b>now</b>.\r\nGo uphill."), "AB");
        at.Desk.KeepTime();
        var call = await channel.GetContextAsync();
        var text = $"{JsonNode.Parse(call.Request.InputStream)!["text"]}";
        call.Response.Close();

        Assert.That(text, Is.EqualTo("Leave <b>now</b>.\nGo uphill."));
        Assert.That(() => at.EventView.Posts[0].Done?.Who, Is.EqualTo("AB").After(30_000, 20));
    }

    [Test]
    public void A_partial_cancellation_says_first_what_stands_and_the_last_one_withdraws_the_warnings_post()
    {
        using var at = Rules(Posting);
        var warning = at.Issue(Level.Warning).Posts[0].Task;
        Assert.That(warning.Post!.Text, Does.StartWith("A TSUNAMI WARNING").And.Contain("high ground"));
        at.Release();

        var partial = at.Issue(Level.Warning, cancelCounty: "Monterey").Posts.Select(open => open.Task.Post!.Text).ToList();
        Assert.That(partial[0], Does.StartWith("A TSUNAMI WARNING is still in effect").And.Contain("cancelled for"));
        Assert.That(partial[1], Does.StartWith("Sigue en efecto"));
        at.Release();

        Assert.That(at.Issue(null).Posts.Select(open => open.Task.Post!.Text), Has.None.Contain("in effect"));
        Assert.That(Refusal(at, OrderFor(at, warning, warning.Post.Text)), Does.Contain("out of date"));
    }

    [Test]
    public void A_drills_post_cannot_lose_its_marks()
    {
        using var at = Rules(Posting);
        at.Desk.Drills.Start([DrillStep.Warning], 30, "AB");
        var task = at.EventView.Posts[0].Task;

        Assert.That(task.Post!.Text, Does.StartWith("This is a test").IgnoreCase);
        Assert.That(Refusal(at, OrderFor(at, task, "A tsunami warning is in effect.")), Does.Contain("This is not real"));
    }

    [Test]
    public void A_text_that_is_too_long_is_left_whole_and_the_plan_says_so()
    {
        using var at = Rules(Posting.Replace("280", "20"));

        var plan = at.Issue(Level.Warning).Plan;

        Assert.That(plan.Posts[0].Text, Does.EndWith("high ground now."));
        Assert.That(plan.Has(NoticeCode.PostTooLong));
    }

    private static PostOrder OrderFor(TestDesk at, DeskTask task, string text) =>
        new(at.EventView.DeskEvent.Id, task.Key, Digest.Short(task.Post!.Text), text);

    private static string Refusal(TestDesk at, PostOrder order) =>
        Assert.Throws<ActionRefusedException>(() => at.Desk.Posts.Send(order, "AB"))!.Message;
}
