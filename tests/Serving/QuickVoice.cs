namespace TsunamiPolicy.Tests;

/// <summary>The clear voices need seconds for each script, and no test of a server listens to the words.</summary>
internal static class QuickVoice
{
    public static IReadOnlyList<string> Command { get; } = ["espeak-ng", "-v", "{voice}", "-s", "165", "-b", "1", "--stdin", "--stdout"];

    /// <summary>For a server in another process.</summary>
    public static string AddTo(string profile) =>
        $"{profile}\nspeech-command: [{string.Join(", ", Command.Select(word => $"\"{word}\""))}]\n";
}
