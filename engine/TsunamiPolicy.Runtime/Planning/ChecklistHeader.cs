using NodaTime;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Fills in the top of a checklist.</summary>
/// <param name="alerts">Those that the checklist is to be followed for.</param>
/// <param name="words">English, as the checklists are.</param>
internal sealed class ChecklistHeader(IReadOnlyList<AlertContent> alerts, TextContent content, Vocabulary? words)
{
    public IReadOnlyList<HeaderLine> Of(Checklist checklist) =>
        [.. checklist.Header.Select(field => new HeaderLine(field, ValueOf(field)))];

    private static string LevelOf(AlertContent alert) => alert.Level.Word() + (alert.Change == Change.Cancelled ? " cancelled" : "");

    private string? ValueOf(ChecklistField field) => field switch
    {
        ChecklistField.Level => alerts.Count == 0 ? null : Words.List(alerts.Select(LevelOf), "and"),
        ChecklistField.Issued => Time(content.Bulletin?.StatedIssue),
        ChecklistField.ValidUntil => Time(alerts.Max(alert => alert.Expires)),
        ChecklistField.Area => Area(),
        ChecklistField.Initials => content.Local.Name,
        _ => throw new ArgumentOutOfRangeException(nameof(field)),
    };

    private string? Area()
    {
        if (words is null || alerts.Count == 0)
        {
            return null;
        }

        var phrases = new AreaPhrases(new PhraseWriter(words, content), LanguageCode.English, LocalWords.None);
        if (alerts is [var only])
        {
            return phrases.Full(only.Area);
        }

        return string.Join("; ", alerts.Select(alert => $"{phrases.Full(alert.Area)} ({LevelOf(alert)})"));
    }

    private string? Time(DateTimeOffset? time)
    {
        if (time is not { } known)
        {
            return null;
        }

        var local = Instant.FromDateTimeOffset(known).InZone(content.TimeZone);
        return $"{local.ToDateTimeUnspecified():yyyy-MM-dd HH:mm} {local.GetZoneInterval().Name}";
    }
}
