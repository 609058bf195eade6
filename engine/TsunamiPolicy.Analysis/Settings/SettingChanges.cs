using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Settings;

/// <summary>What differs in the profiles, the geography and the other settings of two source trees.</summary>
internal sealed class SettingChanges
{
    private const string ProfilesFolder = "offices";

    private readonly DiffSide before;
    private readonly DiffSide after;
    private readonly IReadOnlyList<OfficeId>? scope;
    private readonly List<DiffEntry> entries = [];
    private readonly List<string> editorial = [];
    private readonly List<OfficeId> retouchedProfiles = [];

    /// <param name="scope">The offices that matter. Null for them all.</param>
    /// <exception cref="InputException">A file that differs is broken.</exception>
    public SettingChanges(DiffSide before, DiffSide after, IReadOnlyList<OfficeId>? scope)
    {
        (this.before, this.after, this.scope) = (before, after, scope);
        var differing = DifferingFiles.In(before.Library.PolicyFiles, after.Library.PolicyFiles, ".yaml", ".yml");
        var profiles = differing.Where(path => IsIn(path, ProfilesFolder)).ToList();
        var offices = profiles.Select(path => OfficeId.TryParse(Path.GetFileNameWithoutExtension(path))).OfType<OfficeId>();
        EditedProfiles = [.. offices.Distinct().Where(office => scope?.Contains(office) != false)];
        foreach (var office in EditedProfiles)
        {
            CompareProfiles(office);
        }

        foreach (var path in differing.Except(profiles))
        {
            CompareFiles(path);
        }
    }

    public IReadOnlyList<DiffEntry> Entries => entries;

    /// <summary>The files that differ and say the same.</summary>
    public IReadOnlyList<string> Editorial => editorial;

    public IReadOnlyList<OfficeId> EditedProfiles { get; }

    /// <summary>Those of them that say the same, unless it is in a choice of an option.</summary>
    public IReadOnlyList<OfficeId> RetouchedProfiles => retouchedProfiles;

    private IReadOnlyList<OfficeArea> AreasInScope => field ??= [.. AreasIn(before, inScope: true), .. AreasIn(after, inScope: true)];

    private IReadOnlyList<OfficeArea> OtherAreas => field ??= [.. AreasIn(after, inScope: false)];

    private static bool IsIn(string path, string folder) => path.StartsWith($"{folder}/", StringComparison.OrdinalIgnoreCase);

    // A slip in a profile that both sides share is for check to report. Here it only leaves that office unnamed.
    private List<OfficeArea> AreasIn(DiffSide side, bool inScope)
    {
        List<OfficeArea> areas = [];
        var offices = side.Library.Offices.Ids.Append(side.Profile?.Id).OfType<OfficeId>().Distinct();
        foreach (var office in offices.Where(each => (scope?.Contains(each) ?? true) == inScope))
        {
            try
            {
                areas.Add(new OfficeArea(side.ProfileOf(office)!, side.Library.Atlas));
            }
            catch (InputException)
            {
                continue;
            }
        }

        return areas;
    }

    private static IEnumerable<Setting> SettingsIn(string path, Library library)
    {
        if (IsIn(path, GeographySettings.Folder))
        {
            return GeographySettings.Of(path, library);
        }

        if (path.Split('/') is [var policy, ApprovalRule.FileName])
        {
            var rule = ApprovalRule.OfRegion(library.PolicyFiles.Read(path));
            SettingValue[] required = rule.IsRequired ? [SettingValue.Of("a second person's approval of each version")] : [];
            return
            [
                new Setting(path, $"The region of {policy}", "requires", required) { IsNeeded = true },
                new Setting(path, $"The region of {policy}", "takes approvals signed with", [.. rule.Keys.Select(SettingValue.Of)]),
            ];
        }

        return library.PolicyFiles.Read(path) is { } source ? Setting.In(path, YamlOutline.Of(source)) : [];
    }

    private void CompareProfiles(OfficeId office)
    {
        var was = before.ProfileOf(office);
        var now = after.ProfileOf(office);
        if (was == now)
        {
            return;
        }

        if (was is null || now is null)
        {
            var listing = new Setting("", "The offices folder", "has a profile of", []) { IsNeeded = true, IsAboutReach = true };
            SettingValue[] named = [SettingValue.Of(office)];
            var change = was is null ? new SettingChange(listing, [], named) : new SettingChange(listing, named, []);
            entries.Add(change.ToEntry(DiffSection.Profiles, [office]));
            return;
        }

        var changes = ProfileSettings.Changes(was, before.Library.Atlas, now, after.Library.Atlas).ToList();
        entries.AddRange(changes.Select(change => change.ToEntry(DiffSection.Profiles, [office])));
        if (changes.Count == 0)
        {
            retouchedProfiles.Add(office);
        }
    }

    private void CompareFiles(string path)
    {
        var isGeography = IsIn(path, GeographySettings.Folder);
        var folder = new Name(path.Split('/')[0]);
        var isOfPolicy = path.Contains('/') && after.Library.Policies.Versions.Any(version => version.Id == folder);
        if (!isGeography && !isOfPolicy && !IsIn(path, "speech"))
        {
            return;
        }

        var changes = SettingChange.Between(SettingsIn(path, before.Library), SettingsIn(path, after.Library)).ToList();
        if (changes.Count == 0)
        {
            editorial.Add($"Only the comments or the layout of {path} differ.");
        }

        foreach (var change in changes)
        {
            var zones = change.Zones.ToList();
            bool IsConcerned(OfficeArea area) =>
                (zones.Count == 0 || zones.Exists(zone => area.Find(zone) is not null)) && (!isOfPolicy || area.Office.Policy == folder);

            var inScope = AreasInScope.Where(IsConcerned).Select(area => area.Office.Id).Distinct().ToList();
            if (inScope.Count > 0 || !OtherAreas.Any(IsConcerned))
            {
                entries.Add(change.ToEntry(isGeography ? DiffSection.Geography : DiffSection.OtherFiles, inScope));
            }
        }
    }
}
