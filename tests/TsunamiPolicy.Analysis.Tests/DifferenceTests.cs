using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Analysis.Tests;

internal sealed class DifferenceTests
{
    private static readonly string SanJuan = Samples.TextOf("sr-sju@2011-11-14");
    private static readonly string Eastern = Samples.TextOf("er@2011-10-31");

    private static PolicyDifference Editions => field ??= PolicyDifference.Between(
        Samples.Compile(Samples.TextOf("sr-sju@2007-09-18")), Samples.Compile(SanJuan), MemoryTree.Shipped("templates"), []);

    [Test]
    public void An_assumed_answer_that_takes_a_duty_away_is_a_weakening()
    {
        var edited = SanJuan.Edit("center-reached: yes | no, assume no", "center-reached: yes | no, assume yes");
        Assert.That(Samples.Diff(SanJuan, edited).Entries.Single().Weakens, Is.True);
    }

    [Test]
    public void Renaming_and_reordering_change_nothing()
    {
        var blocks = SanJuan.Replace("\nrule ", "\nrule renamed-").Replace("activation-due", "toned").Replace("pr-usvi", "islands")
            .Split("\n\n");
        static bool IsRule(string block) => block.StartsWith("rule ", StringComparison.Ordinal);

        var shuffled = string.Join("\n\n", blocks.Where(block => !IsRule(block)).Concat(blocks.Where(IsRule).Reverse()));
        Assert.That(Samples.Diff(SanJuan, shuffled).Entries, Is.Empty);
    }

    [TestCase("1, strong felt quakes", "quake-strength is strong", "should issue SPS using felt-strong")]
    [TestCase("1, light felt quakes", "occasion is felt-quake", "may issue SPS using felt-light")]
    [TestCase("1, calls before a statement", "occasion is felt-quake", "should notify prsn")]
    [TestCase("3, advisories", "alert is advisory and activation-due", "must activate TSA with tone")]
    [TestCase("6, information on the radio", "felt-or-near", "should broadcast script information")]
    [TestCase("7, the radio is down", "off-air", "must notify pep")]
    [TestCase("5, forecast heights", "forecast-height is above-1m", "warning")]
    public void The_report_on_the_San_Juan_editions_accounts_for_each_revision(string item, string when, string after) =>
        Assert.That(Editions.Entries.Any(each =>
            $"{each.When}".Contains(when) && each.OutcomeChanges.Any(outcomeChange => outcomeChange.After.Text.Contains(after))), item);

    [Test]
    public void Each_statement_on_the_San_Juan_editions_reproduces_in_the_runtime()
    {
        Decider before = new(Editions.Before), after = new(Editions.After);
        foreach (var entry in Editions.Entries.Where(each => each.Section == DiffSection.Duties))
        {
            AgreementTests.Reproduces(entry, before, after);
        }

        var criteria = Editions.Entries.Where(each => each.Section is DiffSection.Criteria or DiffSection.Answers).ToList();
        Assert.That(criteria, Is.Not.Empty);
        foreach (var entry in criteria)
        {
            string Product(Policy policy) => CenterCriteria.For(policy, policy.Complete(entry.Given!)).Product.Word();
            Assert.That(entry.OutcomeChanges[0].Before.Text.Split(' ', ','), Does.Contain(Product(Editions.Before)));
            Assert.That(entry.OutcomeChanges[0].After.Text.Split(' ', ','), Does.Contain(Product(Editions.After)));
            Assert.That(Product(Editions.After), Is.Not.EqualTo(Product(Editions.Before)));
        }
    }

    [Test]
    public void Weakened_duties_come_first()
    {
        var weakens = Editions.Entries.Select(each => each.Weakens).ToList();
        Assert.That(weakens, Is.Ordered.Descending.And.Contain(true).And.Contain(false));
    }

    [TestCase("at least every 30 minutes\n\n", "at least every 45 minutes\n\n", "Weakened")]
    [TestCase("at least every 30 minutes\n\n", "at least every 15 minutes\n\n", "Changed")]
    [TestCase("must notify ctwp", "should notify ctwp", "Weakened")]
    [TestCase("should notify prsn", "must notify prsn", "Changed")]
    [TestCase("must activate TSW with tone\n\n", "must activate TSW without tone\n\n", "Weakened")]
    [TestCase("  must not issue TSA\n", "", "Weakened")]
    [TestCase("787-249-8307", "787-249-8308", "Changed")]
    [TestCase("  item \"Keep every record of the event for the WCM.\"\n", "", "Weakened")]
    [TestCase("cancellation-tone: yes | no, default no", "cancellation-tone: yes | no, default yes", "Changed")]
    public void One_edit_is_one_statement(string old, string replacement, string effect) =>
        Assert.That($"{Samples.Diff(SanJuan, SanJuan.Edit(old, replacement)).Entries.Single().OutcomeChanges.Single().ChangeKind}",
            Is.EqualTo(effect));

    [TestCase("should not broadcast", "should broadcast script information", false)]
    [TestCase("must not broadcast", "may broadcast script information", false)]
    [TestCase("should not issue SPS", "must issue SPS", false)]
    [TestCase("must do \"Log every call at once.\"", "must do \"Log each call at once.\"", false)]
    [TestCase("must do \"Log every call at once.\"", "must do \"Do not log every call at once.\"", true)]
    [TestCase("must do \"Log every call at once.\"", "should do \"Log each call at once.\"", true)]
    [TestCase("must not activate", "may activate TSW with tone", true)]
    [TestCase("should broadcast script information", "should not broadcast", true)]
    public void Only_a_real_loss_is_a_weakening(string was, string now, bool weakens)
    {
        static string With(string duty) => $"{Samples.Heading}rule only\n  cite \"1\"\n  when occasion is information\n  {duty}\n";

        var entries = Samples.Diff(With(was), With(now)).Entries;

        Assert.That((entries.Count > 0, entries.Any(entry => entry.Weakens)), Is.EqualTo((true, weakens)));
    }

    [Test]
    public void A_test_that_may_now_be_broadcast_is_a_weakening()
    {
        static string With(string duty) => $"{Samples.Heading}rule only\n  cite \"1\"\n  when occasion is test\n  {duty}\n";

        Assert.That(Samples.Diff(With("should not broadcast"), With("may broadcast script information")).Entries.Single().Weakens);
    }

    [TestCase("always must activate with tone when alert-begins", "always must activate TSW with tone when alert-stands", false)]
    [TestCase("always must activate with tone when alert-stands", "always must activate with tone when alert-begins", true)]
    [TestCase("always must activate with tone when alert-stands", "always activate with tone when alert-stands", true)]
    [TestCase("never issue SPS using felt-light", "never issue SPS", false)]
    [TestCase("never issue SPS", "never issue SPS using felt-light", true)]
    public void A_guarantee_weakens_only_when_it_promises_less(string was, string now, bool weakens)
    {
        static string With(string promise) => $"{Samples.Heading}include common@1\nguarantee only\n  {promise}\n";

        Assert.That(Samples.Diff(With(was), With(now)).Entries.Any(entry => entry.Weakens), Is.EqualTo(weakens));
    }

    [Test]
    public void A_default_that_drops_a_duty_weakens()
    {
        var western = Samples.TextOf("wr@2020-04-08");
        Assert.That(Samples.Diff(western, western.Edit("yes | no, default yes", "yes | no, default no")).Entries.Single().Weakens);
    }

    [Test]
    public void A_withdrawn_value_affects_only_the_office_that_chose_it()
    {
        var office = OfficeCatalog.Parse(new SourceText("BOX.yaml", Samples.Shipped["offices/BOX.yaml"]));
        office = office with { Options = [new OptionChoice(new("watch-eas"), new("CEM"), null, null, office.Source.At(0, 0))] };
        var after = Samples.Compile(Eastern.Edit("TSA | CEM | CFW", "TSA | CFW"));
        var difference = PolicyDifference.Between(Samples.Compile(Eastern), after, new MemoryTree(), [office]);
        Assert.That(difference.Offices, Is.EqualTo(new[] { office.Id }));
        Assert.That(difference.Profiles.Single().Diagnostic.Message, Does.Contain("does not allow 'CEM'"));
    }

    [Test]
    public void Wording_is_compared_word_by_word()
    {
        static Dictionary<string, SourceText> File(string text) => new() { ["en/warning.sbn"] = new SourceText("warning.sbn", text) };

        var change = WordingChange.Between(File("Move to high ground now."), File("Move far inland now.")).Single();
        Assert.That(change.Runs, Is.EqualTo(new WordRun[]
        {
            new(WordChangeKind.Kept, "Move "),
            new(WordChangeKind.Removed, "to high ground"),
            new(WordChangeKind.Added, "far inland"),
            new(WordChangeKind.Kept, " now."),
        }));
    }
}
