using System.Text;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Yaml;

/// <summary>The text with an editor's tabs, bullets and quotes undone, and the way back to places in the original.</summary>
internal sealed class TidiedYaml
{
    private readonly List<int> origins = [];

    private TidiedYaml(string original, int tabWidth)
    {
        var text = new StringBuilder(original.Length);
        var indent = 0;
        var inIndent = true;
        for (var i = 0; i < original.Length; i++)
        {
            var (character, count) = original[i] switch
            {
                '\t' => (' ', inIndent ? tabWidth - (indent % tabWidth) : 1),
                '\u2013' or '\u2014' or '\u2022' when inIndent => ('-', 1),
                var other => (other, 1),
            };
            text.Append(character, count);
            for (var copy = 0; copy < count; copy++)
            {
                origins.Add(i);
            }

            inIndent = character == '\n' || (inIndent && character == ' ');
            indent = character == '\n' ? 0 : indent + count;
        }

        origins.Add(original.Length);
        Text = text.ToString();
    }

    public string Text { get; }

    /// <summary>The likeliest first. A file with no tab and no curly quote has just one.</summary>
    public static IEnumerable<TidiedYaml> Readings(string original)
    {
        int[] tabWidths = original.Contains('\t') ? [4, 2, 8] : [4];
        return new[] { TextDecoder.StraightenQuotes(original), original }.Distinct()
            .SelectMany(text => tabWidths.Select(width => new TidiedYaml(text, width)));
    }

    public int Origin(long index) => origins[(int)Math.Clamp(index, 0, origins.Count - 1)];
}
