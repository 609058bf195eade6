namespace TsunamiPolicy.Analysis.Proving;

/// <summary>Duties that an office could not obey together.</summary>
internal static class Conflicts
{
    private const string Help = "narrow a condition, or let one rule say that it overrides the other. This example fails until then:";

    public static IEnumerable<Flaw> In(Prover prover) => Disagreements(prover).Concat(Breaches(prover));

    private static IEnumerable<Flaw> Disagreements(Prover prover)
    {
        HashSet<(Place, Place)> reported = [];
        foreach (var subject in prover.Duties.BySubject)
        {
            var kinds = subject.Where(duty => !duty.Strength.Forbids()).GroupBy(duty => duty.Directive)
                .Select(same => (Duties: same, Region: prover.Space.Any(same.Select(duty => duty.Region))))
                .ToList();
            prover.Space.Budget.Spend((long)kinds.Count * kinds.Count / 8);
            var pairs = kinds.SelectMany((one, index) =>
                from other in kinds.Skip(index + 1)
                where one.Duties.Key.Merge(other.Duties.Key) is null && one.Region.Meets(other.Region)
                from first in one.Duties.Where(duty => duty.Region.Meets(other.Region))
                from second in other.Duties.Where(duty => duty.Region.Meets(first.Region))
                select (First: first, Second: second));

            // A code that an option picks is one line of the policy, however many values it has.
            foreach (var (first, second) in pairs.Where(pair => !reported.Contains((pair.Second.Duty.Place, pair.First.Duty.Place))))
            {
                if (reported.Add((first.Duty.Place, second.Duty.Place)))
                {
                    var message = $"{Prover.Named([first])} says '{first.Duty}' but {Prover.Named([second])} says '{second.Duty}'";
                    yield return prover.Show(
                        Diagnostic.Error(4001, prover.Nearest(second.Duty.Place, first.Duty.Place), message, Help),
                        [first.Rule.Name, second.Rule.Name],
                        first.Region & second.Region,
                        [first.When, second.When],
                        [$"{first.Directive}", $"no {second.Directive}"]);
                }
            }
        }
    }

    private static IEnumerable<Flaw> Breaches(Prover prover)
    {
        foreach (var same in prover.Duties.All.Where(duty => duty.Strength.Forbids()).GroupBy(duty => duty.Directive))
        {
            var (asked, askers) = prover.Duties.Matching(same.Key, Strength.May);
            foreach (var ban in same)
            {
                for (var left = ban.Region & asked; !left.IsEmpty;)
                {
                    var point = prover.Space.PointIn(left);
                    var culprits = askers.Where(duty => duty.Region.Contains(point)).ToList();
                    var region = left & prover.Space.All(culprits.Select(duty => duty.Region));
                    left -= region;
                    var message = $"{Prover.Named([ban])} says '{ban.Duty}' but {Prover.Named(culprits)} "
                        + $"asks for {Words.List(culprits.Select(duty => $"'{duty.Directive}'").Distinct(), "and")}";
                    yield return prover.Show(
                        Diagnostic.Error(
                            4001, prover.Nearest([.. culprits.Select(duty => duty.Duty.Place), ban.Duty.Place]), message, Help),
                        [ban.Rule.Name, .. culprits.Select(duty => duty.Rule.Name)],
                        region,
                        [ban.When, .. culprits.Select(duty => duty.When)],
                        [$"no {ban.Directive}"]);
                }
            }
        }
    }
}
