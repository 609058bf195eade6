using TsunamiPolicy.Editing.Tables;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Editing.Tests.Tables.TableEdits;

namespace TsunamiPolicy.Editing.Tests.Tables;

internal sealed class CriteriaAndContactTests
{
    private const string Small = Drafts.Policy + """

        table expected
          cite "2"
          | magnitude  | product     |
          | 6.0 to 7.8 | information |  # usual
          | >= 7.9     | warning     |
        """;

    [Test]
    public void A_cell_changes_in_its_place_and_the_bars_stay_in_line() => Assert.That(
        Edit(Small, tables => tables.Criteria[0].Rows[0].Editor, ("cell-0", "\u2264 7.8"), ("cell-1", "watch")),
        Is.EqualTo(Small.Replace("| 6.0 to 7.8 | information |", "| <= 7.8     | watch       |")));

    [Test]
    public void A_row_is_added_at_the_end() => Assert.That(
        Edit(Small, tables => tables.Criteria[0].Adder, ("cell-0", "< 6.0"), ("cell-1", "none")),
        Is.EqualTo(Small + "\n  | < 6.0      | none        |"));

    [Test]
    public void A_row_that_is_removed_leaves_its_comment() => Assert.That(
        Edit(Small, tables => tables.Criteria[0].Rows[0].Editor, ("remove", "")),
        Is.EqualTo(Small.Replace("| 6.0 to 7.8 | information |  ", "")));

    [TestCase("6.0 | warning |", "write values")]
    [TestCase("6.0 # later", "write values")]
    [TestCase("6.05", "0.1")]
    public void A_cell_that_cannot_be_read_is_refused(string typed, string cause) => Assert.That(
        () => Edit(Small, tables => tables.Criteria[0].Rows[0].Editor, ("cell-0", typed)),
        Throws.TypeOf<InputException>().With.Message.Contains(cause));

    [Test]
    public void A_table_that_rules_test_says_whose_duties_it_changes()
    {
        var tables = TablesOf(TextOf("sr-conus@2019-03-26"));
        var outcome = tables.Change(tables.Criteria[0].Rows[0].Editor, Answers(("cell-1", ">= 30 seconds")));

        Assert.That(outcome, Is.EqualTo(new WiderReach("felt earthquakes")));
    }

    [Test]
    public void A_contact_gains_and_loses_its_lines()
    {
        static CellEditor Contact(PolicyTables tables) => tables.Contacts[0].Editor!;
        var gained = Edit(Small, Contact, ("phone", "555-0100 #2"), ("after-hours-0", "the duty officer"), ("cite", "2.4"));
        var lost = Edit(gained, Contact, ("phone", ""), ("after-hours-0", ""), ("after-hours-1", "the director"));

        using var all = Assert.EnterMultipleScope();
        Assert.That(OnlyIn(gained, Small), Is.EqualTo(["  cite \"2.4\"", "  phone \"555-0100 #2\"", "  after-hours \"the duty officer\""]));
        Assert.That(OnlyIn(lost, Small), Is.EqualTo(["  cite \"2.4\"", "  after-hours \"the director\""]));
    }

    [TestCase("Port of \"Long\" Beach", "port-of-long-beach")]
    [TestCase("ROC", "roc-2")]
    [TestCase("911", "the-911")]
    [TestCase("And", "the-and")]
    public void A_new_contact_gets_a_name_of_its_own_and_can_be_removed_again(string title, string id)
    {
        var added = Edit(Small, tables => tables.ContactAdder, ("name", title), ("cite", "2"));
        var contact = TablesOf(added).Contacts.Single(each => each.Contact.Title == title);

        using var all = Assert.EnterMultipleScope();
        Assert.That($"{contact.Contact.Id}", Is.EqualTo(id));
        Assert.That(Edit(added, tables => tables.Find(contact.Editor!.Key), ("remove", "")), Is.EqualTo(Small));
    }
}
