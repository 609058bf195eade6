using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;
using NUnit.Framework.Constraints;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Desk.Tests.Web;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests.Bundles;

/// <summary>The whole way from a focal point to the offices, through nginx.</summary>
internal sealed class DeliveryTests
{
    private const string Shipped = "2020-04-08";

    [Test]
    public async Task An_approved_change_reaches_three_desks_past_a_cut_line_a_bad_bundle_a_kill_and_a_withdrawal()
    {
        var (first, second) = ($"{DateTime.UtcNow.AddDays(-1):yyyy-MM-dd}", $"{DateTime.UtcNow:yyyy-MM-dd}");
        using var region = new TestRegion();
        using var server = new Server(region.InFolders("--data", region.Folder.PathOf("data")));
        using var focalPoint = new Visitor(server.Url);
        using var line = new Nginx(region.Site, server.Url);
        using var weakLine = new Nginx(region.Site, server.Url);
        var reviewer = region.NewKey("reviewer.pem");
        using var mtr = new RealDesk("MTR", region, line, "options: {advisory-eas: LAE}");
        using var pqr = new RealDesk("PQR", region, line, $"approval: required\nreviewer-keys: [{reviewer}]");
        using var eka = new RealDesk("EKA", region, weakLine);
        RealDesk[] desks = [mtr, pqr, eka];
        string Row(string office) =>
            Regex.Match(focalPoint.Read("/workbench/delivery").Result, $"id=\"office-{office}\".*?</tr>", RegexOptions.Singleline).Value;

        // One office is cut off, and catches up.
        Soon(() => Row("EKA"), Does.Contain("Up to date"));
        weakLine.Stop();
        var time = Stopwatch.StartNew();
        region.Draft(first);
        region.Approve(first, "reviewer.pem");
        region.Publish(first);
        Soon(() => new[] { mtr.Edition(), pqr.Edition() }, Is.All.EqualTo(first));
        Soon(() => Row("MTR"), Does.Contain("Up to date").And.Contain("advisory-eas is LAE"));
        Assert.That(eka.Read("/versions"), Does.Contain($"runs wr@{Shipped}").And.Contain("has not been reached"));
        Assert.That(Row("EKA"), Does.Contain("Behind"));
        weakLine.Start();
        Soon(() => Row("EKA"), Does.Contain("Up to date"));
        TestContext.Out.WriteLine($"From the draft to all three desks, with one cut off: {time.Elapsed.TotalSeconds:0.0} s");

        // The next bundle is cut short on its way to the web server.
        region.Draft(second);
        region.Approve(second, "reviewer.pem");
        using var staging = new TestRegion(region);
        staging.Publish(second);
        File.WriteAllBytes(region.BundleOf(second), File.ReadAllBytes(staging.BundleOf(second))[..5000]);
        File.Copy(staging.Index, region.Index, overwrite: true);
        Soon(() => desks.Select(desk => desk.Read("/")), Is.All.Contains("the bundle is cut short"));
        Soon(() => Row("PQR"), Does.Contain($"wr@{first}").And.Contain("cut short"));

        // It is mended while one office has a warning. That desk waits, and is killed as its forecaster orders the switch.
        await mtr.Visitor.PostBulletin(new Scenario("MTR").Next(Level.Warning, DateTimeOffset.UtcNow));
        region.Publish(second);
        Soon(() => new[] { pqr.Edition(), eka.Edition() }, Is.All.EqualTo(second));
        Soon(() => mtr.Read("/"), Does.Contain($"wr@{second} is waiting"));
        Assert.That(mtr.Edition(), Is.EqualTo(first));
        await KillDuringSwitch(mtr);
        var released = await mtr.Visitor.Submit(mtr.Read("/"), "/desk/release", ("despite", "yes"));
        Assert.That(released.StatusCode, Is.EqualTo(HttpStatusCode.Redirect));
        Assert.That(Directory.GetFiles(Path.Combine(mtr.Data, "outbox"), "*.wav"), Is.Not.Empty);

        region.Withdraw(second);
        Soon(() => new[] { pqr.Edition(), eka.Edition() }, Is.All.EqualTo(first));
        Soon(() => mtr.Read("/versions"), Does.Contain("The harbor has no bell"));
        await mtr.Visitor.Submit(mtr.Read("/"), "/desk/close", ("ends", "yes"));
        Soon(() => Row("MTR"), Does.Contain($"wr@{first}").And.Contain("Up to date"));
        Assert.That(JournalAudit.Of(mtr.Data).Findings, Is.Empty);
        Assert.That(server.Errors, Is.Empty);
    }

    private static void Soon<T>(Func<T> look, Constraint expected)
    {
        var constraint = ((IResolveConstraint)expected).Resolve();
        for (var tries = 0; tries < 240 && !constraint.ApplyTo(look()).IsSuccess; tries++)
        {
            Thread.Sleep(500);
        }

        Assert.That(look(), constraint);
    }

    // The kill comes as the journal takes the first of the switch's entries.
    private static async Task KillDuringSwitch(RealDesk desk)
    {
        DateTime Written() => File.GetLastWriteTimeUtc(Path.Combine(desk.Data, "journal.db-wal"));
        var page = desk.Read("/versions");
        var fingerprint = Regex.Match(page, "name=\"fingerprint\" value=\"([^\"]+)").Groups[1].Value;
        var before = Written();
        Task order = desk.Visitor.Submit(page, "/desk/version-switch", ("fingerprint", fingerprint));
        while (Written() == before && !order.IsCompleted)
        {
            Thread.Yield();
        }

        desk.Kill();
        await order.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
