using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

internal sealed class EditCheckTests
{
    [Test]
    public void Each_kind_of_slip_in_a_script_is_named_and_ordinary_additions_are_not()
    {
        using var at = new TestDesk();
        at.Issue(Level.Warning);
        at.Release();
        var texts = at.Issue(Level.Warning, cancelCounty: "Monterey").Edited.Texts.ToList();
        var warning = texts.First(text => text.Key.StartsWith("warning-en", StringComparison.Ordinal));
        var cancellation = texts.First(text => text.Key.StartsWith("warning-cancelled", StringComparison.Ordinal));
        string Added(string sentence) => $"{warning.Part.Draft}\n{sentence}";
        (EditableText Text, string Typed, string? Trouble)[] cases =
        [
            (warning, Added("Highway 1 is closed. It is not safe to return to Marin County."), null),
            (warning, Added("Do not wait, move inland. Stay away until officials say that it is safe."), null),
            (warning, Added("The warning is cancelled for Monterey County, but the warning goes on in Sonoma County."), null),
            (warning, "A tsunami warning is in effect.", "no longer tells listeners what to do"),
            (warning, "A tsunami warning is in effect. Do not move inland.", "no longer tells listeners what to do"),
            (warning, "Move inland now.", "no longer names the warning"),
            (warning, Added("The warning includes MONTEREY."), "speaks of an alert for Monterey, where none stands"),
            (warning, Added("Marin County is safe."), "says \"safe\" of Marin, where an alert stands"),
            (warning, Added("There is no danger."), "says \"no danger\" while an alert stands"),
            (warning, Added("This is a test."), "says \"test\", but this is real"),
            (warning, Added(string.Concat(Enumerable.Repeat("Keep going. ", 80))), "runs over two minutes"),
            (cancellation, $"{cancellation.Part.Draft}\nIt is also cancelled for Sonoma.", "says \"cancelled\" of Sonoma"),
            (cancellation, "The warning is cancelled.", "no longer says what to do where the warning still stands"),
        ];

        using var all = Assert.EnterMultipleScope();
        foreach (var (text, typed, trouble) in cases)
        {
            at.Type(text.Key, typed);
            var warnings = WarningsOn(at, text.Key);
            Assert.That(warnings, Has.Count.EqualTo(trouble is null ? 0 : 1).And.All.Contain(trouble ?? ""), typed.Split('\n')[^1]);
        }
    }

    [Test]
    public void A_change_in_one_language_is_named_and_the_journal_keeps_each_warning_with_the_choice()
    {
        using var at = new TestDesk("SJU");
        var edited = at.Issue(Level.Warning).Edited;
        var spanish = edited.FindText("warning-es-WXJ69")!;
        at.Type(spanish.Key, $"{spanish.Part.Draft}\nNo hay peligro en Mayagüez.");
        var warnings = at.EventView.EditWarnings;
        Assert.That(warnings.Select(warning => warning.Message), Is.EqualTo(
        [
            "The warning script in Spanish for WXJ69 says \"no hay peligro\" of Mayagüez, where an alert stands.",
            "The warning script in Spanish for WXJ69 was changed, but not the one in English.",
        ]));

        at.Release(at.Order() with { ShownWarnings = [warnings[0].Key] });
        Assert.That(at.Journalled<JournalEvent.EditWarned>().Single().Warnings, Has.Count.EqualTo(2));
        Assert.That(
            at.Journalled<JournalEvent.Released>().Single().Warnings,
            Is.EqualTo([new SentWarning(warnings[0].Message, WasShown: true), new SentWarning(warnings[1].Message, WasShown: false)]));

        var statement = edited.Texts.First(text => !text.IsForRadio);
        at.Type(statement.Key, $"{statement.Part.Draft}\n\nThe port is closed.");
        Assert.That(WarningsOn(at, statement.Key).Single(), Does.Contain("was changed, but not the one in"));
    }

    [Test]
    public void A_broken_file_of_phrases_fails_the_check_and_the_shipped_phrases_stand_in()
    {
        var templates = MemoryTree.Shipped("templates");
        templates["wr/en/edit-checks.yaml"] = "format: 1\nsaef: [fine]\n";
        templates["wr/en/retraction.sbn"] = "{{ retracted.tiem }}";
        var policies = new Library(MemoryTree.Shipped("policies"), templates).Policies;
        var policy = policies.Compile(policies.Resolve("wr", DateTimeOffset.MaxValue)).Require();
        var wording = new DeskWording(policy, templates);

        var messages = wording.Check(new TemplateSet(policy, templates)).Select(diagnostic => diagnostic.Message).ToList();
        Assert.That(messages, Has.Some.Contain("'saef'").And.Some.Contain("tiem"));
        Assert.That(wording.PhrasesOf(LanguageCode.English)!.Safe, Does.Contain("all clear"));
    }

    private static List<string> WarningsOn(TestDesk at, string key) =>
        [.. at.EventView.EditWarnings.Where(warning => warning.Text.Key == key).Select(warning => warning.Message)];
}
