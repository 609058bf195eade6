using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.EditChecks;

/// <summary>Finds what may be wrong with the edits of a plan.</summary>
internal sealed class EditChecker(EditedPlan edited, DeskEvent deskEvent, ActivePolicy active)
{
    // Two minutes, for a person who reads 150 words a minute.
    private const int MostCharacters = 1800;

    private CoastPlaces Places => field ??= CoastPlaces.Of(deskEvent.Current, active.Area);

    private bool IsReal => edited.Plan.Mode is Mode.Live or Mode.Uncertain;

    public IReadOnlyList<EditWarning> FindWarnings() =>
        [.. edited.Scripts.SelectMany(OfScript).Concat(edited.Products.SelectMany(OfProduct)).DistinctBy(warning => warning.Message)];

    private static string OnlyThisLanguage(IEnumerable<LanguageCode> unchanged) =>
        $"was changed, but not the one in {Words.List(unchanged.Select(DutyWords.NameOf), "or")}";

    private IEnumerable<EditWarning> OfScript(EditedScript script)
    {
        var text = edited.TextOf(script);
        if (!text.Part.IsEdited)
        {
            return [];
        }

        var broadcast = edited.FirstBroadcastOf(script);
        List<string> troubles = [];
        if (CheckOf(text) is { } check)
        {
            troubles.AddRange(check.WhatScriptLost(broadcast, deskEvent.Current.Standing.Select(alert => alert.Level).Distinct()));
            troubles.AddRange(WrongWords(check, mayClearPlaces: broadcast.IsCancellation));
        }

        if (broadcast.Script.Text.Length > MostCharacters || broadcast.RunsOver)
        {
            troubles.Add("runs over two minutes, and radios may cut it off");
        }

        if (UnchangedLanguagesOf(script) is [_, ..] unchanged)
        {
            troubles.Add(OnlyThisLanguage(unchanged));
        }

        return troubles.Select(trouble => EditWarning.Of(text, trouble));
    }

    private IEnumerable<EditWarning> OfProduct(EditedProduct product)
    {
        var changed = product.EditableTexts.Where(text => text.Part.IsEdited).ToList();
        var unchanged = product.EditableTexts.Select(text => text.Language).Except(changed.Select(text => text.Language)).ToList();
        var hasCancellation = deskEvent.Current.Local.Any(alert => alert.Change == Change.Cancelled);
        foreach (var text in changed)
        {
            List<string> troubles = CheckOf(text) is { } check ? [.. WrongWords(check, mayClearPlaces: hasCancellation)] : [];
            if (unchanged.Count > 0)
            {
                troubles.Add(OnlyThisLanguage(unchanged));
            }

            foreach (var trouble in troubles)
            {
                yield return EditWarning.Of(text, trouble);
            }
        }
    }

    private WordingCheck? CheckOf(EditableText text) =>
        active.Wording.PhrasesOf(text.Language) is { } phrases ? new WordingCheck(text, phrases) : null;

    private List<string> WrongWords(WordingCheck check, bool mayClearPlaces)
    {
        List<string> troubles = [.. check.WrongPlaces(Places, mayClearPlaces)];
        if (IsReal)
        {
            troubles.AddRange(check.TestWords());
        }

        return troubles;
    }

    /// <summary>The languages in which the script's transmitters carry the same news unedited.</summary>
    private List<LanguageCode> UnchangedLanguagesOf(EditedScript script) =>
    [
        .. (from own in edited.BroadcastsOf(script)
            from other in edited.Plan.Broadcasts
            where (other.Transmitter.Id, other.Level, other.IsCancellation) == (own.Transmitter.Id, own.Level, own.IsCancellation)
            where other.EditNumber is null
            select other.Language).Distinct(),
    ];
}
