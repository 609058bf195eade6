using System.Text.RegularExpressions;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>Alerts and coasts as they are given in words.</summary>
internal static partial class CoastParser
{
    private const int MostStretches = 50;
    private const int LongestSentence = 800;
    private const int LongestList = 6000;

    /// <summary>Before this day an "advisory" was for information only.</summary>
    private static readonly DateTimeOffset AdvisoryRedefined = new(2008, 2, 12, 0, 0, 0, TimeSpan.Zero);

    public static IReadOnlyList<CoastStretch> Stretches(NormalisedText text)
    {
        List<CoastStretch> stretches = [];
        for (var match = FromTo().Match(text.Upper); match.Success && stretches.Count < MostStretches; match = match.NextMatch())
        {
            if (PlaceNames.Leading(text[match.Groups["from"]]) is { } from && PlaceNames.Leading(text.Window(match.End(), 120)) is { } to)
            {
                stretches.Add(new(from, to));
            }
        }

        return stretches;
    }

    /// <summary>One entry for each level that is set and each that is cancelled, however often the text repeats it.</summary>
    public static IReadOnlyList<Headline> Headlines(NormalisedText text, DateTimeOffset issued)
    {
        List<Headline> found = [];
        for (var match = Announcement().Match(text.Upper); match.Success;)
        {
            var next = match.NextMatch();
            var rest = text[match.End()..(next.Success ? next.Index : text.Length)];
            var level = LevelNamed(match.Groups["level"].Value, issued);
            var bare = new Headline(level, match.Groups["cancelled"].Success, [], []);
            found.Add(bare);
            if (ListStart().IsMatch(rest.Upper))
            {
                found.AddRange(ListItems(bare, rest));
            }
            else
            {
                found.Add(Sentence(bare, rest));
            }

            match = next;
        }

        return Merge(found);
    }

    public static Level LevelNamed(string word, DateTimeOffset issued) => word switch
    {
        "WARNING" or "AVISO" => Level.Warning,
        "WATCH" or "VIGILANCIA" => Level.Watch,
        _ => issued < AdvisoryRedefined ? Level.Information : Level.Advisory,
    };

    public static IReadOnlyList<Headline> Merge(IEnumerable<Headline> headlines) =>
    [
        .. headlines.Where(headline => headline.Level != Level.Information)
            .GroupBy(headline => $"{headline.Level}{headline.IsCancelled}")
            .Select(same => same.First() with
            {
                Coast = [.. same.SelectMany(each => each.Coast).Distinct()],
                Areas = [.. same.SelectMany(each => each.Areas).Distinct()],
            }),
    ];

    private static Headline Sentence(Headline bare, NormalisedText rest)
    {
        rest = rest.Window(0, LongestSentence);
        var end = SentenceEnd().Match(rest.Upper);

        // The Pacific center also writes three dots for a comma.
        while (end.Value == "..." && RegionNames.At(rest.Upper, end.End() + 1) is not null)
        {
            end = end.NextMatch();
        }

        var sentence = end.Success ? rest[..end.Index] : rest;
        return bare with { Coast = Stretches(sentence), Areas = Areas(sentence.Before(FromTo())) };
    }

    private static IEnumerable<Headline> ListItems(Headline bare, NormalisedText rest)
    {
        var list = rest.Window(0, LongestList).Before(ListEnd());
        for (var match = ListItem().Match(list.Upper); match.Success; match = match.NextMatch())
        {
            var item = list[match.Groups["item"]];
            var label = item.Before(LabelEnd());
            var coast = item[label.Length..].Trim(' ', ',', '-');
            var stretches = Stretches(coast) is [_, ..] named ? named : Stretches(NormalisedText.From("from " + coast.LaidOut));
            var areas = Areas(label) is [_, ..] known ? known : [PlaceNames.Title(label.FirstLine())];
            yield return bare with { Coast = stretches, Areas = [.. areas.Where(area => area.Length > 0)] };
        }
    }

    private static IReadOnlyList<string> Areas(NormalisedText text) => [.. RegionNames.In(text.Upper).Select(mention => mention.Name)];

    [GeneratedRegex("""
        (?<!\b(?:NO|IF|WHEN|UNTIL|UNLESS|OR|SI)\ (?:-\ |AN?\ |THE\ |UNA?\ )?|\bNO\ HAY\ (?:UNA?\ )?)\b
        (?: TSUNAMI\ (?<level>WARNING|ADVISORY|WATCH)\ (?:(?:IS|HAS\ BEEN|REMAINS|CONTINUES)\ )?(?:NOW\ |STILL\ |CURRENTLY\ )?
              (?:IN\ EFFECT|ISSUED|MODIFIED|EXPANDED|EXTENDED|(?<cancelled>CANCELL?ED|ENDED|LIFTED))
          | (?<level>AVISO|ADVERTENCIA|VIGILANCIA)\ DE\ TSUNAMI\ (?:(?:ESTA|AHORA|PERMANECE|CONTINUA|SIGUE|HA|SIDO|FUE|QUEDA)\ ){0,3}
              (?:EN\ EFECTO|EN\ VIGOR|(?<cancelled>CANCELAD[AO])) )\b
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Announcement();

    [GeneratedRegex(@"\b(?:FROM|BETWEEN AND INCLUDING|DESDE) (?<from>.{3,140}?) (?:TO|HASTA) ")]
    private static partial Regex FromTo();

    [GeneratedRegex(@"\.\.\.|(?<=[A-Z]{5}|\)|MAINE|GUAM)\.(?: |$)|\*|\$\$")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"^ (?:FOR|PARA)[;:.]{0,3} \*")]
    private static partial Regex ListStart();

    [GeneratedRegex(@"\bTSUNAMI\b|\bFOR OTHER\b|\bPARA OTRAS\b|---|\$\$")]
    private static partial Regex ListEnd();

    [GeneratedRegex(@"\* ?(?<item>[^*]{1,600})")]
    private static partial Regex ListItem();

    [GeneratedRegex(@",| - |\.\.\.| FROM | DESDE ")]
    private static partial Regex LabelEnd();
}
