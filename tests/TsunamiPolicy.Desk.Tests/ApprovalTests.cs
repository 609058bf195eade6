using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class ApprovalTests
{
    private const string Next = "wr/2021-01-01";

    [Test]
    public void A_desk_that_requires_approval_keeps_to_the_version_before_until_the_record_comes()
    {
        using var at = new TestDesk(edit: policies => policies["offices/MTR.yaml"] += "approval: required\n");
        var fingerprint = Publish(at.Policies);
        at.Desk.LookAtSettings();

        Assert.That(at.Desk.Snapshot.PolicyRefusal, Does.Contain("TP4205").And.Contain("has not been submitted"));
        Assert.That($"{at.Issue(Level.Warning).Plan.Policy.Version}", Is.EqualTo("wr@2020-04-08"));

        ReviewStep Step(ReviewAction action, string by) => new(action, by, DateTimeOffset.UnixEpoch, "wr@2021-01-01", fingerprint, "");
        var record = ReviewRecord.Empty.With(Step(ReviewAction.Submitted, "focal-point"), null);
        at.Policies[Next + ReviewRecord.Extension] = ReviewFile.Write(record.With(Step(ReviewAction.Approved, "reviewer"), null));
        at.Desk.LookAtSettings();
        at.Restart();

        Assert.That(at.Desk.Snapshot.PolicyRefusal, Is.Null);
        Assert.That($"{at.EventView.Plan.Policy.Version}", Is.EqualTo("wr@2021-01-01"));
    }

    [Test]
    public void A_new_desk_with_no_approved_version_that_it_trusts_still_plans_a_live_warning()
    {
        var key = new SigningKey(new("key", SigningKey.Generate()));
        using var at = new TestDesk(edit: policies =>
        {
            Publish(policies, key);
            policies["offices/MTR.yaml"] += $"approval: required\ntrusted-keys: [{key.Sign("", "").KeyId}]\n";
        });

        var plan = at.Issue(Level.Warning).Plan;

        Assert.That(plan.Broadcasts.Select(broadcast => $"{broadcast.Eas}"), Is.Not.Empty.And.All.EqualTo("TSW"));
        Assert.That(plan.Notices.Select(notice => $"{notice.Code}"), Does.Contain("TP4205"));
    }

    private static string Publish(MemoryTree policies, SigningKey? key = null)
    {
        policies[$"{Next}.policy"] = policies["wr/2020-04-08.policy"].Replace("effective 2020-04-08", "effective 2021-01-01");
        var library = new Library(policies, MemoryTree.Shipped("templates"));
        var policy = library.Policies.Compile(library.Policies.Resolve("wr@2021-01-01", default)).Require();
        var seal = Seal.Of(policy, new TemplateSet(policy, library.TemplateFiles), DateTimeOffset.UnixEpoch);
        policies[Next + Seal.Extension] = (key is null ? seal : seal.SignedBy("focal-point", key)).Write();
        return seal.Fingerprint.Value;
    }
}
