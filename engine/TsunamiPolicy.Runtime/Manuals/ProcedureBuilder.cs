using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Manuals;

/// <summary>What an office does on one kind of occasion.</summary>
internal sealed record Procedure(string Title, IReadOnlyList<Ruling> Duties, IReadOnlyList<Question> Questions);

/// <summary>An office's procedures. The same rules decide them as decide its plans, so the two cannot differ.</summary>
internal static class ProcedureBuilder
{
    private static readonly Level[] Levels = [Level.Warning, Level.Advisory, Level.Watch];
    private static readonly Change[] Changes = [Change.New, Change.Upgraded, Change.Downgraded, Change.Continued, Change.Cancelled];

    /// <summary>The usual ones, and after them those that differ for zones or transmitters which the rules name.</summary>
    public static IReadOnlyList<Procedure> Of(PlanBuilder planner, PlanRequest request)
    {
        var usual = At(planner, request, Situation.Unknown);
        var known = usual.Select(procedure => procedure.Title + KeyOf(procedure)).ToHashSet();
        List<Procedure> all = [.. usual];
        foreach (var (words, where) in NamedPlaces(planner.Splitter))
        {
            var differing = At(planner, request, where).Where(procedure => !known.Contains(procedure.Title + KeyOf(procedure)));
            all.AddRange(differing.Select(procedure => procedure with { Title = $"{procedure.Title}{words}" }));
        }

        return all;
    }

    private static IEnumerable<NamedPlace> NamedPlaces(CaseSplitter splitter)
    {
        IEnumerable<NamedPlace> Each(IEnumerable<IReadOnlyList<Name>> sets, ChoiceFact fact, string preposition) => sets
            .Select(ids => new NamedPlace($", {preposition} {Words.List(ids, "or")}", Situation.Unknown.With(fact, ids[0])))
            .Prepend(new NamedPlace("", Situation.Unknown));

        var places =
            from zones in Each(splitter.NamedZones, Facts.Zone, "in")
            from transmitters in Each(splitter.NamedTransmitters, Facts.Transmitter, "on")
            select new NamedPlace(zones.Words + transmitters.Words, zones.Where.With(transmitters.Where));
        return places.Skip(1);
    }

    private static IReadOnlyList<Procedure> At(PlanBuilder planner, PlanRequest request, Situation where)
    {
        Procedure? Decide(string title, Situation situation)
        {
            var one = planner.Decide(situation.With(where), [], request);
            var rulings = one.Decision.Rulings
                .OrderBy(ruling => ruling.Strength.Forbids())
                .ThenBy(ruling => !ruling.Directive.IsBeforeRelease)
                .ThenBy(ruling => Urgency(ruling.Directive))
                .ThenBy(ruling => ruling.Strength.Softness());
            var questions = QuestionFinder.Of([one], planner.Decider, request.Given, withUrgent: true);
            var procedure = new Procedure(title, [.. rulings], questions);
            var isEmpty = procedure.Duties.All(duty => duty.Strength.Forbids()) && procedure.Questions.Count == 0;
            return isEmpty || Occasions.Possible.Given(one.Decision.Situation) == Condition.Never ? null : procedure;
        }

        Situation On(Occasion occasion) => Situation.Unknown.With(Facts.Occasion, occasion);

        var everyAlert =
            from level in Levels
            from change in Changes
            let situation = Situation.Unknown.With(Facts.Alert, level).With(Facts.Change, change)
            select (Level: level, Change: change, Procedure: Decide("", situation));
        var alerts = everyAlert
            .Where(alert => alert.Procedure is not null)
            .GroupBy(alert => KeyOf(alert.Procedure!))
            .OrderBy(alike => alike.Min(alert => Array.IndexOf(Changes, alert.Change)))
            .Select(alike => alike.First().Procedure! with { Title = Title([.. alike.Select(alert => (alert.Level, alert.Change))]) });
        var elsewhere = planner.Decider.Tests.OfType<ChoiceTest>()
            .Where(test => test.Fact.Equals(Facts.AlertedOffice)).SelectMany(test => test.Values)
            .Prepend(Name.None).Distinct()
            .Select(
                office => Decide(
                    office == Name.None ? "An alert begins elsewhere in this ocean" : $"An alert begins for {office}",
                    On(Occasion.AlertElsewhere).With(Facts.AlertedOffice, office)));
        Procedure?[] others =
        [
            Decide("An information statement arrives", On(Occasion.Information)),
            Decide("A seismic information statement arrives", On(Occasion.SeismicInformation)),
            Decide("A quake is felt before any bulletin", On(Occasion.FeltQuake)),
            Decide("A test arrives", On(Occasion.Test)),
            Decide("At all times", On(Occasion.Routine)),
        ];
        return [.. alerts, .. elsewhere.OfType<Procedure>().DistinctBy(KeyOf), .. others.OfType<Procedure>()];
    }

    private static int Urgency(Directive directive) => directive.Part switch
    {
        PlanPart.Code or PlanPart.Tone or PlanPart.OwnWarning => 0,
        PlanPart.Script => 1,
        PlanPart.Product or PlanPart.Call or PlanPart.Task or PlanPart.Notice or PlanPart.Post => 2,
    };

    private static string KeyOf(Procedure procedure) =>
        string.Join('\n', procedure.Duties.Select(duty => $"{duty}")
            .Concat(procedure.Questions.Select(question => $"{question.Fact} {question.If} {question.Then}")));

    // "A warning is new or upgraded", "A warning, advisory or watch is cancelled".
    private static string Title(List<(Level Level, Change Change)> alike)
    {
        var clauses = alike
            .GroupBy(alert => alert.Level, alert => alert.Change.Word())
            .GroupBy(level => Words.List(level, "or"), level => level.Key)
            .Select(levels => $"{ArticleOf(levels.First())} {Words.List(levels.Select(level => level.Word()), "or")} is {levels.Key}");
        return Words.Capitalise(string.Join("; or ", clauses));
    }

    private static string ArticleOf(Level level) => level == Level.Advisory ? "an" : "a";

    private sealed record NamedPlace(string Words, Situation Where);
}
