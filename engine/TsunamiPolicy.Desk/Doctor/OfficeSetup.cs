using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Bundles;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Output;

namespace TsunamiPolicy.Desk.Doctor;

/// <summary>What the doctor examines: an office's files and folder, as its desk would find them.</summary>
/// <param name="Library">The files as they are written, slips included.</param>
/// <param name="Files">What <c>tsupol check</c> finds in the profile, the geography, and the versions in force and to come.</param>
/// <param name="DataFolder">Null when none was named.</param>
internal sealed record OfficeSetup(Library Library, LibraryCheck Files, string? DataFolder, IReadOnlyList<WrittenFeed> FeedFlags)
{
    /// <summary>With stand-ins for its slips. Null when too little of the profile can be read.</summary>
    public Office? Office { get; init; }

    /// <summary>Null when the office is.</summary>
    public ISpeech? Speech { get; init; }

    /// <summary>What a new desk would start on, which may be a stand-in. Null when it would not start.</summary>
    public ActivePolicy? Active { get; init; }

    /// <summary>Why the desk would refuse these files, if it would.</summary>
    public string? Refusal { get; init; }

    /// <summary>Null unless the office has a region and the desk's folder was named.</summary>
    public RegionLink? Link { get; init; }
}
