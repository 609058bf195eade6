using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>What a plan can tell the forecaster about its voice. docs/notices.md explains the codes.</summary>
internal static class SpeechNotices
{
    public static Notice OtherVoice(SyntheticVoice voice, IEnumerable<string> causes) => new(
        NoticeCode.OtherVoice,
        $"The voice {voice.Name} is used, because {Words.List(causes, "and")}.");

    public static Notice Slips(IReadOnlyList<Diagnostic> slips) => new(
        NoticeCode.SpeechSlips,
        $"The audio is made without some of this office's speech settings. {slips[0].Place}: {slips[0].Message}. "
        + "Run tsupol check for every slip.");
}
