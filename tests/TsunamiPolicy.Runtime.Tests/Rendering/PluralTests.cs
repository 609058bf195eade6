using System.Globalization;
using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

internal sealed class PluralTests
{
    private const string RussianFew = "v = 0 and i % 10 = 2..4 and i % 100 != 12..14 @integer 2~4, 22~24";

    [TestCase(RussianFew, "2 3 4 22 104", "0 1 5 12 14 112 2.5")]
    [TestCase("n % 100 = 3..10, 20", "3 10 20 103", "2 11 3.5")]
    [TestCase("i = 0,1", "0 0.5 1.9", "2")]
    [TestCase("n = 1 or t != 0 and i = 0", "1 1.0 0.3", "0 1.3")]
    public void A_rule_holds_for_its_numbers_alone(string written, string within, string without)
    {
        var rule = PluralRule.TryParse(written)!;
        bool Holds(string number) => rule.Holds(decimal.Parse(number, CultureInfo.InvariantCulture));

        Assert.That(within.Split(' ').Where(number => !Holds(number)), Is.Empty);
        Assert.That(without.Split(' ').Where(Holds), Is.Empty);
    }

    [Test]
    public void What_is_no_rule_is_refused(
        [Values("", "one", "n = ", "n % 0 = 1", "n = 1,", "n = 1 and", "n = 99999999999")] string text) =>
        Assert.That(PluralRule.TryParse(text), Is.Null);
}
