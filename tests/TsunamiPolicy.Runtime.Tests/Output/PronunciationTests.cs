using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Runtime.Tests.Output;

internal sealed class PronunciationTests
{
    private const string Local = "speech/ours.yaml";

    private static readonly SpeechCatalog Shipped = new(new ShippedTree("policies"));

    [Test]
    public void The_shipped_files_have_no_slip() => Assert.That(Shipped.Slips, Is.Empty);

    [TestCase("en", "A TSUNAMI WARNING is in effect.", "A sunami warning is in effect.")]
    [TestCase("en", "at 10:49 AM, 1:05 PM and 12:00 PM.", "at 10:49 eigh em, 1:05 pee em and 12 o'clock pee em.")]
    [TestCase("en", "a magnitude of 7.3.", "a magnitude of 7 point 3.")]
    [TestCase("en", "I am with us in the US, says NOAA.", "I am with us in the you ess, says Noah.")]
    [TestCase("en", "St. Croix and St. Tammany, off Main St. in the U.S.", "Saint Croix and Saint Tammany, off Main St. in the you ess.")]
    [TestCase("en", "Mayaguez, MAYAGÜEZ and Yachatsville", "my uh gwez, my uh gwez and Yachatsville")]
    [TestCase("en", "Ponce, Ponce de Leon", "pon say, ponts duh lee on")]
    [TestCase("en", "La\r\nJolla.\r\n\r\nAsk the CHP.", "luh hoya.\n\nAsk the CHP.")]
    [TestCase("es", "Un AVISO DE TSUNAMI para St. Thomas.", "Un aviso de sunami para Seint Tómas.")]
    [TestCase("es", "a la 1:05, a las 10:00 y a las 11:30", "a la una y 5, a las 10 y a las 11 y 30")]
    [TestCase("fr", "Un tsunami à 10:49.", "Un tsunami à 10:49.")]
    public void A_script_is_respelt(string language, string script, string spoken) =>
        Assert.That(Shipped.For(LanguageCode.TryParse(language)!).Pronouncer.Respell(script), Is.EqualTo(spoken));

    [TestCase(Local)]
    [TestCase("speech/en-places.yaml")]
    public void An_offices_file_adds_to_the_shipped_ones_and_comes_first(string path)
    {
        var english = English(path, "format: 1\nlanguage: en\nsay:\n  Yachats: yaw hots\n  Tomales: toe mah less\n");

        Assert.That(english.Pronouncer.Respell("Yachats, Tomales, Depoe"), Is.EqualTo("yaw hots, toe mah less, dee poe"));
        Assert.That(english.Slips, Is.Empty);
    }

    [TestCase("Noyo:", "expected a line of text")]
    [TestCase("Noyo: [no, yo]", "found a list")]
    [TestCase("Noyo: '...'", "nothing to say")]
    [TestCase("'{n': x", "braces must come in pairs")]
    [TestCase("'{n}': '{n}'", "outside its braces")]
    [TestCase("'{n} m': meters", "leaves out {n}")]
    [TestCase("'{n} m': '{k} meters'", "has no {k}")]
    [TestCase("'{n}-{n}': '{n}'", "twice")]
    public void A_slip_costs_only_its_own_entry(string line, string message)
    {
        var english = English(Local, $"format: 1\nlanguage: en\nsay:\n  {line}\n  Tomales: toe mah less\n");

        Assert.That(english.Slips.Single(), Has.Property("Message").Contains(message).And.Property("Place").Property("Line").EqualTo(4));
        Assert.That(english.Pronouncer.Respell("Noyo, Tomales, 3 m"), Is.EqualTo("Noyo, toe mah less, 3 m"));
    }

    [TestCase("format: 1\nlanguage: en\nsay: {Tomales: toe")]
    [TestCase("format: 2\nlanguage: en\nsay: {Tomales: toe}")]
    [TestCase("format: 1\nsay: {Tomales: toe}")]
    [TestCase("format: 1\nlanguage: english\nsay: {Tomales: toe}")]
    [TestCase("format: 1\nlanguage: en\nvoices: [flite-rsm]")]
    [TestCase("format: 1\nlanguage: en\nvoices: [{name: ours, command: say -v}]")]
    public void A_broken_file_in_the_place_of_a_shipped_one_costs_no_voice_and_no_word(string text)
    {
        var english = English("speech/en.yaml", text);

        Assert.That(english.Slips, Is.Not.Empty);
        Assert.That(NamesOf(english), Is.EqualTo(NamesOf(Shipped.For(LanguageCode.English))));
        Assert.That(english.Pronouncer.Respell("Tomales tsunami"), Is.EqualTo("Tomales sunami"));
    }

    [Test]
    public void An_office_puts_its_own_voice_or_a_shipped_one_first()
    {
        var english = English(Local, "format: 1\nlanguage: en\nvoices:\n  - {name: ours, command: [say]}\n  - espeak-ng\n");

        Assert.That(NamesOf(english).Take(2), Is.EqualTo(["ours", "espeak-ng"]));
        Assert.That(NamesOf(english), Is.Unique.And.Contain("flite-rms"));
    }

    private static List<string> NamesOf(LanguageSpeech speech) => [.. speech.Voices.Select(voice => voice.Name)];

    private static LanguageSpeech English(string path, string text) =>
        new SpeechCatalog(new MemoryTree { [path] = text }).For(LanguageCode.English);
}
