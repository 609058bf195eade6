using Scriban.Runtime;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

internal sealed class TemplateCheckTests
{
    private static readonly Shift Western = new("MTR");

    private static string Errors(string path, string? text)
    {
        var templates = MemoryTree.Shipped("templates");
        if (text is null)
        {
            templates.Remove(path);
        }
        else
        {
            templates[path] = text;
        }

        return string.Join('\n', new TemplateSet(Western.InForce with { Published = null }, templates).Diagnostics.Select(
            diagnostic => $"{diagnostic.Place} {diagnostic.Code} [{diagnostic.Place.Text}] {diagnostic.Help}"));
    }

    [Test]
    public void A_part_can_say_nothing_on_purpose() => Assert.That(Errors("wr/en/action.sbn", "{{ # nothing }}\n"), Is.Empty);

    [TestCase("One.\n{{ if false }}\n{{ quake.magnitud }}\n{{ end }}", "action.sbn:3:10 TP3202 [magnitud] did you mean 'magnitude'?")]
    [TestCase("{{ for site in alert.arrivals }}{{ site.hieght }}{{ end }}", "TP3202 [hieght] did you mean 'height'?")]
    [TestCase("{{ for site in alert.arrivals }}{{ end }}{{ site }}", "TP3202 [site]")]
    [TestCase("{{ date.now }}", "TP3202 [date]")]
    [TestCase("{{ object.eval \"1\" }}", "TP3202 [object]")]
    [TestCase("{{ while true }}{{ end }}", "TP3203")]
    [TestCase("{{ func again; again; end }}", "TP3203")]
    [TestCase("{{ include office.name }}", "TP3203")]
    [TestCase("{{ include \"../../../../etc/passwd\" }}", "TP3204")]
    [TestCase("{{ include \"action\" }}", "TP3206")]
    [TestCase("{{ alert.arrivals }}", "TP3207")]
    [TestCase("Text\n{{ if quake.known }}", "TP3201")]
    [TestCase(" \n", "TP3208")]
    public void A_slip_in_any_branch_is_one_error_on_load(string text, string error) =>
        Assert.That(Errors("wr/en/action.sbn", text), Does.Contain(error).And.Not.Contain("\n"));

    [Test]
    public void Curly_quotes_and_a_missing_last_line_end_are_no_slips() =>
        Assert.That(Errors("wr/en/warning.sbn", "{{ include \u201Calert\u201D }}"), Is.Empty);

    [Test]
    public void A_missing_language_is_an_error_at_the_rule() =>
        Assert.That(Errors("common/es/watch.sbn", null), Does.Match(@"^wr/2020-04-08.policy:\d+:3 TP3204 .*write wr/es/watch.sbn"));

    [Test]
    public void Content_that_the_policy_requires_cannot_be_left_out() =>
        Assert.That(
            Errors("wr/en/watch.sbn", "{{ alert.area }} {{ include \"quake\" }}"),
            Does.StartWith("wr/en/watch.sbn:1:1 TP3205").And.Not.Contain("\n"));

    [Test]
    public void The_names_that_are_checked_are_the_names_that_are_given()
    {
        var site = Sample.Arrival("Alameda", 5);
        var alert = new AlertContent(Level.Warning, Change.New, new AlertArea([], [], []))
        {
            Arrivals = [site],
            Observations = [new(site.Site, null, new(1, 1))],
        };
        var content = new TextContent
        {
            Office = Western.Area.Office,
            TimeZone = Western.Area.Office.TimeZone,
            Now = Sample.Start,
            Alert = alert with { Level = Level.Watch },
            Elsewhere = [alert],
            Segments = [alert],
            Standing = [alert],
        };
        var words = Vocabulary.Read(Shift.Shipped.TemplateFiles.Read("common/en/words.yaml")!).Words!;

        static IEnumerable<string> Names(object? value, string path) => value switch
        {
            ScriptArray list => list.Take(1).SelectMany(item => Names(item, path)),
            ScriptObject parts => parts.SelectMany(part => Names(part.Value, $"{path}{part.Key}.").Prepend(path + part.Key)),
            _ => [],
        };

        var given = Names(new TemplateModel(new PhraseWriter(words, content), LanguageCode.English, content).Build(), "").ToList();
        using var all = Assert.EnterMultipleScope();
        Assert.That(TemplateNames.All.Except(given), Is.Empty, "TemplateModel.cs gives these names no value.");
        Assert.That(given.Except(TemplateNames.All), Is.Empty, "TemplateNames.cs does not list these names.");
    }
}
