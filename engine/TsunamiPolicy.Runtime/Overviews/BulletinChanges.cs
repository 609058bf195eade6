using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Overviews;

/// <summary>Says which levels one bulletin began, changed or ended.</summary>
/// <param name="local">The alerts that concern the office, as the bulletin left them.</param>
internal sealed class BulletinChanges(OfficeArea area, IReadOnlyList<LocalAlert> local)
{
    private const int MostNames = 3;

    private readonly List<LocalAlert> changed = [.. local.Where(alert => alert.Alert.IsListed && alert.Change != Change.Continued)];

    public IReadOnlyDictionary<ZoneId, Change> Zones => changed.ToDictionary(alert => alert.Zone.Id, alert => alert.Change);

    /// <param name="isCoastKnown">False when the bulletin may have changed more than could be read.</param>
    /// <param name="revisions">Sentences about its other facts.</param>
    public string? Line(bool isCoastKnown, IEnumerable<string> revisions)
    {
        if (local.Count > 0 && changed.Count(alert => alert.Change == Change.New) == local.Count)
        {
            return $"New {Words.List(local.Select(alert => alert.Level.Word()).Distinct(), "and")}.";
        }

        var alike = changed.GroupBy(alert => (alert.State, alert.Alert.Previous));
        var sentences = alike.Select(alerts => Sentence([.. alerts])).ToList();
        if (sentences.Count > 0)
        {
            return string.Join(' ', sentences.Concat(revisions));
        }

        return isCoastKnown && local.Count > 0 ? string.Join(' ', revisions.Prepend("Same level and area.")) : null;
    }

    private string Sentence(List<LocalAlert> alerts)
    {
        var first = alerts[0];
        var level = first.Level.Word();
        var what = first switch
        {
            { IsCancelled: true } => $"{level} cancelled",
            { Alert.Previous: { } previous } => $"{previous.Word()} {first.Change.Word()} to {level}",
            _ => $"new {level}",
        };
        var where = alerts.Count == local.Count ? "" : $" for {CountyList.Of(area, alerts.ConvertAll(alert => alert.Zone), MostNames)}";
        return $"{Words.Capitalise(what)}{where}.";
    }
}
