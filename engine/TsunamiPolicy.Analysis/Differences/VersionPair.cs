using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Catalog.Offices;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>What the parts of one comparison share.</summary>
internal sealed class VersionPair
{
    private readonly IReadOnlyList<Office> earlierProfiles;
    private readonly IReadOnlyList<Office> laterProfiles;
    private readonly Dictionary<OfficeId, SituationSet> situationsAt;

    /// <param name="only">The one office that the comparison is for. Null for them all.</param>
    public VersionPair(VersionFiles before, VersionFiles after, OfficeId? only)
    {
        (Before, After) = (before.Policy, after.Policy);
        (earlierProfiles, laterProfiles) = (before.Profiles, after.Profiles);
        Space = new SituationSpace(Before, After);
        var noRows = Before.Tables.Concat(After.Tables).Where(table => !table.IsCriteria).Select(NoRow);
        Describer = new SetDescriber(Space, noRows.Concat(UnknownTerms.Of(Space)));
        DutiesBefore = new DutyMap(Before, Space);
        DutiesAfter = new DutyMap(After, Space);
        Offices = only is null ? [.. Listed.Union(laterProfiles.Select(profile => profile.Id))] : [only];
        situationsAt = Offices.ToDictionary(office => office, FindSituationsAt);
    }

    public Policy Before { get; }

    public Policy After { get; }

    public SituationSpace Space { get; }

    public SetDescriber Describer { get; }

    public DutyMap DutiesBefore { get; }

    public DutyMap DutiesAfter { get; }

    public IReadOnlyList<OfficeId> Offices { get; }

    private IEnumerable<OfficeId> Listed => Before.Offices.Union(After.Offices);

    public IReadOnlyList<OfficeId> OfficesIn(SituationSet situationSet) =>
        [.. Offices.Where(office => situationsAt[office].Meets(situationSet))];

    /// <summary>The situations that an office can be in, given its role and its local choices.</summary>
    public SituationSet SituationsAt(OfficeId office) => situationsAt[office];

    public Name? ChoiceOf(OfficeId office, Name option) => ChoiceIn(laterProfiles, office, option);

    public Name? EarlierChoiceOf(OfficeId office, Name option) => ChoiceIn(earlierProfiles, office, option);

    /// <summary>What the option comes to at an office that has made this choice, or none.</summary>
    public static Name ValueOf(ChoiceFact option, Name? choice) =>
        choice is not null && option.Values.Contains(choice) ? choice : option.Default!;

    /// <summary>Null for an office without a profile.</summary>
    public OfficeKind? RoleOf(OfficeId office) => laterProfiles.FirstOrDefault(profile => profile.Id == office)?.Kind;

    /// <summary>The value of the fact 'office'. One that neither version lists is treated as the first that is listed.</summary>
    public Name NameOf(OfficeId office) => Name.Of(Listed.Contains(office) ? office : Listed.FirstOrDefault(office));

    private static Name? ChoiceIn(IReadOnlyList<Office> profiles, OfficeId office, Name option) =>
        profiles.FirstOrDefault(profile => profile.Id == office)?.Options.FirstOrDefault(choice => choice.Option == option)?.Value;

    private static NamedCondition NoRow(Table table) => new(
        NamedKind.TableResult,
        new Name($"{table.Name} has no row"),
        Condition.All(table.Covers, Condition.Not(Condition.Any(table.Results.Values))));

    private SituationSet FindSituationsAt(OfficeId office)
    {
        List<Condition> conditions = [Facts.Office.Is(NameOf(office))];
        if (RoleOf(office) is { } role)
        {
            conditions.Add(Facts.Role.Is(role));
        }

        foreach (var versions in Before.Options.Concat(After.Options).Select(option => option.Fact).GroupBy(fact => fact.Name))
        {
            var choice = ChoiceOf(office, versions.Key);
            conditions.Add(versions.First().Is([.. versions.Select(fact => ValueOf(fact, choice))]));
        }

        return Space.All(conditions.Select(Space.Of));
    }
}
