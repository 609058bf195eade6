using System.Text;
using TsunamiPolicy.Bulletins.Layouts;
using TsunamiPolicy.Bulletins.Writing;
using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;

namespace TsunamiPolicy.Bulletins.Tests;

internal sealed class ModeTests
{
    private const string Sentence = "Leave the shore.";

    [TestCase("O", Sentence, Mode.Live)]
    [TestCase("T", Sentence, Mode.Test)]
    [TestCase("E", Sentence, Mode.Test)]
    [TestCase("X", Sentence, Mode.Uncertain)]
    [TestCase("0", Sentence, Mode.Uncertain)]
    [TestCase("T", "This is a test.", Mode.Test)]
    [TestCase("O", "This is a test.", Mode.Uncertain)]
    [TestCase("O", "This is only an\nexercise.", Mode.Uncertain)]
    [TestCase("O", "...TEST...", Mode.Uncertain)]
    [TestCase("O", "Esto es una prueba.", Mode.Uncertain)]
    [TestCase("O", "After a tsunami exercise extreme caution.", Mode.Live)]
    [TestCase("O", "This is not a test. Heed the latest word.", Mode.Live)]
    [TestCase("O", "This is not a test or a drill.", Mode.Live)]
    [TestCase("O", "This is no drill. This is a warning not a test.", Mode.Live)]
    [TestCase("O", "Esto no es una prueba ni un simulacro.", Mode.Live)]
    [TestCase("O", "This is not a warning. Test.", Mode.Uncertain)]
    [TestCase("O", "Testing, testing.", Mode.Uncertain)]
    [TestCase("O", "This is a simulation.", Mode.Uncertain)]
    [TestCase("O", "It was near the Nevada Test Site.", Mode.Live)]
    [TestCase("O", "See https://t.co/abc and the U.S./B.C. maps.", Mode.Live)]
    public void Class_and_wording_are_read_apart(string mark, string words, Mode mode) =>
        Assert.That(Read(Segmented.With("/O.", $"/{mark}.").With(Sentence, words)).Mode, Is.EqualTo(mode));

    [TestCase("OT", null, Mode.Uncertain, "mixes VTEC class O with the test class T")]
    [TestCase("XT", null, Mode.Uncertain, "mixes VTEC class X with the test class T")]
    [TestCase("X", null, Mode.Uncertain, "class is X, an experimental code")]
    [TestCase("E", null, Mode.Test, "class is E")]
    [TestCase("O", "DRILL", Mode.Uncertain, "class is O, but it has test wording ('DRILL')")]
    [TestCase("O", null, Mode.Live, "class is O")]
    [TestCase("", "DRILL", Mode.Test, "has test wording ('DRILL')")]
    [TestCase("", null, Mode.Uncertain, "neither VTEC nor test wording")]
    public void The_forecaster_is_told_why(string classes, string? wording, Mode mode, string reason)
    {
        var context = new ParseContext(new ExpansionBudget());
        classes.ToList().ForEach(context.SawClass);
        var decision = ModeDecision.From(context, wording, mayAlert: true, reachedQuake: true);
        Assert.That(decision, Has.Property("Mode").EqualTo(mode).And.Property("Reason").Contains(reason));
    }

    [TestCase(false, false, false, Mode.Live, "sets no alert")]
    [TestCase(true, false, true, Mode.Live, "sets no alert")]
    [TestCase(true, false, false, Mode.Uncertain, "damaged")]
    [TestCase(true, true, true, Mode.Uncertain, "damaged")]
    public void Damage_casts_doubt_only_where_a_test_marking_could_be_lost(
        bool isDamaged, bool mayAlert, bool reachedQuake, Mode mode, string reason)
    {
        var context = new ParseContext(new ExpansionBudget());
        if (isDamaged)
        {
            context.Damage(1, "the text ends too soon");
        }

        var decision = ModeDecision.From(context, null, mayAlert, reachedQuake);
        Assert.That(decision, Has.Property("Mode").EqualTo(mode).And.Property("Reason").Contains(reason));
    }

    [Test]
    public void Mixed_classes_are_uncertain() =>
        Assert.That(Read($"{Segmented}WAZ001-311010-\n{Samples.Vtec.With("/O.", "/T.")}\n$$").Mode, Is.EqualTo(Mode.Uncertain));

    [TestCase("", Mode.Uncertain)]
    [TestCase("THIS IS A TEST MESSAGE.", Mode.Test)]
    public void An_alert_without_VTEC_is_never_live(string ending, Mode mode) =>
        Assert.That(new[] { WithoutVtec, Public }.Select(text => Read(text + ending).Mode), Is.All.EqualTo(mode));

    [Test]
    public void Words_in_the_mail_around_a_bulletin_do_not_make_it_a_test() =>
        Assert.That(Read($"Subject: test of my forwarding\n\n{Segmented}\n-- \nSent from the test desk").Mode, Is.EqualTo(Mode.Live));

    [TestCase("...THIS IS A TEST. THIS IS ONLY A TEST...")]
    [TestCase("*** DRILL ***")]
    [TestCase("DRILL: play along")]
    [TestCase("Subject: this is an exercise\nFrom: the office")]
    public void A_banner_above_a_real_bulletin_makes_it_uncertain(string banner)
    {
        string[] files = [$"{banner}\n{Segmented}", $"{banner}\n\n{Cap}", $"{banner}\n{Statement}{Segmented}"];
        var modes = files.SelectMany(file => ReadAll(file)).Select(result => result.Bulletin!.Mode);
        Assert.That(modes, Is.All.EqualTo(Mode.Uncertain).And.Exactly(4).Items);
    }

    [TestCase("O", Mode.Uncertain)]
    [TestCase("T", Mode.Live)]
    public void A_banner_between_two_bulletins_may_be_the_seconds_unless_the_first_is_a_test(string mark, Mode second) => Assert.That(
        ReadAll($"{Segmented.With("/O.", $"/{mark}.")}THIS IS A TEST.\n{Segmented}")[1].Bulletin!.Mode, Is.EqualTo(second));

    [Test]
    public void A_banner_on_the_headings_own_line_is_quoted() =>
        Assert.That(Read($"DRILL {Segmented}").ModeReason, Is.EqualTo("it stands under test wording ('DRILL')"));

    [Test]
    public void A_banner_between_two_CAP_messages_casts_doubt_on_the_second()
    {
        var results = ReadAll($"{Cap}THIS IS A TEST.\n{Cap.With("PAAQ-3", "PAAQ-4").With("T01:10", "T01:40")}");
        Assert.That(results.Select(result => result.Bulletin!.Mode), Is.EqualTo([Mode.Live, Mode.Uncertain]));
    }

    [Test]
    public void Test_wording_just_under_the_first_heading_is_no_banner_over_the_file()
    {
        var results = ReadAll(Statement.With("TIBATE\n\n", "TIBATE\nTHIS IS A TEST\n") + Segmented);
        Assert.That(results.Select(result => result.Bulletin!.Mode), Is.EqualTo([Mode.Test, Mode.Live]));
    }

    [TestCase("Actual", "O", Mode.Live)]
    [TestCase("Actual", "T", Mode.Test)]
    [TestCase("Test", "O", Mode.Test)]
    [TestCase("Exercise", "O", Mode.Test)]
    [TestCase("Draft", "O", Mode.Test)]
    [TestCase("", "O", Mode.Uncertain)]
    public void CAP_is_live_only_by_both_status_and_class(string status, string mark, Mode mode) =>
        Assert.That(Read(Cap.With("Actual", status).With("/O.", $"/{mark}.")).Mode, Is.EqualTo(mode));

    [Test]
    public void No_test_cut_at_any_byte_is_a_live_alert([Range(0, 11)] int seed)
    {
        string[] tests =
        [
            Segmented.With("/O.", "/T."), WithoutVtec + "THIS IS A TEST.", Public.With("$$", "This is a test.\n$$"),
            Cap.With("Actual", "Exercise"), Cap.With("/O.", "/T."), DrillMessageWriter.Write(WriterTests.Message),
        ];
        var text = tests[seed % tests.Length];
        var saved = Encoding.UTF8.GetBytes(seed < tests.Length ? text : new Mutator(seed).OneOf(SavedForms.All).Apply(text));
        Assert.That(ReadAll(saved).Single().Bulletin!.Mode, Is.EqualTo(Mode.Test));
        AssertNoCutIsLive(saved);
    }

    /// <summary>Tries the part before each byte and the part after it.</summary>
    public static void AssertNoCutIsLive(byte[] saved)
    {
        var live = Enumerable.Range(0, saved.Length).Where(cut =>
            ReadAll(saved[..cut]).Concat(ReadAll(saved[cut..]))
                .Any(result => result.Bulletin is { Mode: Mode.Live, Kind: BulletinKind.Alert }));
        Assert.That(live, Is.Empty);
    }
}
