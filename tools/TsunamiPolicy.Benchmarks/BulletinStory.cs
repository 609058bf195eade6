using TsunamiPolicy.Model;
using TsunamiPolicy.Tests;

namespace TsunamiPolicy.Benchmarks;

/// <summary>One event after another on MTR's coast. Each bulletin has a time of its own, and so a script of its own to be spoken.</summary>
internal sealed class BulletinStory(DateTimeOffset start, TimeSpan apart)
{
    private static readonly Level?[] Steps =
        [Level.Watch, Level.Warning, Level.Warning, Level.Warning, Level.Warning, Level.Advisory, Level.Advisory, null];

    private readonly Scenario scenario = new("MTR");

    public int Count { get; private set; }

    public DateTimeOffset LastIssued => start + (Count * apart);

    /// <summary>What the page's headline says of the last one.</summary>
    public string LastHeadline => $"number {((Count - 1) % Steps.Length) + 1}, issued";

    public string Next()
    {
        var level = Steps[Count % Steps.Length];
        Count++;
        return scenario.Next(level, LastIssued);
    }

    /// <returns>The path of MTR's profile with those lines added.</returns>
    public string WriteProfile(string folder, string lines)
    {
        var path = Path.Combine(folder, "MTR.yaml");
        File.WriteAllText(path, $"{scenario.Office.Source.Text}\n{lines}\n");
        return path;
    }
}
