using TsunamiPolicy.Analysis;
using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Analysis.Plain;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>Works out from two policies, and not from the edit between them, whose duties it changed.</summary>
internal static class EditReach
{
    public static IReadOnlyList<EventClass> Between(Policy before, Policy after)
    {
        var space = new SituationSpace(before, after);
        var (earlier, later) = (DutiesOf(before, space), DutiesOf(after, space));
        var newDefaults = after.Options.Select(option => option.Fact)
            .Where(fact => before.Options.Any(old => old.Fact.Equals(fact) && old.Fact.Default != fact.Default))
            .Select(space.AxisOf)
            .ToList();

        bool Differs(string duty, SituationSet row)
        {
            var was = earlier.GetValueOrDefault(duty, space.Nowhere) & row;
            var now = later.GetValueOrDefault(duty, space.Nowhere) & row;
            return was != now || now.Support.Any(newDefaults.Contains);
        }

        var duties = earlier.Keys.Union(later.Keys).ToList();
        return [.. EventClass.All.Where(row => duties.Exists(duty => Differs(duty, space.Of(row.When) & space.Reachable())))];
    }

    private static Dictionary<string, SituationSet> DutiesOf(Policy policy, SituationSpace space) => new DutyMap(policy, space).All
        .GroupBy(duty => $"{duty.Duty}")
        .ToDictionary(same => same.Key, same => space.Any(same.Select(duty => duty.SituationSet)));
}
