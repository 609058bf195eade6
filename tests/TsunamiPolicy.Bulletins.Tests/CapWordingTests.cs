using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;

namespace TsunamiPolicy.Bulletins.Tests;

/// <summary>What the words of a CAP message decide: that it may be a test, that it is an alert, or that there is no danger.</summary>
internal sealed class CapWordingTests
{
    private const string NoDanger = "<description>There is no tsunami danger.</description>";

    [TestCase("</event>", " - this is a test</event>")]
    [TestCase("</headline>", " This is a test.</headline>")]
    [TestCase("</headline>", "</headline><description>This is a test.</description>")]
    [TestCase("</headline>", "</headline><instruction>This is a test.</instruction>")]
    [TestCase("</headline>", " Not a</headline><description>TEST</description>")]
    [TestCase("<info>", "<note>This is a test.</note><info>")]
    public void Test_wording_in_any_field_casts_doubt_on_live_codes(string place, string marked)
    {
        var bulletin = Read(Cap.With(place, marked));
        Assert.That(bulletin, Has.Property("Mode").EqualTo(Mode.Uncertain).And.Property("ModeReason").Contains("test wording"));
    }

    [TestCase("Actual", "System", Mode.Test, "its CAP status is System")]
    [TestCase("Actual", "Real", Mode.Uncertain, "status cannot be read")]
    [TestCase("NWSUGC", "other", Mode.Uncertain, "only from geocodes")]
    [TestCase(">Update<", ">Error<", Mode.Uncertain, "msgType is Error")]
    [TestCase(">Update<", ">Ack<", Mode.Uncertain, "msgType is Ack")]
    [TestCase(">Update<", ">Notice<", Mode.Uncertain, "msgType cannot be read")]
    [TestCase(">Update<", ">Cancel<", Mode.Uncertain, "sets or continues an alert")]
    public void The_forecaster_is_told_why(string right, string given, Mode mode, string reason) =>
        Assert.That(Read(Cap.With(right, given)), Has.Property("Mode").EqualTo(mode).And.Property("ModeReason").Contains(reason));

    [TestCase("Alert", Mode.Live)]
    [TestCase("Cancel", Mode.Uncertain)]
    public void A_statement_needs_no_VTEC_line_unless_it_cancels(string type, Mode mode) =>
        Assert.That(Read(CapWithoutCodes("Tsunami Information", NoDanger).With(">Alert<", $">{type}<")).Mode, Is.EqualTo(mode));

    [Test]
    public void A_statement_that_is_cut_off_is_in_doubt_and_rules_nothing_out()
    {
        var bulletin = Read(CapWithoutCodes("Tsunami Information", NoDanger).With("</info></alert>", ""));
        Assert.That((bulletin.Mode, bulletin.RulesOutDanger), Is.EqualTo((Mode.Uncertain, false)));
    }

    [Test]
    public void Danger_is_ruled_out_only_in_words_and_where_no_alert_stands()
    {
        string[] messages =
        [
            CapWithoutCodes("Tsunami Information", NoDanger),
            CapWithoutCodes("Tsunami Information", ""),
            Cap.With("</headline>", $"</headline>{NoDanger}"),
        ];
        Assert.That(messages.Select(message => Read(message).RulesOutDanger), Is.EqualTo([true, false, false]));
    }

    [TestCase("Alert", false)]
    [TestCase("Cancel", true)]
    public void A_cancellation_that_repeats_the_words_of_its_alert_does_not_set_it_again(string type, bool isCancelled)
    {
        var bulletin = Read(CapWithoutCodes("Tsunami Warning", "").With(">Alert<", $">{type}<"));
        Assert.That(bulletin.Headlines.Single().IsCancelled, Is.EqualTo(isCancelled));
    }

    [TestCase("WECA42", "Puerto Rico", BulletinKind.Alert, false)]
    [TestCase("WECA42", "other parts of the Caribbean", BulletinKind.Information, true)]
    [TestCase("WEPA40", "Guam", BulletinKind.Information, true)]
    public void A_warning_in_a_sentence_counts_unless_it_is_for_other_countries(
        string dataType, string place, BulletinKind kind, bool isElsewhere)
    {
        var more = $"<description>A warning is in force for {place}.</description>{Link(dataType)}";
        var bulletin = Read(CapWithoutCodes("Tsunami Information", more));
        Assert.That((bulletin.Kind, bulletin.AlertElsewhere is not null), Is.EqualTo((kind, isElsewhere)));
    }

    [Test]
    public void Advice_to_other_countries_sets_no_alert_even_under_a_warnings_name() =>
        Assert.That(Read(CapWithoutCodes("Tsunami Warning", Link("WEPA40"))).Headlines, Is.Empty);

    [Test]
    public void An_alert_with_zones_has_no_headline_that_would_ask_for_them()
    {
        var bulletin = Read(Cap);
        Assert.That((bulletin.Headlines.Count, bulletin.IsProductGuessed), Is.EqualTo((0, false)));
    }

    [Test]
    public void An_alert_whose_zones_are_lost_keeps_the_places_of_its_headline()
    {
        var bulletin = Read(Cap.With("NWSUGC", "other").With(">UGC<", ">other<"));
        Assert.That(bulletin.Headlines.Single().Areas, Is.EqualTo(["Oregon"]));
    }

    [TestCase("PHEB", "Tsunami Warning", "TSUPAC")]
    [TestCase("PHEB", "Tsunami Threat", "TSUPAC")]
    [TestCase("PAAQ", "Tsunami Warning", "TSUWCA")]
    [TestCase("PAAQ", "Tsunami Information", "TIBWCA")]
    public void Only_information_is_guessed_to_be_a_statement(string center, string name, string product) =>
        Assert.That($"{Read(CapWithoutCodes(name, "").With("PHEB", center)).Product}", Is.EqualTo(product));

    [Test]
    public void The_words_for_its_area_are_its_headline_and_its_description_of_the_area() =>
        Assert.That(Read(Cap).Cap!.AreaWords, Does.Contain("IN EFFECT FOR OREGON").And.Contain("CASCADE HEAD"));

    [Test]
    public void A_reference_gives_its_identifier_with_or_without_its_sender()
    {
        var bulletin = Read(Cap.With("<info>", "<references>a@center.example,one,2030-12-31T01:00:00-08:00 two</references><info>"));
        Assert.That(bulletin.Cap!.References.Select(reference => reference.Text), Is.EqualTo(["ONE", "TWO"]));
    }

    private static string Link(string dataType) => $"<web>https://center.example/events/1/{dataType}/{dataType}.txt</web>";
}
