using TsunamiPolicy.Analysis.Replays;
using TsunamiPolicy.Analysis.Trees;

namespace TsunamiPolicy.Analysis.Sentences;

/// <summary>Changes to what scripts and products say, as sentences that quote them.</summary>
internal static class WordingSentences
{
    private const int MostWordsQuoted = 30;
    private const int WordsAround = 3;

    public static IEnumerable<ChangeSentence> Of(TreeDifference difference)
    {
        var reworded = difference.Scripts.Where(script => script.Before is not null).ToList();
        List<string> told = [];
        foreach (var script in reworded)
        {
            List<string> unsaid = [.. script.Comparison.Unsaid.Except(told)], said = [.. script.Comparison.Said.Except(told)];
            told.AddRange([.. unsaid, .. said]);
            yield return new ChangeSentence(TextOf(script, unsaid, said), Gravity.Words, script.Offices, [script]);
        }

        var added = difference.Scripts.Except(reworded).ToList();
        if (added.Count > 0)
        {
            var text = $"The policy has {Words.Count(added.Count, "new text")} for offices to issue, shown in full below.";
            yield return new ChangeSentence(text, Gravity.Task, [.. added.SelectMany(script => script.Offices).Distinct()], added);
        }

        foreach (var version in difference.Versions.Where(version => version.Wording.Count > 0))
        {
            var files = version.Wording.Select(change => change.File).ToList();
            var text = difference.Scripts.Count > 0
                ? $"The wording was edited, added or removed in {Words.Count(files.Count, "template")}."
                : $"The wording differs in {Words.List(files, "and")}, in a way that none of the sample events brings out.";
            var gravity = difference.Scripts.Count > 0 ? Gravity.Detail : Gravity.Words;
            yield return new ChangeSentence(text, gravity, version.AllOffices, version.Wording) { Versions = [version.After.Version] };
        }
    }

    private static string TextOf(ScriptChange script, List<string> unsaid, List<string> said)
    {
        var subject = $"The {script.After.Title}{Words.If(script.AlsoIn.Count > 0, ", among others,")}";
        return (unsaid, said) switch
        {
            ([], []) => $"{subject} is worded or laid out otherwise.",
            ([], _) => $"{subject} now also says {Quoted(WordsOf(said))}",
            (_, []) => $"{subject} no longer says {Quoted(WordsOf(unsaid))}",
            _ => $"{subject} {Replaced(WordsOf(unsaid), WordsOf(said))}",
        };
    }

    private static string[] WordsOf(List<string> sentences) => string.Join(' ', sentences).Split(' ');

    // Only a few of the words that both have at the start and at the end are quoted.
    private static string Replaced(string[] was, string[] now)
    {
        var head = was.Zip(now).TakeWhile(both => both.First == both.Second).Count();
        var tail = was.Skip(head).Reverse().Zip(now.Skip(head).Reverse()).TakeWhile(both => both.First == both.Second).Count();
        var start = head > 2 * WordsAround ? head - WordsAround : 0;
        var end = tail > 2 * WordsAround ? tail - WordsAround : 0;
        string Middle(string[] words) => Quoted(start > 0 ? ["...", .. words[start..^end]] : words[..^end], isCut: end > 0);

        return $"now says {Middle(now)} It used to say {Middle(was)}";
    }

    private static string Quoted(string[] words, bool isCut = false) =>
        $"\"{string.Join(' ', words.Take(MostWordsQuoted))}{Words.If(isCut || words.Length > MostWordsQuoted, " ...")}\"";
}
