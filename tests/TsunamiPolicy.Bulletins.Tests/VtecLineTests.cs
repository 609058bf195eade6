using TsunamiPolicy.Bulletins.Codes;
using TsunamiPolicy.Bulletins.Wording;
using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;

namespace TsunamiPolicy.Bulletins.Tests;

/// <summary>One VTEC line by itself, with no headline to make up for what it fails to give.</summary>
internal sealed class VtecLineTests
{
    [Test]
    public void Each_action_sets_the_alert_or_ends_it(
        [Values("NEW", "CON", "EXA", "EXB", "EXT", "COR", "ROU", "CAN", "EXP", "UPG")] string action)
    {
        var (segments, context) = ReadLine(Samples.Vtec.With("NEW", action));
        Assert.That((segments.Single().IsCancelled, context.IsDamaged), Is.EqualTo((action is "CAN" or "EXP" or "UPG", false)));
    }

    [TestCase("PAAQ", "PAAQ", "PAAQ", 7)]
    [TestCase("PAAQ", "PA#Q", "PHEB", 7)]
    [TestCase("PAAQ", "PAA", "PHEB", 7)]
    [TestCase("0007", "00#7", "PAAQ", 0)]
    public void The_event_is_the_lines_own_as_far_as_it_can_be_read(string right, string given, string center, int number)
    {
        var vtec = ReadLine(Samples.Vtec.With(right, given)).Segments.Single().Vtec!;
        Assert.That(($"{vtec.Center}", vtec.EventNumber), Is.EqualTo((center, number)));
    }

    [TestCase("/T.NEW.PA", Mode.Test)]
    [TestCase("/O.NEW.PA", Mode.Uncertain)]
    [TestCase("/O.NEW.PAAQ.TS.", Mode.Live)]
    public void A_scrap_can_mark_a_test_but_must_name_a_tsunami_to_vouch_for_an_alert(string scrap, Mode mode) =>
        Assert.That(Read(Segmented.With(Samples.Vtec, scrap)).Mode, Is.EqualTo(mode));

    [Test]
    public void A_line_that_is_wrapped_at_its_dash_is_whole() =>
        Assert.That(ReadLine(Samples.Vtec.With("Z-", "Z-\n")).Context.Problems, Is.Empty);

    private static (IReadOnlyList<Segment> Segments, ParseContext Context) ReadLine(string line)
    {
        var context = new ParseContext(new ExpansionBudget());
        return (VtecLines.Read(NormalisedText.From(line), CenterProducts.Pacific, context, _ => 1), context);
    }
}
