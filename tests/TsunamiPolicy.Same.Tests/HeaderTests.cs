namespace TsunamiPolicy.Same.Tests;

internal sealed class HeaderTests
{
    private const string Valid = "ZCZC-WXR-TSW-006001+0100-3401849-KMTR/NWS-";

    [Test]
    public void The_stamp_is_the_day_and_minute_in_UTC()
    {
        var stamp = new DateTimeOffset(2024, 12, 31, 16, 5, 59, TimeSpan.FromHours(-8));
        var header = SameHeader.Compose(EventCode.Parse("cem"), Example.Counties(1), stamp, stamp.AddMinutes(20), Example.Sender).Single();
        Assert.That($"{header}", Is.EqualTo("ZCZC-CIV-CEM-006001+0030-0010005-KMTR/NWS-"));
    }

    [TestCase(-5, 15)]
    [TestCase(15, 15)]
    [TestCase(16, 30)]
    [TestCase(60, 60)]
    [TestCase(61, 90)]
    [TestCase(1000, 360)]
    public void The_duration_is_rounded_up_to_a_step(int minutes, int expected) =>
        Assert.That(Compose("TSW", Example.Counties(1), minutes).Single().Duration.TotalMinutes, Is.EqualTo(expected));

    [TestCase(0, new int[0])]
    [TestCase(31, new[] { 31 })]
    [TestCase(32, new[] { 31, 1 })]
    [TestCase(70, new[] { 31, 31, 8 })]
    public void Locations_past_31_go_in_further_headers(int count, int[] sizes)
    {
        var headers = Compose("TSW", Example.Counties(count));
        Assert.That(headers.Select(header => header.Locations.Count), Is.EqualTo(sizes));
        Assert.That(headers.SelectMany(header => header.Locations), Is.EqualTo(Example.Counties(count)));
    }

    [Test]
    public void No_county_is_named_twice()
    {
        var header = Compose("TSW", "106097 006097 006041 006041 306045".Split(' ').Select(LocationCode.Parse)).Single();
        Assert.That(string.Join(' ', header.Locations), Is.EqualTo("006097 006041 306045"));
    }

    [Test]
    public void A_demo_never_addresses_a_real_county() =>
        Assert.That($"{Compose("DMO", Example.Counties(40)).Single()}", Does.StartWith("ZCZC-WXR-DMO-999000+"));

    [Test]
    public void Values_that_were_never_set_are_the_demo() =>
        Assert.That($"{default(EventCode)}", Is.EqualTo("DMO"));

    [Test]
    public void A_header_reads_back() => Assert.That(SameHeader.TryParse(Valid), Is.EqualTo(Example.Header(1)));

    [TestCase("NWS-", "NWS", "does not have the form")]
    [TestCase("WXR", "ABC", "originator")]
    [TestCase("TSW", "tsw", "not in capitals")]
    [TestCase("006001", "6001", "not a location code")]
    [TestCase("0100", "0000", "duration is 0000")]
    [TestCase("0100", "0115", "duration 0115")]
    [TestCase("0100", "0060", "duration 0060")]
    [TestCase("340", "367", "not a day")]
    [TestCase("340", "000", "not a day")]
    [TestCase("1849", "2400", "not a day")]
    [TestCase("1849", "1860", "not a day")]
    [TestCase("KMTR/NWS", "KMTR", "eight characters")]
    public void A_fault_is_named(string part, string replacement, string expected)
    {
        var text = Valid.Replace(part, replacement, StringComparison.Ordinal);
        Assert.That(SameHeader.TryParse(text), Is.Null);
        Assert.That(HeaderParser.Parse(text, out var fault)?.Remarks.Single() ?? fault, Does.Contain(expected));
    }

    [Test]
    public void Every_originator_is_read([Values(Originator.WXR, Originator.CIV, Originator.EAS, Originator.PEP)] Originator originator) =>
        Assert.That(SameHeader.TryParse(Valid.Replace("WXR", $"{originator}"))?.Originator, Is.EqualTo(originator));

    [TestCase(31, "")]
    [TestCase(32, "it has 32 locations, and a header holds at most 31")]
    public void A_header_holds_31_locations(int count, string expected)
    {
        var header = HeaderParser.Parse(Valid.Replace("006001", string.Join('-', Example.Counties(count))), out var fault);
        Assert.That((header is null, fault), Is.EqualTo((count > 31, expected)));
    }

    private static IReadOnlyList<SameHeader> Compose(string code, IEnumerable<LocationCode> locations, int minutes = 60) =>
        SameHeader.Compose(EventCode.Parse(code), locations, Example.Stamp, Example.Stamp.AddMinutes(minutes), Example.Sender);
}
