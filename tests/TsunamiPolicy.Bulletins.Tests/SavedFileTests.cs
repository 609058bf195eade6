using System.Text;
using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;

namespace TsunamiPolicy.Bulletins.Tests;

internal sealed class SavedFileTests
{
    [TestCaseSource(typeof(SavedForms), nameof(SavedForms.All))]
    public void Every_layout_reads_the_same_however_it_was_saved(SavedForms.Form form)
    {
        foreach (var text in Texts.Append(Cap))
        {
            Assert.That(Read(form.Apply(text)).Facts(), Is.EqualTo(Read(text).Facts()).IgnoreCase);
        }
    }

    [Test]
    public void Names_do_not_depend_on_letter_case() =>
        Assert.That(Read(Public.ToLowerInvariant()).Facts(), Is.EqualTo(Read(Public.ToUpperInvariant()).Facts()));

    [Test]
    public void Rewrapping_changes_nothing([Values(30, 41, 55, 72, 500)] int width)
    {
        foreach (var text in new[] { Segmented, Public, Statement })
        {
            Assert.That(Read(SavedForms.Rewrap(text, width)).Facts(), Is.EqualTo(Read(text).Facts()));
        }
    }

    [TestCase(1200)]
    [TestCase(1201)]
    [TestCase(1252)]
    public void Accents_survive_every_encoding(int codePage)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var result = ReadAll(encoding.GetBytes(Segmented.With("Newport            Oregon", "MAYAGÜEZ  PUERTO RICO"))).Single();
        Assert.That(result.Bulletin!.Forecasts[1].Site, Is.EqualTo(new PlaceName("Mayagüez", "Puerto Rico")));
    }

    [Test]
    public void A_page_saved_from_a_browser_keeps_its_ranges() =>
        Assert.That(Read($"<html><pre>{Segmented.With(">", "&gt;")}</pre></html>").Alerts(), Is.EqualTo(Read(Segmented).Alerts()));

    [TestCase("")]
    [TestCase("\nNNNN\nZCZC\n512\n")]
    [TestCase("\n\u0003\u0001\n512 \n")]
    public void Several_bulletins_in_one_file_read_as_they_do_alone(string between)
    {
        string[] texts = [Segmented.TrimEnd(), Pacific, Cap, Public, Cap, Statement];
        Assert.That(ReadAll(string.Join(between, texts)).Select(result => result.Bulletin?.Facts()),
            Is.EqualTo(texts.Select(text => Read(text).Facts())));
    }

    [Test]
    public void A_stray_reply_is_refused_and_the_next_bulletin_is_read()
    {
        var results = ReadAll("335\nWEPA42 PHEB 221430\nTIBPAC\nGOT YOUR TSUNAMI MESSAGE, THANKS\n" + Segmented);
        Assert.That(results.Select(result => result.Error ?? result.Bulletin!.Product.ToString()),
            Is.EqualTo(["b.txt:2: there is no bulletin under the TIBPAC heading; it is a stray reply, or was cut off.", "TSUWCA"]));
    }

    [Test]
    public void A_copy_is_known_by_its_content_and_not_by_its_heading_or_number()
    {
        var key = Read(Segmented).ContentKey;
        using var all = Assert.EnterMultipleScope();
        Assert.That(Read(Segmented.With("PAAQ 310910", "PAAQ 310912 RRA")).ContentKey, Is.EqualTo(key));
        Assert.That(Read(Segmented.With("7.9", "8.0")).ContentKey, Is.Not.EqualTo(key));
    }
}
