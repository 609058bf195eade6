using Microsoft.VisualBasic.FileIO;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Catalog.Importing;

internal sealed record ZoneRow(ZoneId Zone, OfficeId Office, string Name, LocationCode County, string CountyName);

/// <summary>A row that could not be read, with what could be made out of it.</summary>
internal sealed record SkippedRow(string Message, OfficeId? Office, ZoneId? Zone);

/// <summary>The NWS zone-county file, as published or as a spreadsheet saved it.</summary>
internal sealed record ZoneCountyFile(IReadOnlyList<ZoneRow> Rows, IReadOnlyList<SkippedRow> Skipped)
{
    // The published file has no heading, and these columns in this order. Copies head them in several ways.
    private static readonly string[][] Headings =
    [
        ["state"], ["zone", "zonecode"], ["cwa", "cwaid"], ["name", "zonename"], ["statezone"], ["county", "countyname"],
        ["fips", "fipssame"],
    ];

    /// <exception cref="InputException">No row can be read.</exception>
    public static ZoneCountyFile Parse(SourceText source)
    {
        var lines = TextDecoder.StraightenQuotes(source.Text).Split('\n');
        var delimiter = "|\t;,".MaxBy(mark => lines.Take(50).Count(line => line.Count(mark.Equals) >= Headings.Length - 2));
        int[] columns = [.. Enumerable.Range(0, Headings.Length)];
        List<ZoneRow> rows = [];
        List<SkippedRow> skipped = [];
        for (var index = 0; index < lines.Length; index++)
        {
            var fields = Split(lines[index], delimiter);
            if (fields.Count(field => field.Length > 0) < 2)
            {
                continue;
            }

            if (ColumnsOf(fields) is { } headed)
            {
                columns = headed;
                continue;
            }

            var cells = Array.ConvertAll(columns, column => column >= 0 && column < fields.Length ? fields[column] : "");
            var zone = ZoneId.TryParse($"{cells[0]}Z{Pad(cells[1], 3)}");
            var office = OfficeId.TryParse(cells[2]);

            // A code is padded only when a column follows it, for the last line of a cut-off file can end within one.
            var isWhole = columns[6] < fields.Length - 1 || index < lines.Length - 1 || cells[6].Length >= 5;
            var county = isWhole && cells[6].Length >= 4 ? LocationCode.TryParse(Pad(cells[6], 6)) : null;
            var fault = zone is null ? $"'{cells[0]}' and '{cells[1]}' are not a state and a zone number"
                : office is null ? $"'{cells[2]}' is not an office"
                : county is null ? $"'{cells[6]}' is not a county's FIPS code"
                : cells[3].Length == 0 ? "the zone has no name"
                : null;
            if (fault is null)
            {
                rows.Add(new ZoneRow(zone!, office!, cells[3], county!, cells[5]));
            }
            else
            {
                skipped.Add(new SkippedRow($"{source.Name}:{index + 1}: {fault}, so the row was left out.", office, zone));
            }
        }

        return rows.Count > 0 ? new ZoneCountyFile(rows, skipped) : throw new InputException(
            $"{source.Name}: no row has the columns of the NWS zone-county file, as in CA|506|MTR|North Bay|CA506|Napa|06055"
            + string.Concat(skipped.Take(1).Select(row => $"\n{row.Message}")));
    }

    // A spreadsheet drops leading zeros, and can add a fraction or an apostrophe.
    private static string Pad(string number, int digits) => number.Length == 0
        ? ""
        : (number.EndsWith(".0", StringComparison.Ordinal) ? number[..^2] : number).TrimStart('\'').PadLeft(digits, '0');

    private static int[]? ColumnsOf(string[] fields)
    {
        var words = Array.ConvertAll(fields, field => string.Concat(field.Where(char.IsAsciiLetter)).ToLowerInvariant());
        var columns = Array.ConvertAll(Headings, names => Array.FindIndex(words, names.Contains));
        return columns.Count(column => column >= 0) >= Headings.Length - 1 ? columns : null;
    }

    private static string[] Split(string line, char delimiter)
    {
        var fields = line.Split(delimiter);
        if (line.Contains('"'))
        {
            using var parser = new TextFieldParser(new StringReader(line)) { Delimiters = [$"{delimiter}"] };
            try
            {
                fields = parser.ReadFields() ?? fields;
            }
            catch (MalformedLineException)
            {
                // The published file does not quote, so a quotation mark there is part of a name.
            }
        }

        return Array.ConvertAll(fields, Words.OneLine);
    }
}
