using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Editing.Tests;

internal sealed class AgreementTests
{
    private const string Head = "format: 1  # ours\nid: ABC\nname: Abc\npolicy: wr\nbasin: pacific\ntime-zone: UTC\n";
    private const string Fields = "{value: LAE, agreed-with: the county, agreed-on: 2024-03-18}";

    [TestCase("# the end", $"# the end\n\noptions:\n  eas: {Fields}\n")]
    [TestCase("options:  # ours\n  # eas: none\nstates: []\n", $"options:  # ours\n  eas: {Fields}\n  # eas: none\nstates: []\n")]
    [TestCase("options: ~\n", $"options: \n  eas: {Fields}\n")]
    [TestCase("options: {}\n", $"options: {{eas: {Fields}}}\n")]
    [TestCase("options: {tone: no}\n", $"options: {{eas: {Fields}, tone: no}}\n")]
    [TestCase("options:\n\t# why\n\ttone: no\n", $"options:\n\teas: {Fields}\n\t# why\n\ttone: no\n")]
    [TestCase("Options:\n  EAS: 'none'  # why\n", $"Options:\n  EAS: {Fields}  # why\n")]
    [TestCase(
        "options:\n  eas:\n    value: none  # why\n    agreed-with:\n",
        "options:\n  eas:\n    agreed-on: 2024-03-18\n    value: LAE  # why\n    agreed-with: the county\n")]
    public void Only_the_option_changes_however_the_profile_is_laid_out(string before, string after) =>
        Assert.That(Record(before, "the county").Text, Is.EqualTo(Head + after));

    [TestCase("a, b: {c} # \"d\" \\")]
    [TestCase("Comité de emergencias, Mayagüez")]
    [TestCase("x}\npolicy: er")]
    public void A_partner_stays_text(string partner) =>
        Assert.That(OfficeCatalog.Parse(Record("", partner)).Options.Single().AgreedWith, Is.EqualTo(Words.OneLine(partner)));

    private static SourceText Record(string rest, string partner) =>
        new OptionAgreement(new Name("eas"), new Name("LAE"), partner, new DateOnly(2024, 3, 18))
            .RecordIn(OfficeCatalog.Parse(new SourceText("ABC.yaml", Head + rest)));
}
