namespace TsunamiPolicy.Model.Text;

/// <summary>Rows for a spreadsheet, in which outside text stays text.</summary>
internal static class CsvText
{
    public static string Of(IEnumerable<string[]> rows) =>
        string.Concat(rows.Select(cells => string.Join(',', cells.Select(Quote)) + "\r\n"));

    private static string Quote(string text)
    {
        var plain = string.Concat(text.Where(mark => mark == '\n' || !char.IsControl(mark)));

        // A spreadsheet runs a cell that begins like a formula, unless an apostrophe comes first.
        if (plain.TrimStart() is ['=' or '+' or '-' or '@', ..])
        {
            plain = $"'{plain}";
        }

        return $"\"{plain.Replace("\"", "\"\"")}\"";
    }
}
