using TsunamiPolicy.Feeds;
using TsunamiPolicy.Feeds.Receiving;
using TsunamiPolicy.Feeds.Settings;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Tests.Feeds;

/// <summary>Nothing here connects.</summary>
internal sealed class FeedSettingsTests
{
    private const string Wire = "weather-wire,user=desk,password-file=word";

    [TestCase("nwws", "there is no feed 'nwws'. Use weather-wire, weather-api or tsunami-gov.")]
    [TestCase("weather-wire,password-file=word", "needs a user")]
    [TestCase("weather-wire,user=desk", "needs a password-file")]
    [TestCase(Wire + ",password=Hunter2", "takes no password here")]
    [TestCase(Wire + ",pasword=Hunter2", "has no setting 'pasword'")]
    [TestCase(Wire + ",address=desk:Hunter2@wire.example", "is not a host and a port")]
    [TestCase(Wire + ",address=wire.example:99999", "is not a host and a port")]
    [TestCase(Wire + ",user=other", "more than one user")]
    [TestCase(Wire + ",room=nwws", "is not a room's address")]
    [TestCase(Wire + ",domain=a'b", "is not a host name")]
    [TestCase("weather-api,address=https://desk:Hunter2@api.example", "with no user, password or query")]
    [TestCase("weather-api,address=http://api.example", "has no TLS")]
    [TestCase("weather-api,every=5", "from 30 to 120")]
    [TestCase("weather-api,contact=(me)", "cannot go in a request")]
    [TestCase("tsunami-gov,address=", "has no value")]
    public void A_slip_turns_that_feed_off_and_is_explained_without_its_value(string flag, string words)
    {
        var choice = FeedChoice.Of([FeedFlag.Parse(flag)]);

        Assert.That(choice.Feeds, Is.Empty);
        Assert.That($"{choice.Faults.Single()}", Does.StartWith("--feed: ").And.Contain(words).And.Not.Contain("Hunter2").IgnoreCase);
    }

    [Test]
    public void A_name_alone_gives_the_service_and_the_later_of_two_wins()
    {
        string[] flags = ["Tsunami.gov,every=45", "tsunami-gov", "weather-api", Wire];

        var feeds = FeedChoice.Of(flags.Select(FeedFlag.Parse)).Feeds;

        Assert.That(
            feeds.OfType<PollSettings>().Select(feed => $"{feed.Address} {feed.Every.TotalSeconds}"),
            Is.EqualTo(["https://www.tsunami.gov/ 30", "https://api.weather.gov/ 30"]));
        Assert.That(
            feeds.OfType<WireSettings>().Single().Addresses.Select(address => $"{address.Host}:{address.Port}"),
            Is.EqualTo(["nwws-oi.weather.gov:5222", "nwws-oi-md.weather.gov:5222"]));
    }

    [Test]
    public void The_check_reads_the_files_that_the_settings_name()
    {
        using var scratch = new ScratchFolder();
        var check = new FeedCheck(new FeedCredentials(new DiskSourceFiles()));
        var caFile = scratch.Write("ca.pem", "none");
        var feed = FeedFlag.Parse($"weather-wire,user=desk,password-file={scratch.PathOf("word")},ca-file={caFile}");

        var problems = check.Faults([feed]).Select(fault => fault.Problem);
        Assert.That(problems, Has.One.EndsWith("no such file").And.One.Contains("no certificate"));

        using var certificate = TestCertificate.For("wire.example");
        scratch.Write("ca.pem", certificate.ExportCertificatePem());
        scratch.Write("word", "\uFEFFword\r\n");
        Assert.That(check.Faults([feed]), Is.Empty);
    }
}
