using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Language.Tests;

internal sealed class PrecedenceTests
{
    private const string General = "general|when always|must activate TSW with tone|must issue SPS";

    [TestCase(false, "general: activate TSW with tone; general: issue SPS using sps")]
    [TestCase(true, "general: issue SPS using sps; special: activate CEM with tone")]
    public void An_override_silences_only_its_own_subject_and_only_where_it_applies(bool felt, string expected) =>
        Check(felt, expected, General, "special|when felt|overrides general|must activate CEM with tone");

    [Test]
    public void An_override_whose_option_picks_no_code_silences_nothing() => Check(
        true,
        "general: activate TSW with tone; general: issue SPS using sps",
        General,
        "special|when felt|overrides general|must activate pick with tone");

    [Test]
    public void A_prohibition_can_override() => Check(
        true, "general: activate TSW with tone; special: issue SPS", General, "special|when felt|overrides general|must not issue SPS");

    [TestCase(false, "spare: broadcast script warning; spare: notice \"N\"")]
    [TestCase(true, "usual: broadcast script watch")]
    public void A_fallback_gives_way_whole_to_a_rule_on_its_subject(bool felt, string expected) => Check(
        felt, expected, "spare|fallback|when always|must broadcast script warning|notice \"N\"",
        "usual|when felt|may broadcast script watch");

    [Test]
    public void A_fallback_that_has_given_way_no_longer_overrides() => Check(
        true,
        "last: broadcast script warning; usual: sound tone",
        "last|fallback|when always|must broadcast script warning",
        "spare|fallback|overrides last|when always|must broadcast script watch|must sound tone",
        "usual|when felt|must sound tone");

    // In both orders, since the order of a file means nothing.
    private static void Check(bool felt, string expected, params string[] rules)
    {
        foreach (var order in new[] { rules, [.. rules.Reverse()] })
        {
            var text = string.Concat(order.Select(rule => $"rule {rule.Replace('|', '\n')}\ncite \"1\"\n"));
            var policy = Marked.Compile($"{Marked.Header}option pick: none | CFW, default none\n{text}").Require();
            var situation = Situation.Unknown.With(Facts.Felt, Name.Of(felt));
            var holding = policy.Rules.SelectMany(rule => rule.Duties
                .Where(duty => Condition.All(rule.Applies, duty.Guard).Given(situation) == Condition.Always)
                .Select(duty => $"{rule}: {duty.Directive}"));
            Assert.That(string.Join("; ", holding.Order(StringComparer.Ordinal)), Is.EqualTo(expected));
        }
    }
}
