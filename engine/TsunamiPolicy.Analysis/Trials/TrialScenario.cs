using System.Text;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Trials;

/// <summary>Something that can happen to an office, for a person to try a policy on.</summary>
/// <param name="Steps">The made-up bulletins that lead to it. The last is planned.</param>
internal sealed record TrialScenario(string Id, string Title, params DrillStep[] Steps)
{
    public static TrialScenario Information { get; } = new("information", "An information statement", DrillStep.Watch);

    public static TrialScenario Test { get; } = new("test", "A test message", DrillStep.Warning);

    public static TrialScenario Felt { get; } = new("felt", "A quake is felt, before any bulletin");

    public static TrialScenario Pasted { get; } = new("pasted", "A bulletin that I paste");

    public static IReadOnlyList<TrialScenario> All { get; } =
    [
        new("warning", "A new warning", DrillStep.Warning),
        new("advisory", "A new advisory", DrillStep.Advisory),
        new("watch", "A new watch", DrillStep.Watch),
        new("warning-continued", "A warning continues", DrillStep.Warning, DrillStep.Warning),
        new("advisory-continued", "An advisory continues", DrillStep.Advisory, DrillStep.Advisory),
        new("watch-continued", "A watch continues", DrillStep.Watch, DrillStep.Watch),
        new("warning-upgraded", "An advisory becomes a warning", DrillStep.Advisory, DrillStep.Warning),
        new("advisory-upgraded", "A watch becomes an advisory", DrillStep.Watch, DrillStep.Advisory),
        new("advisory-downgraded", "A warning becomes an advisory", DrillStep.Warning, DrillStep.Advisory),
        new("watch-downgraded", "An advisory becomes a watch", DrillStep.Advisory, DrillStep.Watch),
        new("warning-cancelled", "A warning is cancelled", DrillStep.Warning, DrillStep.Cancellation),
        new("advisory-cancelled", "An advisory is cancelled", DrillStep.Advisory, DrillStep.Cancellation),
        new("watch-cancelled", "A watch is cancelled", DrillStep.Watch, DrillStep.Cancellation),
        Information,
        Test,
        Felt,
        Pasted,
    ];

    /// <summary>They are coded as tests. A drill's session follows them, and its preview shows what real ones would bring.</summary>
    public IEnumerable<Bulletin> BulletinsFor(OfficeArea coast, DateTimeOffset at, Magnitude? magnitude)
    {
        var script = new DrillScript(at, Steps) { Quake = new Quake { Magnitude = magnitude } };
        var bulletins = DrillComposer.Write(coast, script)
            .SelectMany(each => BulletinReader.Read("bulletin", Encoding.UTF8.GetBytes(each.Text), each.Issued))
            .Select(result => result.Bulletin ?? throw new InputException(result.Error!));
        return this == Information ? bulletins.Select(AsInformation) : bulletins;
    }

    private static Bulletin AsInformation(Bulletin bulletin) =>
        bulletin with { Kind = BulletinKind.Information, Segments = [], Headlines = [], Forecasts = [], RulesOutDanger = true };
}
