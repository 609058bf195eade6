using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>A plan's files for the radio system.</summary>
internal sealed record RadioFiles(IReadOnlyList<RadioMessage> Messages, IReadOnlyList<OutputFile> Files, IReadOnlyList<Notice> Notices)
{
    public static RadioFiles None { get; } = new([], [], []);

    public static RadioFiles Make(Plan plan, string prefix, RadioRelease release, Atlas atlas)
    {
        var planner = new RadioPlanner(plan, release, atlas);
        List<RadioMessage> named = [];
        foreach (var message in planner.Messages)
        {
            var part = named.Count(other => other.Label == message.Label);
            var suffix = part == 0 ? "" : $"-{part + 1}";
            named.Add(message with { FileName = $"{FolderOf(plan, message)}{prefix}-{message.Label}{suffix}.bmh" });
        }

        var files = named.ConvertAll(message => OutputFile.OfText(message.FileName, RadioFormat.Write(message, plan, atlas)));
        return new RadioFiles(named, files, [.. planner.FindNotices()]);
    }

    // A rehearsal never goes on the air by itself, and nor does a draft that no forecaster has chosen.
    private static string FolderOf(Plan plan, RadioMessage message)
    {
        if (plan.Office.Radio.Folder is not { } folder)
        {
            return "";
        }

        var mustWait = RadioRelease.IsRehearsal(plan.Mode) || (message.Kind == RadioMessageKind.Statement && !plan.AreProductsChosen);
        return $"{(mustWait ? RadioFolder.Pending : folder).Word()}/";
    }
}
