namespace TsunamiPolicy.Same.Tests;

/// <summary>Headers that other encoders send, and that we would not.</summary>
internal sealed class UnusualHeaderTests
{
    private const int Rate = 8000;
    private const string UnknownEvent = "ZCZC-WXR-QQW-006041+0100-3401849-KMTR/NWS-";

    private static readonly TestCaseData[] Unusual =
    [
        new("ZCZC-EAS-RWT-041011+0030-2780415-KXYZ/TV-", "eight characters"),
        new("ZCZC-CIV-RMT-053000+0400-2501633-Cable-", "eight characters"),
        new("ZCZC-CIV-RMT-053000+0400-2501633--", "eight characters"),
        new("ZCZC-EAS-RWT-041011+0030-2780415-KXYZ/AM/FM-", "eight characters"),
        new("ZCZC-EAS-RWT-041011+0030-2780415-KXYZ-FM -", "holds a dash"),
        new(UnknownEvent, "QQW is not a known one"),
        new("ZCZC-WXR-tsw-006041+0100-3401849-KMTR/NWS-", "not in capitals"),
        new("ZCZC-EAN-RWT-006041+0100-3401849-KMTR/NWS-", "originator EAN"),
        new("ZCZC-WXR-TSW-006041+0115-3401849-KMTR/NWS-", "duration 0115"),
        new("ZCZC-WXR-TSW-006041+0090-3401849-KMTR/NWS-", "duration 0090"),
        new("ZCZC-EAS-RWT-006041+0000-3401849-KMTR/NWS-", "duration is 0000"),
        new("ZCZC-EAS-RWT-006041+0015-0002460-KMTR/NWS-", "stamp 0002460"),
    ];

    [TestCaseSource(nameof(Unusual))]
    public void It_is_heard_as_sent_with_a_remark(string text, string remark)
    {
        var heard = SameDecoder.Decode(Bursts(text).WithNoise(20, seed: 1), Rate).Single();

        Assert.That($"{heard.Header}", Is.EqualTo(text));
        Assert.That(heard.Remarks.Single(), Does.Contain(remark));
    }

    [TestCaseSource(nameof(Unusual))]
    public void It_cannot_be_written(string text, string _)
    {
        var heard = SameDecoder.Decode(Bursts(text), Rate).Single().Header;

        Assert.That(SameHeader.TryParse(text), Is.Null);
        Assert.That(() => new SameEncoder(Rate).LeadIn(heard, tone: false), Throws.ArgumentException);
    }

    [Test]
    public void An_unknown_event_is_named_by_its_kind_and_cannot_be_composed()
    {
        var code = SameDecoder.Decode(Bursts(UnknownEvent), Rate).Single().Header.Event;

        Assert.That(code.Meaning, Is.EqualTo("Unrecognized Warning"));
        Assert.That(
            () => SameHeader.Compose(code, Example.Counties(1), Example.Stamp, Example.Stamp, Example.Sender), Throws.ArgumentException);
    }

    [Test]
    public void A_header_sent_without_its_last_dash_is_heard()
    {
        var header = Example.Header(31);

        Assert.That(SameDecoder.Decode(Bursts($"{header}"[..^1]), Rate).Single().Header, Is.EqualTo(header));
    }

    [Test]
    public void Heavy_noise_does_not_turn_a_usual_header_into_an_unusual_one()
    {
        var bursts = Bursts($"{Example.Header(1)}");

        var heard = Enumerable.Range(0, 100).SelectMany(seed => SameDecoder.Decode(bursts.WithNoise(0, seed), Rate)).ToList();

        Assert.That(heard, Is.Not.Empty);
        Assert.That(heard.SelectMany(message => message.Remarks), Is.Empty);
    }

    private static short[] Bursts(string text)
    {
        var modulator = new Modulator(Rate);
        var burst = new short[modulator.LengthOf(text) + Rate];
        modulator.Write(text, burst);
        return [.. burst, .. burst, .. burst];
    }
}
