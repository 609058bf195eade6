using System.Text;
using TsunamiPolicy.Bulletins.Unwrapping;
using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;
using static TsunamiPolicy.Tests.Wrappings;

namespace TsunamiPolicy.Bulletins.Tests;

internal sealed class WrappingTests
{
    [TestCaseSource(typeof(Wrappings), nameof(All))]
    public void Every_layout_reads_as_it_does_bare(Wrapping wrapping)
    {
        foreach (var text in Texts.Append(Cap).Append(ApiAlert.Collection(ApiAlert.Land, ApiAlert.Sea)))
        {
            var result = ReadAll(wrapping.Wrap(text)).Single();
            Assert.That(result.Bulletin?.Facts(), Is.EqualTo(Read(text).Facts()), result.Error);
        }
    }

    [Test]
    public void Every_real_bulletin_reads_as_it_does_bare_in_seeded_wrappings()
    {
        var files = Directory.GetFiles(Needs.SharedFile("bulletins"), "2*", SearchOption.AllDirectories).Order().ToList();
        Assert.That(files, Has.Count.GreaterThan(100));
        foreach (var (index, path) in files.Index())
        {
            var text = File.ReadAllText(path);
            var bare = FactsOf(Bytes(text));
            foreach (var wrapping in Enumerable.Range(index * 6, 6).Select(Chain))
            {
                Assert.That(FactsOf(wrapping.Wrap(text)), Is.EqualTo(bare), $"{path} as {wrapping}");
            }
        }
    }

    [TestCaseSource(typeof(Wrappings), nameof(All))]
    public void A_wrapping_that_is_cut_never_passes_a_part_of_a_bulletin_for_the_whole(Wrapping wrapping)
    {
        var text = $"{Segmented}WAZ001-311010-\n{Samples.Vtec.With(".W.", ".Y.")}\n$$\n";
        var wrapped = wrapping.Wrap(text);
        var firstSegment = Read(Segmented).Alerts();
        var whole = Enumerable.Range(0, wrapped.Length / 7).SelectMany(step => ReadAll(wrapped[..(step * 7)]))
            .Select(result => result.Bulletin).OfType<Bulletin>().Where(bulletin => !bulletin.IsDamaged);

        // As with a bare copy, a cut right after a segment's end mark cannot be seen, unless the wrapping is an archive.
        string[] allowed = Archives.Contains(wrapping) ? [Read(text).Alerts()] : [Read(text).Alerts(), firstSegment];
        Assert.That(whole.Select(bulletin => bulletin.Alerts()).Distinct(), Is.SubsetOf(allowed));
    }

    [TestCase("gzip")]
    [TestCase("zip")]
    [TestCase("product")]
    [TestCase("base64 mail")]
    [TestCase("page of lines")]
    public void A_live_warning_whose_wrapping_is_cut_keeps_its_zones(string name)
    {
        var wrapped = All.Single(each => each.Name == name).Wrap(Segmented);
        var bulletin = ReadAll(wrapped[..(wrapped.Length * 3 / 4)])[0].Bulletin!;
        Assert.That((bulletin.Alerts(), bulletin.Mode, bulletin.IsDamaged), Is.EqualTo((Read(Segmented).Alerts(), Mode.Live, true)));
    }

    [Test]
    public void An_archive_whose_checksum_fails_is_uncertain()
    {
        var zip = Zip(("a.txt", Bytes(Segmented)));
        var listOfEntries = zip.AsSpan().LastIndexOf("PK\x01\x02"u8);
        zip[listOfEntries + 16] ^= 1;
        var bulletin = ReadAll(zip).Single().Bulletin!;
        Assert.That((bulletin.Alerts(), bulletin.Mode, bulletin.IsDamaged), Is.EqualTo((Read(Segmented).Alerts(), Mode.Uncertain, true)));
    }

    [TestCase("XOUS53 KWBC 310910\nCAPAAQ\n\n", Mode.Live)]
    [TestCase("\u0001\n152\nWEPA41 PAAQ 310910\nTSUWCA\n", Mode.Live)]
    [TestCase("XOUS53 KWBC 310910\nCAPAAQ\nTHIS IS A TEST\n", Mode.Uncertain)]
    public void CAP_under_a_heading_is_one_bulletin(string heading, Mode mode)
    {
        var bulletin = Read(heading + Cap);
        Assert.That((bulletin.ContentKey, bulletin.Mode), Is.EqualTo((Read(Cap).ContentKey, mode)));
    }

    [Test]
    public void Test_wording_around_a_real_bulletin_is_judged_as_in_plain_text()
    {
        var body = QuotedPart("text/plain", Segmented);
        var encodedSubject = $"=?utf-8?B?{Convert.ToBase64String("This is a test"u8)}?=";
        var pageWithBanner = QuotedPart("text/html", Page($"DRILL\n{Segmented}"));
        byte[][] uncertain =
        [
            Bytes(Mail(body, encodedSubject)),
            Bytes($"DRILL: play along\n{Mail(body)}"),
            Bytes(Mail(WithAttachment("For our drill.", Bytes(Segmented)))),
            Bytes(Mail(Multipart("mixed", body, QuotedPart("text/plain", "This is a test.")))),
            Bytes(Mail(Multipart("alternative", body, pageWithBanner))),
            Bytes($"<html><h1>DRILL</h1><pre>{Segmented}</pre></html>"),
            Bytes($"<html><pre>{Segmented}</pre><p>This is only a test.</p></html>"),
            Bytes($"TEST\n{Product(Segmented)}"),
            Bytes(Product(Segmented).With("{", "{\"test\": true,")),
            Zip(("bulletin.txt", Bytes(Segmented)), ("readme.txt", Bytes("This is an exercise."))),
        ];
        byte[][] live =
        [
            Bytes(Mail(body, "test of my forwarding")),
            Bytes(Mail(Multipart("mixed", body, QuotedPart("text/plain", "Sent from the test desk")))),
            Bytes($"<html><pre>{Segmented}</pre><a>Test products</a></html>"),
            Bytes(Product(Segmented).With("{", "{\"test\": false,")),
            Zip(("test.txt", Bytes(Segmented)), ("weekly.txt", Bytes("NZUS46 KMTR 310900\nRWTMTR\nThis is a test."))),
        ];

        using var all = Assert.EnterMultipleScope();
        Assert.That(uncertain.Select(file => ReadAll(file).Single().Bulletin?.Mode), Is.All.EqualTo(Mode.Uncertain));
        Assert.That(live.Select(file => ReadAll(file).Single().Bulletin?.Mode), Is.All.EqualTo(Mode.Live));
    }

    [Test]
    public void The_entries_of_an_archive_are_read_in_order_of_issue_and_a_broken_one_is_named()
    {
        var headless = Segmented.With("WEPA41 PAAQ 310910\nTSUWCA", "");
        var forecast = "FXUS66 KMTR 051849\nAFDMTR\nFog.";
        var zip = Zip(("a", Bytes(Public)), ("b", Bytes(headless)), ("c", Bytes(Segmented)), ("d", Bytes(forecast)));
        Assert.That(
            ReadAll(zip).Select(result => $"{result.Source} {result.Bulletin?.Product}"),
            Is.EqualTo(["b.txt/c TSUWCA", "b.txt/a TSUAK1", "b.txt/b "]));
    }

    [TestCase("\r")]
    [TestCase("\r\r\n")]
    [TestCase("  \n")]
    public void Mail_is_read_with_any_line_ends(string end) =>
        Assert.That(Read(Mail(Attachment("a", Bytes(Segmented))).Replace("\r\n", end)).Facts(), Is.EqualTo(Read(Segmented).Facts()));

    [Test]
    public void A_decoded_mail_under_its_old_headers_is_read_as_it_stands() =>
        Assert.That(Read(Mail($"Content-Transfer-Encoding: base64\r\n\r\n{Segmented}")).Facts(), Is.EqualTo(Read(Segmented).Facts()));

    [Test]
    public void A_product_in_a_line_of_a_log_is_read_whole() =>
        Assert.That(Read($"09:10 received {Product(Segmented)}").Facts(), Is.EqualTo(Read(Segmented).Facts()));

    [Test]
    public void A_mailbox_and_a_log_of_JSON_give_each_of_their_bulletins()
    {
        string[] texts = [Segmented, Public];
        var mailbox = string.Concat(texts.Select(text => $"From feed Tue Dec 31 2030\n{Mail(Attachment("a", Bytes(text)))}\n\n"));
        var log = string.Join('\n', texts.Select(Product));
        foreach (var file in new[] { mailbox, log })
        {
            Assert.That(ReadAll(file).Select(result => result.Bulletin?.Facts()), Is.EqualTo(texts.Select(text => Read(text).Facts())));
        }
    }

    [TestCaseSource(typeof(Wrappings), nameof(All))]
    public void A_wrapping_with_no_bulletin_is_refused(Wrapping wrapping) =>
        Assert.That(ReadAll(wrapping.Wrap("Buy milk.")).Single().Error, Does.StartWith("b.txt").And.Contain("bulletin"));

    [Test]
    public void A_word_processors_file_is_not_taken_for_an_archive() => Assert.That(
        ReadAll(Zip(("[Content_Types].xml", []), ("word/document.xml", Bytes(Segmented)))).Single().Error, Does.Contain("plain text"));

    [Test]
    public void Each_limit_is_a_refusal()
    {
        static string? Error(byte[] bytes) => ReadAll(bytes)[^1].Error;
        static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        static byte[] Nested(int depth) => Enumerable.Range(0, depth).Aggregate(Bytes(Segmented), (bytes, _) => Gzip(bytes));

        var large = new byte[BulletinLimits.MaxBytes];
        var deepMail = Enumerable.Range(0, 40).Aggregate("\r\nx", (part, level) => Multipart($"x{level}x", part));
        using var all = Assert.EnterMultipleScope();
        Assert.That(Error(Nested(UnpackingBudget.MaxDepth)), Is.Null);
        Assert.That(Error(Nested(UnpackingBudget.MaxDepth + 1)), Does.Contain("nested over 8 deep"));
        Assert.That(Error(Gzip([.. large, 0])), Does.Contain("unpacks to over 4 MiB"));
        Assert.That(Error(Zip(Enumerable.Range(0, 5).Select(index => ($"{index}", large)))), Does.Contain("over 16 MiB in all"));
        Assert.That(Error(Zip(Enumerable.Range(0, 10_001).Select(index => ($"{index}", Bytes(""))))), Does.Contain("10000 entries"));
        Assert.That(Error(Zip(Enumerable.Range(0, 1001).Select(index => ($"{index}", Bytes(Statement))))), Does.Contain("1000 bulletins"));
        Assert.That(Error(Bytes(Mail(Multipart("mixed", [.. Enumerable.Repeat("\r\nx", 10_001)])))), Does.Contain("10000 entries"));
        Assert.That(Error(Bytes(Mail(deepMail))), Does.Contain("nested over 32 deep"));
        Assert.That(Error(Bytes(Mail($"{Times("A: b\r\n", 50_000)}\r\nx"))), Does.Contain("50000 headers"));
        Assert.That(Error(Bytes(Mail("\r\nx", Times("long ", 20_000)))), Does.Contain("over 64 KiB"));
        Assert.That(Error(Bytes(Times("{\"a\":", 40))), Does.Contain("nested over 32 deep"));
        Assert.That(Error(Bytes($"{{\"a\":[{Times("[],", 500_000)}]}}")), Does.Contain("500000 values"));
    }

    [Test]
    public void An_attachment_past_a_limit_does_not_cost_the_warning_beside_it()
    {
        var tooLarge = Attachment("large.gz", Gzip(new byte[BulletinLimits.MaxBytes + 1]));
        var results = ReadAll(Mail(Multipart("mixed", tooLarge, QuotedPart("text/plain", Segmented))));
        var outcomes = results.Select(result => result.Error?.Split(':')[0] ?? $"{result.Bulletin!.Mode}");
        Assert.That(outcomes, Is.EqualTo(["b.txt/large.gz", "Live"]));
    }

    private static List<string> FactsOf(byte[] file) =>
        [.. ReadAll(file).Select(result => result.Bulletin?.Facts()).OfType<string>()];

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);
}
