using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Record;

/// <summary>A sentence that a forecaster typed, and that was not in the draft.</summary>
/// <param name="IsForRadio">It was typed into a script, and not into a statement.</param>
internal sealed record OwnSentence(string Text, LanguageCode Language, bool IsForRadio)
{
    public string Key() => Digest.Short($"{Language} {IsForRadio} {Text}");
}
