using TsunamiPolicy.Catalog.Bundles;

namespace TsunamiPolicy.Desk.Policies;

/// <summary>When a desk that takes bundles may leave the version that it runs.</summary>
internal static class SwitchRules
{
    /// <summary>Whether it is a change of version, at an office that takes bundles, and not only an edit of the office's files.</summary>
    public static bool IsSwitch(ActivePolicy running, ActivePolicy next) => IsSwitch($"{running.Policy.Version}", running.Files, next);

    public static bool IsSwitch(string runningVersion, PolicySnapshot runningFiles, ActivePolicy next)
    {
        if (runningFiles.Bundle != next.Files.Bundle)
        {
            return true;
        }

        return TakesBundles(next) && runningVersion != $"{next.Policy.Version}";
    }

    /// <summary>Why the desk does not go back to what it has found. Null when it may. Only a withdrawal takes a version away.</summary>
    public static string? WhyNotBack(ActivePolicy running, PolicyLoadResult found, DateTimeOffset now)
    {
        var version = running.Policy.Version;
        if (running.Files.Bundle is null || found.Withdrawn.Contains(version) || !version.HasBegun(now))
        {
            return null;
        }

        if (found.Active is not { } next || !TakesBundles(next) || next.Policy.Version.Id != version.Id)
        {
            return null;
        }

        var day = next.Policy.Version.EffectiveDay();
        if (day > version.EffectiveDay() || (day == version.EffectiveDay() && next.Files.Bundle is not null))
        {
            return null;
        }

        var sentence = $"The bundle of {version} can no longer be used. The desk keeps to its own copy, since the region has not "
            + "withdrawn that version. The Versions page says more.";
        return string.Join('\n', found.PassedOver.Prepend(sentence));
    }

    public static bool TakesBundles(ActivePolicy active) => active.Office.Region is { Sources.Count: > 0 };
}
