using System.Text.RegularExpressions;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins.Wording;

/// <summary>
/// Any sentence that speaks of an alert in effect, however it is put. This catches what the usual headlines miss, so that no warning
/// passes as information.
/// </summary>
/// <param name="Headlines">The alerts that are, or may be, for a coast of the United States.</param>
/// <param name="Elsewhere">The first sentence that puts an alert on some other coast.</param>
internal sealed partial record AlertMentions(IReadOnlyList<Headline> Headlines, string? Elsewhere)
{
    private const int MostMentions = 200;
    private const int LongestLead = 160;
    private const int LongestRest = 300;

    public static AlertMentions None { get; } = new([], null);

    /// <param name="mayAlert">False for advice to other countries, all of whose alerts are elsewhere.</param>
    public static AlertMentions Find(NormalisedText text, DateTimeOffset issued, bool mayAlert)
    {
        List<Headline> headlines = [];
        string? elsewhere = null;
        var match = Mention().Match(text.Upper);
        for (var count = 0; match.Success && count < MostMentions; count++, match = match.NextMatch())
        {
            var lead = LeadOf(text, match);
            var rest = text.Window(match.Index, LongestRest).Before(SentenceEnd());
            var level = CoastParser.LevelNamed(match.Groups["level"].Value, issued);
            if (level == Level.Information || IsDenied(lead, text[match], rest))
            {
                continue;
            }

            var places = RegionNames.In(rest.Upper).Select(mention => mention.Name).ToList();
            var isAbroad = !places.Exists(RegionNames.IsServed) && (places.Count > 0 || OtherCoast().IsMatch(rest.Upper));
            if (isAbroad || !mayAlert)
            {
                elsewhere ??= $"{lead.Upper}{rest.Upper}".Trim();
            }
            else
            {
                headlines.Add(new Headline(level, IsCancelled: false, CoastParser.Stretches(rest), places));
            }
        }

        return new AlertMentions(CoastParser.Merge(headlines), elsewhere);
    }

    /// <summary>A headline says more of its level than a passing sentence does.</summary>
    public IReadOnlyList<Headline> AddedTo(IReadOnlyList<Headline> announced) =>
        [.. announced, .. Headlines.Where(mentioned => announced.All(headline => headline.Level != mentioned.Level))];

    private static NormalisedText LeadOf(NormalisedText text, Match match)
    {
        var before = text[Math.Max(0, match.Index - LongestLead)..match.Index];
        var lastEnd = LastSentenceEnd().Match(before.Upper);
        return lastEnd.Success ? before[lastEnd.End()..] : before;
    }

    private static bool IsDenied(NormalisedText lead, NormalisedText mention, NormalisedText rest) =>
        DenyingLead().IsMatch(lead.Upper) || Denial().IsMatch(mention.Upper) || Ending().IsMatch(rest.Upper);

    // Either the alert and then its state, or a verb and then the alert. The centers' own name is no warning.
    [GeneratedRegex("""
        \b(?<level>WARNING|ADVISORY|ADVISORIES|WATCH|AVISO|ADVERTENCIA|VIGILANCIA)(?:E?S)?\b(?!\ (?:CENTER|CENTRE|SYSTEM|AND\ MITIGATION))
          (?: (?:\ [-A-Z/,]{1,20}){0,10}?\ (?:IN\ EFFECT|IN\ FORCE|EN\ EFECTO|EN\ VIGOR|VIGENTE)
            | (?:\ [-A-Z/,]{1,20}){0,6}?
              \ (?:(?:IS|ARE|HAS\ BEEN|HAVE\ BEEN|WAS)\ (?:[A-Z]{1,12}\ )?(?:ISSUED|POSTED|DECLARED)|CONTINUES|REMAINS)
            | (?<=\b(?:(?:HAS|HAVE)\ ISSUED|IS\ ISSUING|(?:IS|ARE|REMAINS?)\ (?:NOW\ |STILL\ )?UNDER|UPGRADED\ TO)\ (?:[-A-Z]{1,15}\ ){0,4}
                  TSUNAMI\ [A-Z]{5,10}) )\b
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Mention();

    // "No tsunami threat" denies the threat and not the alert that follows, so a denial must stand right before the list of alerts.
    [GeneratedRegex("""
        \b(?:NO|NOT|NEITHER|NOR|NINGUNA?)
          (?:[-\ ,./]{1,4}(?:REPEAT|NO|AN?|ANY|IN|UNDER|THE|OR|NOR|AND|TSUNAMI|WARNINGS?|WATCH(?:ES)?|ADVISORY|ADVISORIES|ISSUED
                           |HAY|UNA?|DE|NI|O|AVISO|ADVERTENCIA|VIGILANCIA)){0,12}[-\ ,./]{1,4}$
        | \b(?:IF|WHEN|WHENEVER|UNTIL|UNLESS|SHOULD|WHETHER|COULD|MAY|MIGHT|SI|CUANDO)\b[^,]{0,80}$
        | \b(?:MEANS?|INDICATES?)\ THAT\b
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DenyingLead();

    [GeneratedRegex(@"\b(?:NOT|NO|IF|WHEN|UNLESS|MAY|COULD|MIGHT|WOULD|MEANS?|INDICATES?)\b")]
    private static partial Regex Denial();

    [GeneratedRegex(@"\b(?:IS|ARE|BEEN|WAS)(?: NOW)? (?:CANCELL?ED|ENDED|LIFTED)\b(?!.*\bIN EFFECT)")]
    private static partial Regex Ending();

    [GeneratedRegex(@"\b(?:OTHER|ANOTHER|ELSEWHERE|PARTS? OF THE (?:PACIFIC|ATLANTIC|CARIBBEAN|OCEAN))\b")]
    private static partial Regex OtherCoast();

    [GeneratedRegex(@"(?<=[A-Z]{4}|\))\.(?: |$)|\.\.\.(?= ?$| \.\.\.)|\*|\||\$\$|\bAN EARTHQUAKE\b|\bEVALUATION\b|---"
        + @"|(?: \.\.\.)? A TSUNAMI (?:WARNING|ADVISORY|WATCH) IS\b")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"(?<=[A-Z]{2}|\d|\))\. | \.\.\.|\*|\||---|\bEVALUATION (?!OF\b)", RegexOptions.RightToLeft)]
    private static partial Regex LastSentenceEnd();
}
