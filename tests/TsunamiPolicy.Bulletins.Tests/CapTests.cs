using TsunamiPolicy.Model;
using static TsunamiPolicy.Bulletins.Tests.Samples;

namespace TsunamiPolicy.Bulletins.Tests;

internal sealed class CapTests
{
    [Test]
    public void Zones_come_from_the_UGC_parameter_and_not_the_geocodes() =>
        Assert.That(Read(Cap).Alerts(), Is.EqualTo("Warning ORZ021 ORZ022"));

    [Test]
    public void The_facts_come_from_the_parameters()
    {
        var bulletin = Read(Cap);
        using var all = Assert.EnterMultipleScope();
        Assert.That(($"{bulletin.Center} {bulletin.Product} {bulletin.Number}", bulletin.Issued),
            Is.EqualTo(("PAAQ TSUWCA 3", Utc("2030-12-31 09:10"))));
        Assert.That(bulletin.Quake, Is.EqualTo(new Quake
        {
            Magnitude = Magnitude.From(7.9m),
            Origin = Utc("2030-12-31 09:04"),
            Epicenter = new(41.8m, -125.5m),
            DepthKm = 16,
            Location = new QuakeLocation.Offset(60, Bearing.West, new("Brookings", "Oregon")),
        }));
        Assert.That(bulletin.Segments[0].Coast,
            Is.EqualTo([new CoastStretch(new("the Oregon-California Border", null), new("Cascade Head", "Oregon"))]));
        Assert.That(bulletin.Forecasts, Is.EqualTo([new SiteForecast(new("Newport", "Oregon"), Utc("2030-12-31 10:15"), null, null)]));
        Assert.That(bulletin.Observations, Is.EqualTo([new SiteObservation(new("Port Orford", "Oregon"), null, new(1.6m, 1.6m))]));
        Assert.That(bulletin.Problems, Is.Empty);
    }

    [Test]
    public void An_update_cancels_by_its_VTEC_line_under_either_name() =>
        Assert.That(Read(Cap.With(">VTEC<", ">NWSVTEC<").With("O.NEW", "O.CAN")).Alerts(), Is.EqualTo("Warning cancelled ORZ021 ORZ022"));

    [Test]
    public void Geocodes_alone_need_a_person_to_confirm_them()
    {
        var bulletin = Read(Cap.With("NWSUGC", "other"));
        Assert.That((bulletin.Alerts(), bulletin.Mode), Is.EqualTo(("Warning ORZ021 WAZ001", Mode.Uncertain)));
    }

    [Test]
    public void Prefixes_and_a_wrapper_are_set_aside()
    {
        var prefixed = Cap[Cap.IndexOf("<alert", StringComparison.Ordinal)..].Replace("<", "<cap:").Replace("<cap:/", "</cap:");
        Assert.That(Read($"<feed xmlns:cap='urn:cap'>{prefixed}</feed>").Alerts(), Is.EqualTo(Read(Cap).Alerts()));
    }

    [Test]
    public void A_translated_block_is_not_a_second_segment()
    {
        var block = Cap[Cap.IndexOf("<info>", StringComparison.Ordinal)..Cap.IndexOf("</alert>", StringComparison.Ordinal)];
        Assert.That(Read(Cap.With(block, block + block.With("Tsunami Warning", "Aviso de tsunami"))).Segments, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_message_with_no_block_is_empty() =>
        Assert.That(Read(Cap[..Cap.IndexOf("<info>", StringComparison.Ordinal)] + "</alert>").Kind, Is.EqualTo(BulletinKind.Empty));

    [Test]
    public void A_message_cut_after_its_codes_keeps_its_alert()
    {
        var bulletin = Read(Cap[..Cap.IndexOf("West coast", StringComparison.Ordinal)]);
        Assert.That((bulletin.Alerts(), bulletin.Mode, bulletin.Problems.Single().Line),
            Is.EqualTo(("Warning ORZ021 ORZ022", Mode.Live, 17)));
    }

    [Test]
    public void A_DTD_is_refused_and_its_entities_are_not_read()
    {
        using var folder = new ScratchFolder();
        var outside = new Uri(folder.Write("status.txt", "Actual"));
        var text = Cap.With("<alert ", $"<!DOCTYPE alert [<!ENTITY status SYSTEM '{outside}'>]>\n<alert ").With("Actual", "&status;");
        Assert.That(Refusal(text), Does.StartWith("b.txt:2: the XML has a DTD"));
    }

    [Test]
    public void Other_hazards_are_refused() =>
        Assert.That(Refusal(Cap.With("Tsunami Warning", "Flood Warning").With(".TS.", ".FL.")),
            Does.Contain("about 'Flood Warning', not a tsunami"));
}
