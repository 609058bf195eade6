using TsunamiPolicy.Model.Situations;

namespace TsunamiPolicy.Runtime.Deciding;

/// <summary>Tries the values that a situation's unknown facts could have. For one decision, on one thread.</summary>
internal sealed class AnswerSearch(Situation situation)
{
    /// <summary>Past this, nothing more is settled, so that no policy can hold up a plan.</summary>
    public const int MostSteps = 200_000;

    private int steps;

    /// <param name="open">What is left of a condition in the situation.</param>
    public bool AlwaysHolds(Condition open) => !CanBe(false, open, situation);

    /// <param name="open">What is left of a condition in the situation.</param>
    public bool NeverHolds(Condition open) => !CanBe(true, open, situation);

    private static IEnumerable<int> BandsOf(NumberFact fact, IEnumerable<FactTest> tests) => tests.OfType<RangeTest>()
        .Where(test => test.Fact.Equals(fact))
        .SelectMany(test => (int[])[test.Lowest, test.Highest + 1])
        .Prepend(fact.LowestStep)
        .Where(step => step <= fact.HighestStep)
        .Distinct();

    private static IEnumerable<Situation> AnswersTo(Fact fact, List<FactTest> tests, Situation known) => fact.Match(
        choice: choice => choice.Values.Select(value => known.With(choice, value)),
        number: number => BandsOf(number, tests).Select(step => known.WithSteps(number, step)));

    private static bool IsCoordinate(FactTest test) => test.Fact.Equals(Facts.Latitude) || test.Fact.Equals(Facts.Longitude);

    private bool CanBe(bool wanted, Condition open, Situation known)
    {
        if (open == Condition.Always || open == Condition.Never)
        {
            return wanted == (open == Condition.Always);
        }

        // One part is enough to make an 'or' true or an 'and' false, so its parts need not be tried together.
        if (wanted ? open is AnyOf : open is AllOf)
        {
            return open.Parts.Any(part => CanBe(wanted, part, known));
        }

        var parts = Condition.Within([open]);
        foreach (var answered in NextAnswers(parts, known))
        {
            steps += parts.Count;
            if (steps > MostSteps || CanBe(wanted, open.Given(answered), answered))
            {
                return true;
            }
        }

        return false;
    }

    private IEnumerable<Situation> NextAnswers(IReadOnlyList<Condition> parts, Situation known)
    {
        var tests = parts.OfType<FactTest>().Where(test => test.Passes(known) is null).ToList();
        var coordinates = tests.FindAll(IsCoordinate);
        return coordinates.Count > 0 ? Epicenters(parts, coordinates, known) : AnswersTo(tests[0].Fact, tests, known);
    }

    /// <summary>One epicenter for each piece of the map. Boxes make very many cells, of which few differ.</summary>
    private IEnumerable<Situation> Epicenters(IReadOnlyList<Condition> parts, List<FactTest> coordinates, Situation known)
    {
        var areas = parts.OfType<NamedCondition>().ToList();
        List<Condition> shapes = [.. areas, .. coordinates.Except(Condition.Within(areas))];
        IEnumerable<Situation> cells = [known];
        foreach (var fact in coordinates.Select(test => test.Fact).Distinct())
        {
            cells = cells.SelectMany(cell => AnswersTo(fact, coordinates, cell));
        }

        HashSet<string> pieces = [];
        foreach (var cell in cells)
        {
            steps += shapes.Count;
            var piece = string.Concat(shapes.Select(shape => shape.Given(cell) == Condition.Always ? '1' : '0'));
            if (pieces.Add(piece) || steps > MostSteps)
            {
                yield return cell;
            }
        }
    }
}
