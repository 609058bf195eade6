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

    // Places in that order.
    private const int StateCell = 0;
    private const int ZoneNumberCell = 1;
    private const int OfficeCell = 2;
    private const int ZoneNameCell = 3;
    private const int CountyNameCell = 5;
    private const int FipsCell = 6;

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
            var zone = ZoneId.TryParse($"{cells[StateCell]}Z{Pad(cells[ZoneNumberCell], 3)}");
            var office = OfficeId.TryParse(cells[OfficeCell]);

            // A code is padded only when a column follows it, for the last line of a cut-off file can end within one.
            var isWhole = columns[FipsCell] < fields.Length - 1 || index < lines.Length - 1 || cells[FipsCell].Length >= 5;
            var county = isWhole && cells[FipsCell].Length >= 4 ? LocationCode.TryParse(Pad(cells[FipsCell], 6)) : null;
            var problem = (zone, office, county, cells[ZoneNameCell]) switch
            {
                (null, _, _, _) => $"'{cells[StateCell]}' and '{cells[ZoneNumberCell]}' are not a state and a zone number",
                (_, null, _, _) => $"'{cells[OfficeCell]}' is not an office",
                (_, _, null, _) => $"'{cells[FipsCell]}' is not a county's FIPS code",
                (_, _, _, "") => "the zone has no name",
                _ => null,
            };
            if (problem is null)
            {
                rows.Add(new ZoneRow(zone!, office!, cells[ZoneNameCell], county!, cells[CountyNameCell]));
            }
            else
            {
                skipped.Add(new SkippedRow($"{source.Name}:{index + 1}: {problem}, so the row was left out.", office, zone));
            }
        }

        if (rows.Count == 0)
        {
            throw new InputException(
                $"{source.Name}: no row has the columns of the NWS zone-county file, as in CA|506|MTR|North Bay|CA506|Napa|06055"
                + string.Concat(skipped.Take(1).Select(row => $"\n{row.Message}")));
        }

        return new ZoneCountyFile(rows, skipped);
    }

    // A spreadsheet drops leading zeros, and can add a fraction or an apostrophe.
    private static string Pad(string number, int digits)
    {
        if (number.Length == 0)
        {
            return "";
        }

        var whole = number.EndsWith(".0", StringComparison.Ordinal) ? number[..^2] : number;
        return whole.TrimStart('\'').PadLeft(digits, '0');
    }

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
