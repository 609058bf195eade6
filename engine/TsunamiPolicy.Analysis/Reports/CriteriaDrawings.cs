using TsunamiPolicy.Analysis.Differences;
using static TsunamiPolicy.Analysis.Reports.DiffHtml;

namespace TsunamiPolicy.Analysis.Reports;

/// <summary>The criteria as a chart and their areas as a map, before and after, in HTML.</summary>
internal static class CriteriaDrawings
{
    private const int MapWidth = 440;
    private const int Margin = 30;
    private const int Colours = 6;

    /// <summary>In hundredths of a degree, as the facts count.</summary>
    private static readonly int[] GridSteps = [50, 100, 200, 500, 1000, 2000];

    public static string Of(PolicyDifference difference)
    {
        if (difference.Chart is not { } chart || difference.Before.Areas.Count + difference.After.Areas.Count == 0)
        {
            return "";
        }

        var table = chart.Before.Count + chart.After.Count > 0 ? Chart(chart) : "";
        var maps = Map(difference, difference.Before, "Before") + Map(difference, difference.After, "After");
        return $"<section class=\"drawings\"><h2>The criteria at a glance</h2>{table}<div class=\"maps\">{maps}</div></section>";
    }

    private static string Chart(CriteriaChart chart)
    {
        var rows = chart.Before.Concat(chart.After).ToList();
        var first = chart.Bands.Count > 1 && rows.TrueForAll(row => row.Cells[0] is [ExpectedProduct.None]) ? 1 : 0;
        var bands = Enumerable.Range(first, chart.Bands.Count - first).ToList();
        var head = string.Concat(bands.Select(band => $"<th scope=\"col\">{Label(chart.Bands[band])}</th>"));
        var body = rows.Select(row => row.Area).Distinct().Select(area =>
        {
            List<ChartRow> before = [.. chart.Before.Where(row => row.Area == area)],
            after = [.. chart.After.Where(row => row.Area == area)];
            var depths = before.Concat(after).Select(row => row.Depth?.ToString()).Distinct().ToList();
            return string.Concat(depths.Where(depth => depth is not null || depths.Count == 1).Select(depth =>
            {
                ChartRow? At(List<ChartRow> side) => side.Find(row => row.Depth is null || $"{row.Depth}" == depth);
                var (was, now) = (At(before), At(after));
                return $"<tbody><tr><th scope=\"rowgroup\" rowspan=\"2\">{Escape(area)}"
                    + $"{(depth is null ? "" : $"<br><small>{Escape(depth)}</small>")}</th>"
                    + $"<th scope=\"row\">before</th>{Cells(was, now, bands)}</tr>"
                    + $"<tr><th scope=\"row\">after</th>{Cells(now, was, bands)}</tr></tbody>";
            }));
        });
        return "<div class=\"scroll\"><table class=\"chart\"><caption>The product expected of the center, "
            + "with every question at its assumed answer. "
            + $"Changes are in bold.</caption><thead><tr><th scope=\"col\" colspan=\"2\">Magnitude</th>{head}</tr></thead>"
            + $"{string.Concat(body)}</table></div>";
    }

    private static string Cells(ChartRow? row, ChartRow? other, List<int> bands)
    {
        if (row is null)
        {
            return $"<td colspan=\"{bands.Count}\" class=\"none\">no such area</td>";
        }

        return string.Concat(bands.Select(band => Cell(row.Cells[band], other?.Cells[band] ?? [ExpectedProduct.None])));
    }

    private static string Cell(IReadOnlyList<ExpectedProduct> products, IReadOnlyList<ExpectedProduct> inOtherVersion)
    {
        var style = products.FirstOrDefault(ExpectedProduct.None).Word() + Words.If(!products.SequenceEqual(inOtherVersion), " differs");
        return $"<td class=\"{style}\">{Words.List(products.Select(product => product.Word().Replace('-', ' ')), "or")}</td>";
    }

    private static string Label(RangeTest band) => (band.Fact.Format(band.Lowest), band.Fact.Format(band.Highest)) switch
    {
        var (lowest, _) when band.IsOpenAbove => $"{lowest} and up",
        var (_, highest) when band.IsOpenBelow => $"up to {highest}",
        var (lowest, highest) => lowest == highest ? lowest : $"{lowest} to {highest}",
    };

    // Both maps show the same ground: that of the areas which both versions have, so that a new ocean-wide one does not dwarf them.
    private static string Map(PolicyDifference difference, Policy policy, string side)
    {
        var versions = difference.Before.Areas.Concat(difference.After.Areas).GroupBy(area => area.Condition.Name).ToList();
        var framed = versions.Where(same => same.Count() > 1 || versions.TrueForAll(other => other.Count() == 1))
            .SelectMany(same => same.SelectMany(area => area.Boxes)).ToList();
        int west = framed.Min(box => box.Longitude.Lowest), east = framed.Max(box => box.Longitude.Highest);
        int south = framed.Min(box => box.Latitude.Lowest), north = framed.Max(box => box.Latitude.Highest);
        var span = Math.Max(100, Math.Max(east - west, north - south));
        (west, east, south, north) = (west - (span / 12), east + (span / 12), south - (span / 12), north + (span / 12));
        var scale = Math.Max(east - west, north - south);
        int X(int steps) => Margin + ((Math.Clamp(steps, west, east) - west) * MapWidth / scale);
        int Y(int steps) => (north - Math.Clamp(steps, south, north)) * MapWidth / scale;
        string Rectangle(Box box, string style) =>
            $"<rect class=\"{style}\" x=\"{X(box.Longitude.Lowest)}\" y=\"{Y(box.Latitude.Highest)}\" "
            + $"width=\"{X(box.Longitude.Highest) - X(box.Longitude.Lowest)}\""
            + $" height=\"{Y(box.Latitude.Lowest) - Y(box.Latitude.Highest)}\"/>";
        string Colour(Area area) => $"area{versions.FindIndex(same => same.Key == area.Condition.Name) % Colours}";

        var step = GridSteps.FirstOrDefault(each => span / each <= 8, 6000);
        IEnumerable<int> Ticks(int from, int to) =>
            Enumerable.Range((from / step) - 1, ((to - from) / step) + 3).Select(n => n * step).Where(at => at > from && at < to);

        // An area is drawn under those that it excepts.
        var areas = policy.Areas.OrderByDescending(area => Condition.Within([area.Condition]).Count(part => part is NamedCondition))
            .ToList();
        var moved = policy == difference.After
            ? difference.Before.Areas.Where(was => areas.Exists(now => now.Condition.Name == was.Condition.Name))
                .SelectMany(was => was.Boxes).ExceptBy(areas.SelectMany(now => now.Boxes).Select(box => $"{box}"), box => $"{box}").ToList()
            : [];
        string[] shapes =
        [
            .. areas.SelectMany(area => area.Boxes.Select(box => Rectangle(box, Colour(area)))),
            .. Ticks(west, east)
            .Select(at =>
                $"<path d=\"M{X(at)} 0V{Y(south)}\"/>"
                    + $"<text x=\"{X(at)}\" y=\"{Y(south) + 14}\" text-anchor=\"middle\">{Facts.Longitude.Format(at)}</text>"),
            .. Ticks(south, north)
            .Select(at =>
                $"<path d=\"M{Margin} {Y(at)}H{X(east)}\"/>"
                    + $"<text x=\"{Margin - 3}\" y=\"{Y(at) + 4}\" text-anchor=\"end\">{Facts.Latitude.Format(at)}</text>"),
            .. moved.Select(box => Rectangle(box, "moved")),
        ];
        var key = policy.Areas.Select(area =>
            $"<li><span class=\"{Colour(area)}\"></span><b>{Escape(area.Condition.Name)}</b> {Escape(string.Join("; ", area.Boxes))}</li>");
        return $"<figure><figcaption>{side}: {Escape(policy.Version)}"
            + $"{(moved.Count > 0 ? ". Dashes show where a box was." : "")}</figcaption>"
            + $"<svg viewBox=\"0 0 {MapWidth + Margin + 2} {Y(south) + 18}\" role=\"img\" "
            + $"aria-label=\"The areas of {Escape(policy.Version)}\">"
            + $"{string.Concat(shapes)}</svg>"
            + $"<ul>{string.Concat(key)}</ul></figure>";
    }
}
