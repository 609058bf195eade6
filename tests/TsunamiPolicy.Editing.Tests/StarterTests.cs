using TsunamiPolicy.Analysis.Examples;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Editing.Tests.Drafts;

namespace TsunamiPolicy.Editing.Tests;

internal sealed class StarterTests
{
    private static readonly DateOnly Day = new(2030, 1, 15);

    private static FileScaffolder Scaffolder => new(Library());

    [Test]
    public void A_new_policy_is_formatted_proves_clean_and_has_an_example_for_every_rule()
    {
        var file = Scaffolder.Policy("My-Region", Day);
        var (document, catalog) = (Open(file.Text, file.Path), Library(file).Policies);
        Assert.That((file.Path, document.Format()), Is.EqualTo(("my-region/2030-01-15.policy", file.Text)));
        Assert.That(document.Problems, Is.Empty);
        Assert.That(ExampleRun.Of(catalog.Compile(catalog.Resolve("my-region", Now)).Require()).Diagnostics, Is.Empty);
    }

    [Test]
    public void A_next_version_differs_by_its_date_alone_and_keeps_the_templates_of_its_edition()
    {
        var files = Scaffolder.NextVersion("sr-sju", Day);
        var library = Library(files);
        IEnumerable<string> Templates(string reference) =>
            new TemplateSet(library.Policies.Compile(library.Policies.Resolve(reference, Now)).Require(), library.TemplateFiles)
                .Files.Select(file => file.Key + file.Value.Text);

        var before = library.PolicyFiles.Read("sr-sju/2011-11-14.policy")!.Text;
        Assert.That(files[0].Text, Is.EqualTo(before.Replace("effective 2011-11-14", "effective 2030-01-15")));
        Assert.That(Templates("sr-sju@2030-01-15"), Is.EqualTo(Templates("sr-sju@2011-11-14")));
    }

    [Test]
    public void A_policy_that_is_only_included_takes_the_next_number()
    {
        var file = Scaffolder.NextVersion("common", Day).Single();
        Assert.That((file.Path, file.Text.Contains("version   3\n")), Is.EqualTo(("common/3.policy", true)));
    }

    [Test]
    public void A_new_profile_has_no_error_with_its_comments_taken_up_or_not()
    {
        var file = Scaffolder.Profile(OfficeId.TryParse("xyz")!, "er", "atlantic", "America/New_York");
        Assert.That(file.Text, Does.Contain("advisory-eas: none"));
        Assert.That(Open(file.Text, file.Path).Codes(), Is.EqualTo(["TP4013"]));
        Assert.That(Open(file.Text.Replace("\n  # ", "\n  ").Replace("# station", "station"), file.Path).Codes(), Is.EqualTo(["TP4013"]));
    }

    [TestCase("../up")]
    [TestCase("my region")]
    [TestCase("when")]
    [TestCase("geography")]
    [TestCase("ER")]
    public void An_id_that_would_not_work_is_refused(string id) =>
        Assert.That(() => Scaffolder.Policy(id, Day), Throws.TypeOf<InputException>());

    [Test]
    public void A_version_cannot_go_before_the_latest() => Assert.That(
        () => Scaffolder.NextVersion("sr-sju@2007-09-18", new DateOnly(2010, 1, 1)), Throws.TypeOf<InputException>()
            .With.Message.Contains("later"));
}
