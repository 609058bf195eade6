using TsunamiPolicy.Analysis.Examples;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Editing.Tables;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Editing.Tests.Tables.TableEdits;

namespace TsunamiPolicy.Editing.Tests.Tables;

internal sealed class DutyTableTests
{
    private const string Small = """
        policy p
          title     "T"
          effective 2030-01-01
          offices   MTR
        include common@1
        section "2" "Radio"

        option code: none | LAE, default none  # agreed
          cite "2.1"

        contact roc "Operations Center"

        rule codes
          cite "2"
          when alert is warning and alert-begins
          must activate code with tone

        rule watch-codes
          cite "2"
          when alert is watch and alert-begins
          may activate code with tone

        rule statements  # first
          cite "2.3"
          when alert-stands or alert-ends  # second
          should issue SPS,  # third
            on air,  # fourth
            at least every 60 minutes  # fifth

        rule calls
          cite "2.4"
          when alert-begins
          must notify roc by phone  # sixth
          must do "Log it."
        """;

    private static IEnumerable<string> CommentsIn(string text) =>
        text.Split('\n').Where(line => line.Contains('#')).Select(line => line[line.IndexOf('#')..]);

    [Test]
    public void The_cells_say_in_plain_words_what_applies_and_where_it_comes_from()
    {
        var tables = TablesOf(TextOf("er@2011-10-31"));
        var code = tables.Cell("advisories", DutyColumn.Code).Entries.Single();
        var cadence = tables.Cell("warnings", DutyColumn.Cadence).Entries.Single(entry => !entry.Line.Strength.Forbids());

        using var all = Assert.EnterMultipleScope();
        Assert.That(code.Label, Is.EqualTo(new DutyLabel("no code", "unless the office chooses CFW, TSA, CEM or TSW")));
        Assert.That(code.OnlyWhen, Is.EqualTo("when they begin or change level; or at offices where tone-updates is yes"));
        Assert.That(cadence.Label, Is.EqualTo(new DutyLabel("SPS at least every 60 minutes", "on air, between bulletins")));
        Assert.That(DutyTable.Named(cadence.AlsoFor), Is.EqualTo("watches"));
        Assert.That(tables.Duties.Rows[0].AsText.Select(line => $"{line}"), Does.Contain("must follow checklist alert"));
    }

    [Test]
    public void A_duty_of_an_included_policy_is_shown_and_gives_way_to_one_that_is_added()
    {
        var before = TablesOf(Small).Cell("advisories", DutyColumn.Script);
        var added = Edit(Small, tables => tables.Cell("advisories", DutyColumn.Script).Adder!, ("script", "advisory"), ("cite", "2.5"));
        var after = TablesOf(added).Cell("advisories", DutyColumn.Script).Entries.Single();

        using var all = Assert.EnterMultipleScope();
        Assert.That(before.Entries.Single().Editor, Is.Null);
        Assert.That(OnlyIn(Small, added), Is.Empty);
        Assert.That(after.Line.Rule.Note.Cite, Is.EqualTo([new Citation("2.5")]));
    }

    [Test]
    public void A_code_that_an_option_shares_with_another_row_changes_only_once_that_is_accepted()
    {
        var tables = TablesOf(Small);
        var editor = tables.First("warnings", DutyColumn.Code);
        var typed = new Dictionary<string, string> { ["code"] = "CFW", ["cite"] = "2.2" };
        var accepted = (CellChange)tables.Change(editor, new CellAnswers(typed) { AcceptedReach = "watches" });
        var alone = Edit(Small, each => each.First("warnings", DutyColumn.Code), ("code", "TSW"), ("sender", "all"));

        using var all = Assert.EnterMultipleScope();
        Assert.That(tables.Change(editor, new CellAnswers(typed)), Is.EqualTo(new WiderReach("watches")));
        Assert.That(OnlyIn(accepted.Text, Small), Is.EqualTo(["option code: none | LAE | CFW, default CFW  # agreed", "  cite \"2.2\""]));
        Assert.That(OnlyIn(alone, Small), Is.EqualTo(["  must activate TSW with tone"]));
    }

    [Test]
    public void A_line_that_covers_several_rows_is_not_changed_until_the_person_says_for_which() => Assert.That(
        () => Edit(Small, tables => tables.First("watches", DutyColumn.Cadence), ("cadence", "30")),
        Throws.TypeOf<InputException>().With.Message.Contains("several situations"));

    [TestCase(DutyColumn.Cadence, "cadence", "SPS at least every 30 minutes")]
    [TestCase(DutyColumn.Calls, "means", "Operations Center")]
    public void One_row_of_a_shared_line_changes_alone(DutyColumn column, string field, string shown)
    {
        var tables = TablesOf(Small);
        var answers = Answers((field, field == "means" ? "email" : "30"), ("scope", "here"), ("cite", "2.9"));
        var change = (CellChange)tables.Change(tables.First("watches", column), answers);
        var after = TablesOf(change.Text);
        var entry = after.Cell("watches", column).Entries.Single();

        using var all = Assert.EnterMultipleScope();
        Assert.That(DutyTable.Named(change.Reach), Is.EqualTo("watches"));
        Assert.That((entry.Label.Value, $"{entry.Line.Rule.Note.Cite.Single()}"), Is.EqualTo((shown, "2.9")));
        Assert.That(entry.Label, Is.Not.EqualTo(tables.Cell("watches", column).Entries[0].Label));
        Assert.That(after.Cell("warnings", column).Entries.Single().Label, Is.EqualTo(tables.Cell("warnings", column).Entries[0].Label));
        Assert.That(CommentsIn(change.Text), Is.SupersetOf(CommentsIn(Small)));
    }

    [Test]
    public void A_line_that_moves_out_of_its_rule_is_the_one_shown_as_changed()
    {
        var tables = TablesOf(Small);
        var change = (CellChange)tables.Change(tables.First("watches", DutyColumn.Calls), Answers(("remove", ""), ("scope", "here")));
        var gone = change.Passages.SelectMany(passage => OnlyIn(passage.Before, passage.After));

        Assert.That(gone, Is.EqualTo(["  must notify roc by phone  # sixth"]));
    }

    [Test]
    public void Comments_and_line_ends_outlive_an_edit(
        [Values("\n", "\r\n")] string lineEnd, [Values("on-air", "remove", "cite")] string kind)
    {
        var text = "\uFEFF" + Small.ReplaceLineEndings(lineEnd);
        var value = kind == "cite" ? "2.3, 2.7" : "no";
        var changed = Edit(text, tables => tables.First("watches", DutyColumn.Cadence), (kind, value), ("cadence", ""), ("scope", "all"));

        using var all = Assert.EnterMultipleScope();
        Assert.That(changed, Does.Not.Contain("every").And.StartWith(text[..text.IndexOf("rule statements", StringComparison.Ordinal)]));
        Assert.That(changed.ReplaceLineEndings(lineEnd), Is.EqualTo(changed));
        Assert.That(CommentsIn(changed), Is.EquivalentTo(CommentsIn(text)));
    }

    [TestCase("Say \"go\" # now", "Say \"go\" # now")]
    [TestCase("\", before release, \"", "\", before release, \"")]
    [TestCase("one\"\r\n  must sound tone\u2028\u201Ctwo\u201D", "one\" must sound tone \"two\"")]
    public void Typed_text_stays_text(string typed, string read)
    {
        var changed = Edit(Small, tables => tables.First("watches", DutyColumn.Calls), ("remark-0", typed), ("scope", "all"));
        var call = (Directive.Notify)TablesOf(changed).Cell("watches", DutyColumn.Calls).Entries.Single().Line.Duties[0].Directive;

        using var all = Assert.EnterMultipleScope();
        Assert.That(call.Remarks, Is.EqualTo([read]));
        Assert.That(OnlyIn(changed, Small), Has.Count.EqualTo(1));
    }

    [TestCase("cadence", "30 minutes, between bulletins", "At least every: write a time")]
    [TestCase("cadence", "3 days", "minutes or hours")]
    [TestCase("template", "a#b", "Template: write one word")]
    [TestCase("strength", "must do", "Strength: choose one")]
    [TestCase("cite", " ", "Citation: this cannot be left empty")]
    [TestCase("cite", "9.1", "9.1 is in none of the policy's sections")]
    [TestCase("cadence", "60 minutes", "Nothing differs")]
    public void A_slip_is_refused_with_its_cause(string field, string typed, string cause) => Assert.That(
        () => Edit(Small, tables => tables.First("watches", DutyColumn.Cadence), (field, typed), ("scope", "all")),
        Throws.TypeOf<InputException>().With.Message.Contains(cause));

    [TestCase("means", "email", "by email, before release within 15 minutes, and again each hour")]
    [TestCase("within", "10", "by phone, before release within 10 minutes, and again each hour")]
    [TestCase("again", "30", "by phone, before release within 15 minutes, and again every 30 minutes")]
    [TestCase("within", "", "by phone, before release again each hour")]
    [TestCase("again", "", "by phone, before release within 15 minutes")]
    [TestCase("remark-0", "Be brief.", "by phone, \"Be brief.\", before release within 15 minutes, and again each hour")]
    public void Each_detail_of_a_timed_call_changes_alone(string field, string typed, string details)
    {
        var text = Small.Replace("by phone", "by phone, before release within 15 minutes, and again each hour");
        var changed = Edit(text, tables => tables.First("watches", DutyColumn.Calls), (field, typed), ("scope", "all"));

        Assert.That(OnlyIn(changed, text), Is.EqualTo([$"  must notify roc {details}  # sixth"]));
    }

    [Test]
    public void A_rule_for_a_group_is_edited_like_any_other_and_its_post_opens_as_text()
    {
        var text = Small + """

            group outer
              zones CAZ006
            channel chat "The partners' room"
              template advisory
            rule outer-coast
              cite "2"
              when alert is advisory and alert-stands and zone in outer and forecast-height > 2 feet
              must activate TSA with tone, within 2 minutes
              should post to chat
            """;
        var tables = TablesOf(text);
        var entry = tables.Cell("advisories", DutyColumn.Code).Entries.Single();
        var changed = Edit(text, each => each.Find(entry.Editor!.Key), ("code", "CFW"));

        using var all = Assert.EnterMultipleScope();
        Assert.That(entry.Label, Is.EqualTo(new DutyLabel("TSA", "within 2 minutes")));
        Assert.That(entry.OnlyWhen, Does.Contain("feet").And.Match("outer|CAZ006"));
        Assert.That(tables.Duties.Rows[1].AsText.Select(line => $"{line}"), Does.Contain("should post to chat"));
        Assert.That(OnlyIn(changed, text), Is.EqualTo(["  must activate CFW with tone, within 2 minutes"]));
    }

    [Test]
    public void A_citation_can_bring_its_section()
    {
        var changed = Edit(Small, tables => tables.Cell("cancellations", DutyColumn.Tone).Adder!, ("cite", "9"), ("section", "Tones"));

        Assert.That(string.Join('\n', OnlyIn(changed, Small)), Is.EqualTo("""
            section "9" "Tones"
            rule tone-for-cancellations
              cite "9"
              when change is cancelled
              must sound tone

            """));
    }

    [Test]
    public void An_override_cannot_be_split_and_the_form_says_so()
    {
        var text = Small + "\nrule quiet\n  cite \"2\"\n  overrides calls\n  when alert is watch and after-hours\n  may notify roc\n";
        var editor = TablesOf(text).First("warnings", DutyColumn.Calls);

        using var all = Assert.EnterMultipleScope();
        Assert.That(editor.Fields[^1].Choices.Select(choice => choice.Value), Is.EqualTo(["all"]));
        Assert.That(editor.Notes, Has.Some.Contains("only the text can split it"));
    }

    [TestCase(
        "given alert is watch\n  expect issue SPS, at least every 15 minutes",
        "should issue SPS using sps, on air, at least every 60 minutes")]
    [TestCase("given alert is watch\n  expect sound tone", "no sound tone")]
    [TestCase("given alert is watch, code is LAE\n  expect no activate", "may activate LAE with tone")]
    public void An_example_that_a_change_outdates_can_be_made_to_match(string example, string expected)
    {
        var document = DocumentOf($"{Small}\nexample \"e\"\n  {example}\n");
        var failure = ExampleRun.Of(document.Compilation.Require()).Diagnostics.Single(each => each.IsError);
        var mended = document.With([ExpectationMending.For(failure, document).Single().Edit]);

        using var all = Assert.EnterMultipleScope();
        Assert.That(mended, Does.EndWith($"expect {expected}\n"));
        Assert.That(ExampleRun.Of(DocumentOf(mended).Compilation.Require()).Passed);
    }
}
