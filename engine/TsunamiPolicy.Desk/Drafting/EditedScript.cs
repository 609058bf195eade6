namespace TsunamiPolicy.Desk.Drafting;

/// <summary>One text, and the broadcasts that share it.</summary>
/// <param name="Broadcasts">Their places in the plan.</param>
internal sealed record EditedScript(string Key, IReadOnlyList<int> Broadcasts, IReadOnlyList<TextPart> Parts);
