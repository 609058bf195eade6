using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using static TsunamiPolicy.Model.Level;
using static TsunamiPolicy.Runtime.Tests.Rendering.WarnedArea;

namespace TsunamiPolicy.Runtime.Tests.Rendering;

/// <summary>The very words for a warned area. A cancellation takes the same ones, so a place too many is as bad as one too few.</summary>
internal sealed class AreaWordTests
{
    private const string NorthOfSanDiego = "from the Orange-San Diego county line, California, to Rincon Point, California";

    [TestCase("MTR", "CAZ006", "", "coastal areas of San Francisco County")]
    [TestCase("MTR", "PZZ530", "", "the coastal waters")]
    [TestCase("MTR", "CAZ529", "CAZ509", "coastal areas of Santa Cruz County south of Davenport")]
    [TestCase("MTR", "CA", "",
        "coastal areas of Alameda, Contra Costa, Marin, Monterey, Napa, San Francisco, San Mateo, Santa "
        + "Clara, Santa Cruz and Sonoma counties")]
    [TestCase("EKA", "CAZ103", "CAZ104", "coastal areas of Humboldt County north of Cape Mendocino")]
    [TestCase("EKA", "CAZ103,105", "", "coastal areas of Humboldt County north of Cape Mendocino")]
    [TestCase("EKA", "CAZ103,104", "CAZ105",
        "coastal areas of Humboldt County north of Cape Mendocino and Humboldt County south of Cape Mendocino")]
    [TestCase("EKA", "CAZ001", "", "coastal areas of Del Norte and Humboldt counties")]
    [TestCase("EKA", "CAZ001", "CAZ104", "coastal areas of Del Norte County and part of Humboldt County (Redwood Coast)")]
    [TestCase("EKA", "CAZ101 ORZ022", "",
        "coastal areas of Del Norte County in California and part of Curry County (Curry County Coast) in Oregon")]
    [TestCase("LOX", "CAZ039", "CAZ035", "coastal areas of Santa Barbara County east and south of Point Conception")]
    [TestCase("LOX", "CAZ087", "", "coastal areas of part of Los Angeles County (Catalina Island)")]
    [TestCase("LOX", "CAZ346,349", "",
        "coastal areas of part of Santa Barbara County (Santa Barbara County Central Coast Beaches and Santa "
        + "Barbara County Southwestern Coast)")]
    [TestCase("HFO", "HI", "", "coastal areas of the Hawaiian Islands")]
    [TestCase("HFO", "HIZ001", "", "coastal areas of Niihau")]
    [TestCase("HFO", "HIZ001,002,003,029,030,031", "", "coastal areas of Kauai and Niihau")]
    [TestCase("HFO", "HI but HIZ001", "", "coastal areas of the Big Island, Oahu, Kauai, Maui, Molokai, Lanai and Kahoolawe")]
    [TestCase("SJU", "PR VI", "", "coastal areas of Puerto Rico and the Virgin Islands")]
    [TestCase("SJU", "VI", "", "coastal areas of the Virgin Islands")]
    [TestCase("SJU", "VI PRZ001", "",
        "coastal areas of the Virgin Islands and Bayamón, Carolina, Cataño, Guaynabo, San Juan, Toa Alta, "
        + "Toa Baja and Trujillo Alto in Puerto Rico")]
    [TestCase("SJU", "PR VIZ001", "", "coastal areas of Puerto Rico and Saint John and Saint Thomas in the U.S. Virgin Islands")]
    [TestCase("GUM", "GU", "", "coastal areas of Guam")]
    [TestCase("GUM", "GU MPZ001", "", "coastal areas of Guam and Rota in the Northern Mariana Islands")]
    [TestCase("OKX", "NY CT NJ", "", "coastal areas of Connecticut, New Jersey and New York")]
    [TestCase("OKX", "NY CT NJZ006,012,106,108", "", "the coast from Sandy Hook, New Jersey, to Watch Hill, Rhode Island")]
    [TestCase("OKX", "NY CT but NYZ072", "",
        "coastal areas of Connecticut and Bronx, Kings, Nassau, Queens, Richmond, Suffolk and Westchester counties in New York")]
    [TestCase("OKX", "NY CT NJZ006,012,106,108 but CTZ009", "",
        "coastal areas of New York, Middlesex, New Haven and New London counties in Connecticut and Essex, "
        + "Hudson, Middlesex and Union counties in New Jersey")]
    [TestCase("BOX", "MA RI NHZ014 but MAZ007", "",
        "coastal areas of Rhode Island and Barnstable, Bristol, Dukes, Nantucket, Norfolk, Plymouth and Suffolk counties in Massachusetts")]
    [TestCase("AKQ", "NC VA MDZ025", "", "coastal areas of Maryland, North Carolina and Virginia")]
    [TestCase("AKQ", "NC VA but VAZ099,100", "", "the coast from Surf City, North Carolina, to New Point Comfort, Virginia")]
    [TestCase("AKQ", "NC VA but VAZ100", "",
        "the coast from Surf City, North Carolina, to New Point Comfort, Virginia, and coastal areas of Accomack County in Virginia")]
    [TestCase("SEW", "WA", "", "coastal areas of Washington")]
    [TestCase("AFC", "AKZ787,795", "", "coastal areas of the central Aleutians and the Pribilof Islands")]
    [TestCase("AFC", "AKZ787", "", "coastal areas of the central Aleutians")]
    [TestCase("AFC", "AKZ795", "", "coastal areas of the Pribilof Islands")]
    [TestCase("KEY", "FLZ076,077,078", "", "coastal areas of the Florida Keys")]
    [TestCase("JAX", "FLZ033", "", "coastal areas of St. Johns County")]
    [TestCase("JAX", "FLZ133,138", "", "coastal areas of Flagler and St. Johns counties")]
    public void The_full_form(string office, string warned, string advised, string words)
    {
        var area = Under(office, warned, advised);
        Assert.That(area.Phrases.Full(area.Here), Is.EqualTo(words));
    }

    [TestCase("MTR", "CAZ006", "", "coastal areas of San Francisco County")]
    [TestCase("MTR", "CA", "", "coastal areas of California")]
    [TestCase("MTR", "CAZ006,505,506,508,509", "", "the coast from Davenport, California, to the Gualala River, California")]
    [TestCase("MTR", "CAZ006,505,506,508", "", "parts of the coast of California")]
    [TestCase("MTR", "CAZ006,505,506,508,509,529,530", "", "the coast from Ragged Point to the Gualala River")]
    [TestCase("EKA", "CAZ101,103,104,109", "", "coastal areas of Del Norte, Humboldt and Mendocino counties")]
    [TestCase("LOX", "CAZ087,354,362,366,367,552,349,350,549,550", "",
        "the coast from the Orange-San Diego county line to Point Conception")]
    [TestCase("OKX", "NY CT NJ", "", "coastal areas of Connecticut, New Jersey and New York")]
    [TestCase("OKX", "NY CT NJZ006 but NYZ072 CTZ009", "", "parts of the coast of Connecticut, New Jersey and New York")]
    [TestCase("AFC", "AKZ785,787,795,791,781", "", "the coast from Chignik Bay to Attu, including the Pribilof Islands")]
    [TestCase("MTR", "PZZ530", "", "the coastal waters")]
    public void The_brief_form(string office, string warned, string advised, string words)
    {
        var area = Under(office, warned, advised);
        Assert.That(area.Phrases.Brief(area.Here), Is.EqualTo(words));
    }

    [TestCase("MTR", "CAZ529,530", "", "from Ragged Point, California, to Davenport, California")]
    [TestCase("MTR", "CAZ529", "", null)]
    [TestCase("MTR", "CAZ529,530,006", "", null)]
    [TestCase("MTR", "CAZ529,530,512", "", "from Ragged Point, California, to Davenport, California")]
    [TestCase("MTR", "CA", "", "from the Mexican border to the Oregon-California border")]
    [TestCase("EKA", "CAZ109,103,101", "CAZ104",
        "from the Gualala River, California, to the Mendocino-Humboldt county line, California and from Cape "
        + "Mendocino, California, to the Oregon-California border")]
    [TestCase("EKA", "CAZ001", "", "from the Mendocino-Humboldt county line, California, to the Oregon-California border")]
    [TestCase("SGX", "CAZ043", "", "from the Mexican border to the Orange-San Diego county line, California")]
    [TestCase("AFC", "AKZ787,795", "", "from Samalga Pass, Alaska, to Amchitka Pass, Alaska, including the Pribilof Islands")]
    [TestCase("AFC", "AKZ785", "", "from Unimak Pass, Alaska, to Samalga Pass, Alaska")]
    [TestCase("AFC", "AKZ791", "", "from Amchitka Pass, Alaska, to Attu, Alaska")]
    [TestCase("AJK", "AK", "", "from Alaska's southern border to Attu, Alaska, including the Pribilof Islands")]
    [TestCase("HFO", "HI", "", null)]
    [TestCase("MTR", "CAZ006,505,506,508,509", "PZZ530", "from Davenport, California, to the Gualala River, California")]
    public void The_stretches(string office, string warned, string advised, string? words)
    {
        var area = Under(office, warned, advised);
        Assert.That(area.Phrases.Stretches(area.Here), Is.EqualTo(words));
    }

    [TestCase("MTR", "OR", "", "the coast from the Oregon-California border to the Oregon-Washington border")]
    [TestCase("MTR", "ORZ021,022", "", "the coast from the Oregon-California border to the Douglas-Lane line, Oregon")]
    [TestCase("MTR", "ORZ021", "", "parts of the coast of Oregon")]
    [TestCase("MTR", "ORZ021,022,101", "", "parts of the coast of Oregon")]
    [TestCase("MTR", "ORZ021,022,023", "", "the coast from the Oregon-California border to the Douglas-Lane line, Oregon")]
    [TestCase("MTR", "ORZ021,022 HI", "", "parts of the coast of the Hawaiian Islands and Oregon")]
    [TestCase("MTR", "WA OR", "", "the coast from the Oregon-California border to the Canadian border")]
    [TestCase("MTR", "AKZ787,795", "", "the coast from Samalga Pass, Alaska, to Amchitka Pass, Alaska")]
    [TestCase("MTR", "WAZ503 ORZ021 AKZ787", "", "parts of the coast of Alaska, Oregon and Washington")]
    [TestCase("MTR", "HI", "", "coastal areas of the Hawaiian Islands")]
    [TestCase("MTR", "ORZ002", "", "the coast from the Douglas-Lane line, Oregon, to Cascade Head, Oregon")]
    public void Another_coast(string office, string warned, string advised, string words)
    {
        var area = Under(office, warned, advised);
        Assert.That(area.Phrases.Full(area.Elsewhere), Is.EqualTo(words));
    }

    [TestCase("CAZ529,530,509", "Monterey")]
    [TestCase("CAZ529,530,512", "Monterey, Santa Cruz")]
    public void A_county_goes_without_saying_only_if_the_stretches_take_in_all_of_its_warned_coast(string warned, string counties)
    {
        var taken = Under("MTR", warned, "").Here.Counties.Where(county => county.IsOnStretches);
        Assert.That(string.Join(", ", taken.Select(county => county.County.Name)), Is.EqualTo(counties));
    }

    [TestCase("MTR", "CAZ529", "Ragged Point", "Davenport", "from Ragged Point, California, to Davenport, California")]
    [TestCase("MTR", "CAZ529", "Nowhere", "Davenport", null)]
    [TestCase("MTR", "CAZ529,006", "Ragged Point", "Davenport", null)]
    [TestCase("LOX", "CAZ354", "Mexican Border", "Rincon Point", NorthOfSanDiego)]
    [TestCase("LOX", "CAZ354", "Rincon Point", "Mexican Border", NorthOfSanDiego)]
    [TestCase("AFC", "AKZ787", "Samalga Pass", "Amchitka Pass", "from Samalga Pass, Alaska, to Amchitka Pass, Alaska")]
    public void The_centers_word_fills_a_stretch_and_no_more(string office, string warned, string from, string to, string? words)
    {
        var area = new WarnedArea(office, Naming(warned, from, to));
        Assert.That(area.Phrases.Stretches(area.Here), Is.EqualTo(words));
    }

    [Test]
    public void The_centers_word_does_not_fill_a_county_whose_coast_it_lists_in_part()
    {
        var area = new WarnedArea("MTR", Naming("CAZ509", "Davenport", "Gualala River"));
        Assert.That(area.Phrases.Full(area.Here), Does.Contain("part of San Mateo County"));
    }

    [Test]
    public void The_centers_word_lapses_once_a_part_of_the_stretch_has_been_cancelled()
    {
        var cancellation = Sample.At(30, Sample.Cancel(Warning, "CAZ530"));
        var area = new WarnedArea("MTR", Naming("CAZ529,530", "Ragged Point", "Davenport"), cancellation, Sample.Information(40));
        Assert.That(area.Phrases.Stretches(area.Here), Is.Null);
    }

    [Test]
    public void A_telephoned_warning_is_never_said_to_end_at_a_break_point()
    {
        var area = new WarnedArea("MTR", Sample.At(0, Set(Advisory, "OR")), Sample.Call(5, Warning, zones: "CAZ529,530"));
        Assert.That(area.Phrases.Stretches(area.Here), Is.Null);
    }

    private static Bulletin Naming(string warned, string from, string to)
    {
        var stretch = new CoastStretch(new PlaceName(from, null), new PlaceName(to, null));
        return Sample.At(0, Set(Warning, warned) with { Coast = [stretch] });
    }

    private static WarnedArea Under(string office, string warned, string advised) =>
        new(office, Sample.At(0, Set(Warning, warned), Set(Advisory, advised)));
}
