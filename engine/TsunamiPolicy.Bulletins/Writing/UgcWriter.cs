using System.Globalization;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Bulletins.Writing;

internal static class UgcWriter
{
    public const int LineWidth = 69;

    /// <summary>CAZ006-505>509-ORZ021-051949-, sorted, and wrapped only after a dash.</summary>
    public static string Write(IEnumerable<ZoneId> zones, DateTimeOffset expires)
    {
        var sorted = zones.Distinct().Order().ToList();
        List<string> groups = [];
        for (var first = 0; first < sorted.Count; first++)
        {
            var last = first;
            while (last + 1 < sorted.Count && Follows(sorted[last + 1], sorted[last]))
            {
                last++;
            }

            var start = first > 0 && sorted[first - 1].State == sorted[first].State ? Digits(sorted[first]) : sorted[first].ToString();

            // Two neighbours are as short written out.
            if (last - first > 1)
            {
                groups.Add($"{start}>{Digits(sorted[last])}-");
                first = last;
            }
            else
            {
                groups.Add($"{start}-");
            }
        }

        groups.Add(expires.UtcDateTime.ToString("ddHHmm-", CultureInfo.InvariantCulture));
        return string.Join('\n', Words.Wrap(groups, LineWidth, separator: ""));
    }

    private static bool Follows(ZoneId zone, ZoneId before) => zone.State == before.State && zone.Number == before.Number + 1;

    private static string Digits(ZoneId zone) => zone.ToString()[3..];
}
