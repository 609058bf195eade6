using System.Text.RegularExpressions;
using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Radio;

/// <summary>The radio messages of the products that the policy puts on the air.</summary>
internal sealed partial class StatementMessages(Plan plan, RadioRelease release, Atlas atlas, RadioRouting routing, RadioIds ids)
{
    private static readonly TimeSpan UsualLife = TimeSpan.FromHours(1);

    public IEnumerable<RadioMessage> Make()
    {
        foreach (var product in plan.Products.Where(product => product.OnAir && product.Text.Length > 0))
        {
            var areas = Counties().Where(county => routing.Reached([county], product.Language).Any()).ToList();
            if (areas.Count > 0)
            {
                yield return Message(product, areas);
            }
        }
    }

    /// <summary>A product's sentences, without the headings, zone lists, time stamps and marks that are only for machines.</summary>
    private static string Spoken(string product)
    {
        var paragraphs = product.Split("\n\n", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Where(paragraph => !HeadingOrZones().IsMatch(paragraph))
            .Select(Sentences);
        return string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0));
    }

    private static string Sentences(string paragraph)
    {
        var lines = paragraph.Split('\n').Where(line => line is not ("$$" or "&&")).ToList();

        // The lines above a time stamp are titles, and not one wrapped sentence.
        if (lines.RemoveAll(TimeStamp().IsMatch) > 0)
        {
            return string.Join(' ', lines.Select(title => $"{title}."));
        }

        // Three dots stand around a headline and after a label, a star starts a section, and a dash starts an item of a list.
        var marked = string.Join('\n', lines).Replace("\n- ", "...", StringComparison.Ordinal);
        var sentences = marked.Split("...").Select(part => Words.OneLine(part).TrimStart('*', '-', '.', ' '));
        return string.Join(' ', sentences.Where(sentence => sentence.Length > 0).Select(WithFullStop));
    }

    private static string WithFullStop(string sentence) => char.IsLetterOrDigit(sentence[^1]) ? $"{sentence}." : sentence;

    [GeneratedRegex(@"^([A-Z]{4}(\d\d|ii) [A-Z]{4} \d{6}|[A-Z]{2}[CZ]\d{3}[->])", RegexOptions.IgnoreCase)]
    private static partial Regex HeadingOrZones();

    [GeneratedRegex(@"^\d{3,4} [AP]M [A-Za-z]{3,4} .*\d{4}$")]
    private static partial Regex TimeStamp();

    // Those of the office's alerts, or with none its whole coast.
    private IEnumerable<LocationCode> Counties()
    {
        var alerted = plan.Alerts.SelectMany(alert => alert.Zones).Select(atlas.Find).OfType<Zone>().Where(zone => !zone.IsMarine).ToList();
        var zones = alerted.Count > 0 ? alerted : new OfficeArea(plan.Office, atlas).Coast;
        return zones.SelectMany(zone => zone.Counties).Distinct().Order();
    }

    private RadioMessage Message(Product product, List<LocationCode> areas) => new()
    {
        Label = product.Label,
        Kind = RadioMessageKind.Statement,
        Level = Level.Information,
        Language = product.Language,
        Id = ids.Of(product),
        Areas = areas,
        Transmitters = [.. routing.Reached(areas, product.Language).Select(transmitter => transmitter.Id)],
        Expires = release.AllBroadcasts.Select(broadcast => broadcast.Expires).Append(plan.At + UsualLife).Max(),
        Text = Spoken(product.Text),
    };
}
