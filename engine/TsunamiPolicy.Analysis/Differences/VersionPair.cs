using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Catalog.Offices;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>What the parts of one comparison share.</summary>
internal sealed class VersionPair
{
    private readonly IReadOnlyList<Office> profiles;
    private readonly Dictionary<OfficeId, SituationSet> situationsAt;

    public VersionPair(Policy before, Policy after, IReadOnlyList<Office> profiles)
    {
        (Before, After, this.profiles) = (before, after, profiles);
        Space = new SituationSpace(before, after);
        var noRows = before.Tables.Concat(after.Tables).Where(table => !table.IsCriteria).Select(NoRow);
        Describer = new SetDescriber(Space, noRows.Concat(UnknownTerms.Of(Space)));
        Offices = [.. before.Offices.Union(after.Offices)];
        situationsAt = Offices.ToDictionary(office => office, SituationsAt);
    }

    public Policy Before { get; }

    public Policy After { get; }

    public SituationSpace Space { get; }

    public SetDescriber Describer { get; }

    public IReadOnlyList<OfficeId> Offices { get; }

    public IReadOnlyList<OfficeId> OfficesIn(SituationSet situationSet) =>
        [.. Offices.Where(office => situationsAt[office].Meets(situationSet))];

    public Name? ChoiceOf(OfficeId office, Name option) =>
        profiles.FirstOrDefault(profile => profile.Id == office)?.Options.FirstOrDefault(choice => choice.Option == option)?.Value;

    private static NamedCondition NoRow(Table table) => new(
        NamedKind.TableResult,
        new Name($"{table.Name} has no row"),
        Condition.All(table.Covers, Condition.Not(Condition.Any(table.Results.Values))));

    /// <summary>The situations that an office can be in, given its role and its local choices.</summary>
    private SituationSet SituationsAt(OfficeId office)
    {
        Name ValueOf(ChoiceFact fact) => ChoiceOf(office, fact.Name) is { } value && fact.Values.Contains(value) ? value : fact.Default!;

        var options = Before.Options.Concat(After.Options)
            .Select(option => option.Fact)
            .GroupBy(fact => fact.Name)
            .Select(versions => versions.First().Is([.. versions.Select(ValueOf)]));
        var role = profiles.Where(profile => profile.Id == office).Select(profile => Facts.Role.Is(profile.Kind));
        return Space.All(options.Concat(role).Append(Facts.Office.Is(Name.Of(office))).Select(Space.Of));
    }
}
