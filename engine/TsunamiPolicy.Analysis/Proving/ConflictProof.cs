namespace TsunamiPolicy.Analysis.Proving;

/// <summary>Duties that an office could not obey together.</summary>
internal static class ConflictProof
{
    private const string Help = "narrow a condition, or let one rule say that it overrides the other. This example fails until then:";

    public static IEnumerable<ProofFinding> In(ProofContext context) => Disagreements(context).Concat(Breaches(context));

    private static IEnumerable<ProofFinding> Disagreements(ProofContext context)
    {
        HashSet<(SourcePlace, SourcePlace)> reported = [];
        foreach (var subject in context.Duties.BySubject)
        {
            var kinds = subject.Where(duty => !duty.Strength.Forbids()).GroupBy(duty => duty.Directive)
                .Select(same => (Duties: same, SituationSet: context.Space.Any(same.Select(duty => duty.SituationSet))))
                .ToList();
            context.Space.Budget.Spend((long)kinds.Count * kinds.Count / 8);
            var pairs = kinds.SelectMany((one, index) =>
                from other in kinds.Skip(index + 1)
                where one.Duties.Key.Merge(other.Duties.Key) is null && one.SituationSet.Meets(other.SituationSet)
                from first in one.Duties.Where(duty => duty.SituationSet.Meets(other.SituationSet))
                from second in other.Duties.Where(duty => duty.SituationSet.Meets(first.SituationSet))
                select (First: first, Second: second));

            // A code that an option picks is one line of the policy, however many values it has.
            foreach (var (first, second) in pairs.Where(pair => !reported.Contains((pair.Second.Duty.Place, pair.First.Duty.Place))))
            {
                if (reported.Add((first.Duty.Place, second.Duty.Place)))
                {
                    var message = $"{ProofContext.Named([first])} says '{first.Duty}' "
                        + $"but {ProofContext.Named([second])} says '{second.Duty}'";
                    yield return context.Show(
                        Diagnostic.Error(4001, context.Nearest(second.Duty.Place, first.Duty.Place), message, Help),
                        [first.Rule.Name, second.Rule.Name],
                        first.SituationSet & second.SituationSet,
                        [first.When, second.When],
                        [$"{first.Directive}", $"no {second.Directive}"]);
                }
            }
        }
    }

    private static IEnumerable<ProofFinding> Breaches(ProofContext context)
    {
        foreach (var same in context.Duties.All.Where(duty => duty.Strength.Forbids()).GroupBy(duty => duty.Directive))
        {
            var (asked, askers) = context.Duties.Matching(same.Key, Strength.May);
            foreach (var ban in same)
            {
                for (var left = ban.SituationSet & asked; !left.IsEmpty;)
                {
                    var point = context.Space.PointIn(left);
                    var culprits = askers.Where(duty => duty.SituationSet.Contains(point)).ToList();
                    var situationSet = left & context.Space.All(culprits.Select(duty => duty.SituationSet));
                    left -= situationSet;
                    var message = $"{ProofContext.Named([ban])} says '{ban.Duty}' but {ProofContext.Named(culprits)} "
                        + $"asks for {Words.List(culprits.Select(duty => $"'{duty.Directive}'").Distinct(), "and")}";
                    yield return context.Show(
                        Diagnostic.Error(
                            4001, context.Nearest([.. culprits.Select(duty => duty.Duty.Place), ban.Duty.Place]), message, Help),
                        [ban.Rule.Name, .. culprits.Select(duty => duty.Rule.Name)],
                        situationSet,
                        [ban.When, .. culprits.Select(duty => duty.When)],
                        [$"no {ban.Directive}"]);
                }
            }
        }
    }
}
