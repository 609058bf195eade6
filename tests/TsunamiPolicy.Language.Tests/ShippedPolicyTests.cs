using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Tests;

internal sealed class ShippedPolicyTests
{
    private static readonly PolicyCatalog Catalog = new(MemoryTree.Shipped("policies"));

    [Test]
    public void Every_shipped_policy_binds_without_a_diagnostic()
    {
        Assert.That(Catalog.Versions, Has.Count.EqualTo(8));
        Assert.That(string.Join('\n', Catalog.Versions.SelectMany(version => Catalog.Compile(version).Diagnostics)), Is.Empty);
    }

    [TestCase("sr-sju", "2006-01-01", "sr-sju@2007-09-18")]
    [TestCase("sr-sju", "2011-11-13", "sr-sju@2007-09-18")]
    [TestCase("sr-sju", "2011-11-14", "sr-sju@2011-11-14")]
    [TestCase("SR-SJU@2007-09-18", "2020-01-01", "sr-sju@2007-09-18")]
    public void The_version_is_chosen_by_time_or_pinned(string reference, string day, string expected) =>
        Assert.That($"{Catalog.Resolve(reference, DateTimeOffset.Parse(day + "T12:00Z", null))}", Is.EqualTo(expected));

    [TestCase("sr-sjv", "did you mean 'sr-sju'")]
    [TestCase("sr-sju@2009-12-09", "sr-sju@2007-09-18 and sr-sju@2011-11-14")]
    public void An_unknown_policy_names_the_known_ones(string reference, string help) =>
        Assert.That(
            () => Catalog.Resolve(reference, DateTimeOffset.UnixEpoch), Throws.TypeOf<InputException>().With.Message.Contains(help));
}
