using TsunamiPolicy.Analysis.DecisionDiagrams;

namespace TsunamiPolicy.Analysis.Proving;

/// <summary>What the parts of one proof share.</summary>
internal sealed record ProofContext(Policy Policy, SituationSpace Space, DutyMap Duties, SetDescriber Describer)
{
    public static string Named(Rule rule) =>
        $"'{rule.Name}'{(rule.Note.Cite.Count > 0 ? $" ({string.Join(", ", rule.Note.Cite)})" : "")}";

    public static string Named(IEnumerable<PlacedDuty> duties) => duties.Select(duty => duty.Rule).Distinct().ToList() switch
    {
        [var only] => $"rule {Named(only)}",
        var rules => $"rules {Words.List(rules.Select(Named), "and")}",
    };

    public SituationSet Where(Condition condition) => Space.Of(condition) & Space.Possible;

    /// <summary>The place in the policy's own file where there is one, since an included file is not the author's to mend.</summary>
    public SourcePlace Nearest(params IEnumerable<SourcePlace> places) => places.FirstOrDefault(Policy.Declares) ?? places.First();

    /// <summary>Completes a diagnostic with the situations in which it shows, and an example from among them.</summary>
    /// <param name="settled">The conditions that the example must leave in no doubt.</param>
    /// <param name="among">What the message takes for granted.</param>
    public ProofFinding Show(
        Diagnostic diagnostic,
        IEnumerable<Name> rules,
        SituationSet situationSet,
        IEnumerable<Condition> settled,
        IEnumerable<string> expected,
        SituationSet? among = null)
    {
        var when = Describer.Describe(situationSet, among ?? Space.Everywhere);
        var given = among is null ? Space.Given(Space.PointIn(situationSet), settled) : Space.Given(situationSet, settled);
        var names = rules.Distinct().ToList();
        var title = $"{diagnostic.Code}{(names.Count > 0 ? ": " : "")}{string.Join(", ", names)}";
        var example = $"example \"{title}\"\n  given {given}{string.Concat(expected.Select(line => $"\n  expect {line}"))}";
        var situation = when.Alternatives is [var only] && only == Condition.Always ? "in every situation" : $"when {when}";
        return new ProofFinding(diagnostic with { Message = $"{diagnostic.Message} {situation}" }, names, when, given, example);
    }

    /// <summary>An accepted gap that is no gap would hide the next real one.</summary>
    public IEnumerable<ProofFinding> NeedlessAcceptances(IEnumerable<AcceptedGap> accepted, SituationSet gap) =>
        from each in accepted
        where Policy.Declares(each.Place) && !Space.Of(each.When).Meets(gap)
        let warning = Diagnostic.Warning(4009, each.Place, "this accepts a gap that is not there", "remove it, or mend its condition")
        select new ProofFinding(warning, []);
}
