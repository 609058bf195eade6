using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Manuals;

/// <summary>A promise about the words, for people to read.</summary>
internal static class PromiseSentences
{
    /// <summary>One for each line that is about a language of the policy.</summary>
    public static IEnumerable<string> Of(WordPromise promise, Policy policy) =>
        from line in promise.Lines
        let languages = line.Languages.Intersect(policy.Languages).Select(DutyWords.NameOf).ToList()
        where line.Languages.Count == 0 || languages.Count > 0
        select $"The script{Words.If(languages.Count > 0, $" in {Words.List(languages, "and")}")} {line.Wording}.";
}
