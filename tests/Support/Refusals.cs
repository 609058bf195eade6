using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Tests;

/// <summary>What a fuzz trial asks of a reader that refuses its input.</summary>
internal static class Refusals
{
    /// <summary>Null when the file is refused. The refusal must name the file, and then give a cause in words.</summary>
    public static T? ReadOrRefuse<T>(string name, Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException refusal)
        {
            RequireClear(name, refusal.Message);
            return null;
        }
    }

    /// <summary>For a reader that lists what is wrong and does not throw.</summary>
    public static bool AreNone(string name, IReadOnlyList<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            RequireClear(name, $"{diagnostic}");
        }

        return diagnostics.Count == 0;
    }

    public static void RequireClear(string name, string message)
    {
        var hasCause = message.Split(": ", 2) is [var place, var cause] && place.Contains(name) && cause.Contains(' ');
        Fuzzer.Require(hasCause, $"a refusal lacks its place or its cause: {message}");
    }
}
