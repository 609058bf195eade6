using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Replays;
using TsunamiPolicy.Analysis.Settings;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Analysis.Trees;

/// <summary>Compares two sides: their versions with all that those include, their templates, their profiles and their geography.</summary>
internal sealed class TreeComparison
{
    /// <summary>An edit to the geography can touch every office, and a few of their scripts show what it does.</summary>
    private const int MostOfficesHeard = 3;

    private readonly SidePlanners before;
    private readonly SidePlanners after;
    private readonly OfficeId? only;
    private readonly ScriptChanges scripts;

    /// <param name="only">Leaves out all that this office does not meet under its own choices. Null for every office.</param>
    /// <exception cref="InputException">A file has errors, or the policies are too large to analyse.</exception>
    public TreeComparison(DiffSide earlier, DiffSide later, OfficeId? only)
    {
        (before, after, this.only) = (new SidePlanners(earlier), new SidePlanners(later), only);
        scripts = new ScriptChanges(before, after);
        var settings = new SettingChanges(earlier, later, Scope());
        var versions = Pairs(settings.EditedProfiles).Select(pair => Compare(pair.Before, pair.After, settings.EditedProfiles)).ToList();
        Difference = new TreeDifference
        {
            Before = earlier,
            After = later,
            Office = only,
            Versions = versions,
            Settings = [.. settings.Entries.OrderBy(entry => !entry.Weakens)],
            Scripts = scripts.Found,
            Editorial = [.. versions.SelectMany(EditorialIn).Concat(EditorialIn(settings, versions)).Concat(Records()).Distinct()],
        };
        foreach (var office in settings.Entries.SelectMany(entry => entry.Offices).Distinct().Take(MostOfficesHeard))
        {
            if (Loaded(before, office) is var (was, wasPolicy) && Loaded(after, office) is var (now, nowPolicy))
            {
                scripts.AddOffice(was, wasPolicy, now, nowPolicy);
            }
        }
    }

    public TreeDifference Difference { get; }

    /// <summary>The offices whose plans a replay compares, when none is named.</summary>
    public IReadOnlyList<OfficeId> Offices => Scope() ?? [.. before.Side.Library.Offices.Ids.Union(after.Side.Library.Offices.Ids)];

    /// <summary>Plans the same news at one office on both sides.</summary>
    /// <param name="office">Its profile, for a side that has none.</param>
    /// <param name="plan">Gives the plan for each piece of news in turn.</param>
    public IEnumerable<BulletinReplay> Replay(Office office, IReadOnlyList<ReplayedNews> news, Func<Planner, IEnumerable<Plan>> plan)
    {
        List<PlanContent> Play(SidePlanners side)
        {
            if (Loaded(side, office.Id, office) is not var (profile, policy))
            {
                return [.. news.Select(_ => PlanContent.None("its policy is not there"))];
            }

            if (LocalChoices.Check(profile, policy).FirstOrDefault(diagnostic => diagnostic.IsError) is { } refusal)
            {
                return [.. news.Select(_ => PlanContent.None(refusal.Message))];
            }

            return [.. plan(side.For(profile, policy)).Select(each => PlanContent.Of(each, side.Side.Library.Atlas))];
        }

        return news.Zip(Play(before), Play(after)).Select(each => BulletinReplay.Of(office.Id, each.First, each.Second, each.Third));
    }

    private static IEnumerable<string> EditorialIn(SettingChanges settings, List<PolicyDifference> versions)
    {
        var chosen = versions.SelectMany(version => version.Entries).Where(entry => entry.Section == DiffSection.Profiles);
        var retouched = settings.RetouchedProfiles.Except(chosen.SelectMany(entry => entry.Offices));
        return retouched.Select(office => $"The profile of {office} is written otherwise, and asks the same.").Concat(settings.Editorial);
    }

    private IEnumerable<string> EditorialIn(PolicyDifference version)
    {
        List<string> sentences = [.. version.Renames.Sentences, .. EditorialChanges.Between(version.Before, version.After)];
        if (sentences.Count + version.Entries.Count == 0 && EditorialChanges.AreWrittenOtherwise(version.Before, version.After))
        {
            sentences.Add("The policy is arranged, named or explained otherwise, and asks the same.");
        }

        var lead = Words.If(after.Side.Policy is null, $"{version.After.Version}: ");
        var templates = version.Retouched.Select(change => $"Only the comments or the layout of the template {change.File} differ.");
        return sentences.Select(sentence => lead + sentence).Concat(templates);
    }

    private IEnumerable<string> Records()
    {
        var (earlier, later) = (before.Side.Library.PolicyFiles, after.Side.Library.PolicyFiles);
        var paths = after.Side.Policy is null ? DifferingFiles.In(earlier, later, Seal.Extension, ReviewRecord.Extension) : [];
        return paths.Select(path => (earlier.Read(path), later.Read(path)) switch
        {
            (null, _) => $"{path} is new.",
            (_, null) => $"{path} is gone, which an office that requires a signature or an approval will notice.",
            _ => $"{path} differs. 'tsupol verify' says whether it holds.",
        });
    }

    private IReadOnlyList<OfficeId>? Scope()
    {
        if (only is not null)
        {
            return [only];
        }

        List<OfficeId> listed = [.. before.Side.Policy?.Offices.Union(after.Side.Policy?.Offices ?? []) ?? []];
        return listed.Count > 0 ? listed : null;
    }

    private IEnumerable<(Policy Before, Policy After)> Pairs(IReadOnlyList<OfficeId> edited)
    {
        if (before.Side.Policy is { } was && after.Side.Policy is { } now)
        {
            return [(was, now)];
        }

        List<Name> PoliciesOf(IEnumerable<OfficeId> offices) =>
        [
            .. offices.SelectMany(office => new[] { before.Side.ProfileOf(office), after.Side.ProfileOf(office) })
                .OfType<Office>().Select(profile => profile.Policy),
        ];

        return VersionPairing.Of(before.Side.Library, after.Side.Library, only is null ? null : PoliciesOf([only]), PoliciesOf(edited));
    }

    private PolicyDifference Compare(Policy was, Policy now, IReadOnlyList<OfficeId> edited)
    {
        var following = edited.Where(office => after.Side.ProfileOf(office)?.Policy == now.Version.Id);
        List<OfficeId> offices = only is null ? [.. was.Offices.Union(now.Offices).Union(following)] : [only];
        VersionFiles FilesOf(Policy policy, DiffSide side) =>
            new(policy, side.Library.TemplateFiles, [.. offices.Select(side.ProfileOf).OfType<Office>()]);

        var difference = PolicyDifference.Between(FilesOf(was, before.Side), FilesOf(now, after.Side), only);
        var onlyRetouched = difference is { Wording: [], Retouched: [_, ..], Renames.Templates.Count: 0 };
        if (onlyRetouched && difference.Retouched.Any(change => change.MayChangeLayout) && scripts.IsLaidOutOtherwise(difference))
        {
            difference = difference with { Wording = difference.Retouched, Retouched = [] };
        }

        if (difference.Wording.Count > 0)
        {
            scripts.AddWording(difference);
        }

        return difference;
    }

    /// <summary>An office's profile on one side, and the latest version that it follows there. Null when either is missing.</summary>
    private (Office Profile, Policy Policy)? Loaded(SidePlanners side, OfficeId office, Office? otherwise = null)
    {
        if ((side.Side.ProfileOf(office) ?? otherwise) is not { } profile || side.Side.Latest(profile.Policy) is not { } policy)
        {
            return null;
        }

        // The compared copy has the later side's names for what was only renamed.
        var compared = Difference.Versions.Select(version => side == before ? version.Before : version.After);
        return (profile, compared.FirstOrDefault(each => each.Version == policy.Version) ?? policy);
    }
}
