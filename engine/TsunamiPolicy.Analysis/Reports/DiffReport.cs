using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Explaining;
using TsunamiPolicy.Analysis.Replays;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Analysis.Trees;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Analysis.Reports;

/// <summary>The one way to a diff, for the command, the workbench, a review and an office. Not thread-safe.</summary>
internal sealed record DiffReport
{
    private readonly TreeComparison comparison;

    private DiffReport(TreeComparison comparison) => this.comparison = comparison;

    public TreeDifference Difference => comparison.Difference;

    public IReadOnlyList<BulletinReplay> Replays { get; private init; } = [];

    /// <summary>The words that start a command which shows both versions in one situation. Empty where no command can.</summary>
    public IReadOnlyList<string> Explain { get; init; } = [];

    /// <summary>All that any office loads otherwise from the later side.</summary>
    /// <param name="only">Leaves out all that this office does not meet, under the profile that each side has for it.</param>
    /// <exception cref="InputException">A file has errors, or the policies are too large to analyse.</exception>
    public static DiffReport Of(DiffSide before, DiffSide after, OfficeId? only = null) => new(new TreeComparison(before, after, only));

    /// <summary>What changes for one office under this profile and its choices, whatever profile the sides have for it.</summary>
    /// <exception cref="InputException">A file has errors, or the policies are too large to analyse.</exception>
    public static DiffReport For(Office office, DiffSide before, DiffSide after) =>
        Of(before with { Profile = office }, after with { Profile = office }, office.Id);

    /// <param name="bulletins">In order of issue. They may be of many events.</param>
    /// <param name="offices">With none, every office that the sides are for.</param>
    /// <exception cref="InputException">There is no office to replay at.</exception>
    public DiffReport WithReplay(IReadOnlyList<Bulletin> bulletins, IReadOnlyList<Office> offices)
    {
        var known = comparison.Offices.Select(id => Difference.After.ProfileOf(id) ?? Difference.Before.ProfileOf(id)).OfType<Office>();
        var chosen = offices.Count > 0 ? offices : [.. known];
        if (chosen.Count == 0)
        {
            throw new InputException("Neither version lists an office that has a profile. Add --office ID.");
        }

        IEnumerable<Plan> Plan(Planner planner)
        {
            var session = new PlanningSession(planner, isDrill: false);
            return bulletins.Select(bulletin => session.Take(bulletin, new PlanRequest()));
        }

        List<ReplayedNews> news = [.. bulletins.Select(bulletin => new ReplayedNews($"{bulletin.Product}", bulletin.Issued))];
        return chosen.Aggregate(this, (report, office) => report.WithReplay(office, news, Plan));
    }

    /// <param name="office">Its profile, for a side that has none.</param>
    /// <param name="plan">Gives the plan for each piece of news in turn.</param>
    public DiffReport WithReplay(Office office, IReadOnlyList<ReplayedNews> news, Func<Planner, IEnumerable<Plan>> plan) =>
        this with { Replays = [.. Replays, .. comparison.Replay(office, news, plan)] };

    /// <summary>Null for a change that shows in no one situation.</summary>
    public string? CommandFor(DiffEntry entry)
    {
        if (entry.Given is not { } given || Explain.Count == 0)
        {
            return null;
        }

        var words = Explain.ToList();
        if (entry.Section != DiffSection.Duties)
        {
            words.AddRange("--about", Explanation.AboutCriteria);
        }

        var choices = given.Choices.Select(pair => $"{pair.Key}={pair.Value}");
        var numbers = given.Steps.Select(pair => FormattableString.Invariant($"{pair.Key}={pair.Value * pair.Key.Step:0.##}"));
        foreach (var fact in choices.Concat(numbers))
        {
            words.AddRange("--given", fact);
        }

        return string.Join(' ', words.Select(ShellWord.Of));
    }
}
