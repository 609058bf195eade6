using System.Text;
using NUnit.Framework.Constraints;
using TsunamiPolicy.Catalog.Bundles;
using TsunamiPolicy.Catalog.Keys;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Runtime.Tests.Bundles.TestKey;

namespace TsunamiPolicy.Runtime.Tests.Bundles;

/// <summary>The signature of an index, its lines, and whose key an office trusts.</summary>
internal sealed class BundleIndexTests
{
    private const string Digest = "0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef";

    private static readonly (string, string) Issued = ("issued", "2030-03-01T12:00:00Z");

    private static BundleIndex Full => new(Sample.Start, First.Id)
    {
        Bundles = [new ListedBundle(DatedVersions.TryParse("west_coast-2@2030-03-01")!, Digest, 1200)],
        Withdrawals = [new Withdrawal(DatedVersions.TryParse("wr@2030-03-05")!, Sample.Start, "Wrong: no bell")],
        Handovers = [KeyHandover.Of(First.Id, Second.Sign)],
    };

    [TestCase("\n")]
    [TestCase("\r\n")]
    public void An_index_reads_back_with_either_line_end(string end)
    {
        var written = Full;
        var read = Read(written.Write(First.Sign).Replace("\n", end));

        Assert.That((read.Issued, read.Key), Is.EqualTo((written.Issued, First.Id)));
        Assert.That(read.Bundles, Is.EqualTo(written.Bundles));
        Assert.That(read.Withdrawals, Is.EqualTo(written.Withdrawals));
        Assert.That(read.Handovers.Single().Change, Is.EqualTo(new KeyChange(Second.Id, First.Id)));
    }

    [Test]
    public void No_line_can_be_dropped_doubled_or_changed([Range(0, 7)] int index)
    {
        var lines = Full.Write(First.Sign).Split('\n');
        string[][] replacements = [[], [lines[index], lines[index]], [lines[index].Replace(": ", ": 1")]];
        foreach (var replacement in replacements)
        {
            var altered = string.Join('\n', [.. lines[..index], .. replacement, .. lines[(index + 1)..]]);
            Assert.That(() => Read(altered), Throws.TypeOf<InputException>(), altered);
        }
    }

    [TestCase("format: 1\nkind: index", "format: 2\nkind: index", "Upgrade tsupol")]
    [TestCase("format: 1", "<html>", "this is not a tsupol index")]
    [TestCase("\nsignature: ", "\nnote: ", "does not end with its signature")]
    [TestCase("\nkey: ", "\nkey: not Base64 ", "does not match its signature")]
    [TestCase("\nkey: ", "\nkey: AAAA", "does not match its signature")]
    public void A_refusal_gives_its_cause(string right, string wrong, string reason) =>
        Assert.That(() => Read(Full.Write(First.Sign).Replace(right, wrong)), Refused(reason));

    [Test]
    public void A_signed_text_of_another_kind_is_no_index() =>
        Assert.That(() => Read(SignedLines.Write("bundle", [Issued], First.Sign)), Refused("this is not a tsupol index"));

    [TestCase("issued", "2030-03-02T12:00:00Z")]
    [TestCase("bundle", $"wr@2030-03-01 {Digest}")]
    [TestCase("bundle", $"wr@2030-03-01 {Digest} -1")]
    [TestCase("bundle", $"wr@draft {Digest} 1")]
    [TestCase("bundle", "wr@2030-03-01 0123 1")]
    [TestCase("bundle", "wr@2030-03-01 g123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef 1")]
    [TestCase("withdrawn", "wr@2030-03-01")]
    [TestCase("withdrawn", "wr@draft 2030-03-02T12:00:00Z It has no bell")]
    [TestCase("withdrawn", "wr@2030-03-01 yesterday It has no bell")]
    [TestCase("next-key", "key-1")]
    public void A_line_that_cannot_be_read_is_never_passed_over(string name, string value) =>
        Assert.That(() => Read(Signed(Issued, (name, value))), Refused($"a '{name}' line is missing or cannot be read"));

    [Test]
    public void An_index_must_say_when_it_was_issued()
    {
        Assert.That(() => Read(Signed()), Refused("a 'issued' line"));
        Assert.That(() => Read(Signed(("issued", "today"))), Refused("a 'issued' line"));
    }

    [Test]
    public void A_handover_cannot_be_turned_to_another_key()
    {
        var turned = KeyHandover.Of(Second.Id, First.Sign) with { To = Third.Id };
        Assert.That(() => Read(Signed(Issued, ("next-key", $"{turned}"))), Refused("a 'next-key' line"));
    }

    [Test]
    public void Trust_follows_each_handover_from_a_listed_key()
    {
        var chain = Trust(Third, [new KeyChange(First.Id, Second.Id)], KeyHandover.Of(Third.Id, Second.Sign));

        Assert.That(chain.Changes, Is.EqualTo([new KeyChange(First.Id, Second.Id), new KeyChange(Second.Id, Third.Id)]));
        Assert.That(chain.Includes(First.Id), Is.True);
    }

    [Test]
    public void A_stranger_cannot_hand_over_to_itself_or_to_another()
    {
        Assert.That(() => Trust(Second, []), Refused($"{Second.Id}, which this office does not trust"));
        Assert.That(() => Trust(Second, [], KeyHandover.Of(Second.Id, Second.Sign)), Refused("does not trust"));
        Assert.That(() => Trust(Third, [], KeyHandover.Of(Third.Id, Second.Sign)), Refused("does not trust"));
    }

    [Test]
    public void A_key_that_has_handed_over_can_neither_sign_nor_name_another()
    {
        KeyChange[] known = [new(First.Id, Second.Id)];
        Assert.That(() => Trust(First, known), Refused($"which the region has replaced with {Second.Id}"));
        Assert.That(() => Trust(Third, known, KeyHandover.Of(Third.Id, First.Sign)), Refused("does not trust"));
    }

    /// <summary>At an office that lists the first key.</summary>
    private static KeyChain Trust(TestKey signer, KeyChange[] known, params KeyHandover[] handovers) =>
        new BundleIndex(Sample.Start, signer.Id) { Handovers = handovers }.RequireTrust("index.txt", [First.Id], known);

    private static string Signed(params (string, string)[] lines) => SignedLines.Write("index", lines, First.Sign);

    private static BundleIndex Read(string text) => BundleIndex.Read("index.txt", Encoding.UTF8.GetBytes(text));

    private static Constraint Refused(string reason) =>
        Throws.TypeOf<InputException>().With.Message.StartsWith("index.txt: ").And.Message.Contains(reason);
}
