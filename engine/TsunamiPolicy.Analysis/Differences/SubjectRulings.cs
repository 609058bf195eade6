using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>What a policy says on one subject in one situation. Equal by meaning, whichever rules say it.</summary>
internal sealed class SubjectRulings : IEquatable<SubjectRulings>
{
    private readonly string meaning;

    private SubjectRulings(IReadOnlyList<AppliedDuty> appliedDuties)
    {
        AppliedDuties = appliedDuties;
        Rulings = Ruling.From(appliedDuties);
        meaning = string.Join(
            '\n', Rulings.Select(ruling => $"{ruling.Strength} {ruling.Directive.Sorted()}").Order(StringComparer.Ordinal));
    }

    public IReadOnlyList<Ruling> Rulings { get; }

    private IReadOnlyList<AppliedDuty> AppliedDuties { get; }

    /// <summary>Cuts a set by what the duties of one subject add up to.</summary>
    public static Dictionary<SubjectRulings, SituationSet> Split(SituationSet whole, IEnumerable<PlacedDuty> duties, SituationSpace space)
    {
        const int StepsToMerge = 200;
        Dictionary<SubjectRulings, SituationSet> parts = new() { [new SubjectRulings([])] = whole };
        foreach (var same in duties.GroupBy(duty => (duty.Strength, duty.Directive)))
        {
            var holds = space.Any(same.Select(duty => duty.SituationSet));
            foreach (var (rulings, situationSet) in parts.Where(part => part.Value.Meets(holds)).ToList())
            {
                space.Budget.Spend(StepsToMerge);
                var merged = new SubjectRulings([.. rulings.AppliedDuties, new AppliedDuty(same.First().Rule, same.First().Duty)]);
                parts[rulings] -= situationSet & holds;
                parts[merged] = parts.GetValueOrDefault(merged, space.Nowhere) | (situationSet & holds);
            }
        }

        return parts.Where(part => !part.Value.IsEmpty).ToDictionary();
    }

    /// <summary>What was owed here, or forbidden, and is less so in the later rulings.</summary>
    public IEnumerable<Ruling> NotKeptBy(SubjectRulings later) => Rulings.Where(ruling =>
        ruling is { Strength: not Strength.May, Directive: not Directive.Notice } && !later.Rulings.Any(other => Keeps(other, ruling)));

    public bool Equals(SubjectRulings? other) => meaning == other?.meaning;

    public override bool Equals(object? obj) => Equals(obj as SubjectRulings);

    public override int GetHashCode() => meaning.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => string.Join("; ", Rulings);

    private static bool Keeps(Ruling now, Ruling was)
    {
        if (!now.Strength.IsAsFirmAs(was.Strength))
        {
            return false;
        }

        // A prohibition is kept by one that is at least as wide.
        return was.Strength.Forbids() ? now.Directive.Matches(was.Directive, Mode.Live) : was.Directive.IsKeptBy(now.Directive);
    }
}
