namespace TsunamiPolicy.Analysis.Tests;

/// <summary>Small policies whose duties are split over facts that may be unknown, and every situation of theirs.</summary>
internal sealed class SplitPolicies(int seed)
{
    private const string Start = Samples.Heading + """
        contact region "Region"
        area inner
          box 10N to 12N, 60W to 62W

        """;

    private static readonly string[] Tests =
    [
        "felt", "felt", "magnitude >= 6.5", "magnitude >= 7.5", "epicenter in inner", "alert is warning", "felt is known",
        "(magnitude is known and magnitude >= 6.5)",
    ];

    // No two of these clash, since what a clashing pair merges into is not defined.
    private static readonly string[][] Duties =
    [
        ["must notify region by phone", "should notify region", "must notify region, \"Say so.\"", "may notify region by phone"],
        ["must issue SPS, on air", "should issue SPS in es", "must issue SPS using other", "must issue SPS using other, on air"],
        ["must broadcast script warning", "should broadcast script warning in es", "must activate TSW with tone"],
        ["must do \"Log it.\"", "should do \"Log it.\", before release", "must do \"Log all.\""],
        ["should not sound tone", "must not sound tone"],
    ];

    private static readonly Situation[] Events =
    [
        Situation.Unknown.With(Facts.Alert, Level.Warning),
        Situation.Unknown.With(Facts.Alert, Level.Warning).With(Facts.Change, Change.Cancelled),
        Situation.Unknown.With(Facts.Occasion, Occasion.Information),
    ];

    private static readonly (Fact Fact, Situation[] Answers)[] Unknowns =
    [
        (Facts.Felt, [Situation.Unknown.With(Facts.Felt, Name.Yes), Situation.Unknown.With(Facts.Felt, Name.No)]),
        (Facts.Magnitude, [.. new[] { 6.4m, 6.5m, 7.5m }.Select(each => Situation.Unknown.With(Facts.Magnitude, each))]),
        (Facts.Latitude, [.. new[] { 11, 20 }.Select(each => Situation.Unknown.With(Facts.Latitude, each).With(Facts.Longitude, -61))]),
    ];

    private readonly Random random = new(seed);

    /// <summary>Each fact at each value and unknown, with all that the unknown ones could turn out to be.</summary>
    public static IEnumerable<(Situation Known, List<Situation> Answered)> Situations(Policy policy)
    {
        var all = Events.Select(policy.Complete).Select(each => (Known: each, Answered: new List<Situation> { each }));
        foreach (var (fact, answers) in Unknowns)
        {
            all = all.SelectMany(one => answers
                .Select(answer => (one.Known.With(answer), one.Answered.ConvertAll(answer.With)))
                .Append((one.Known, [.. one.Answered.SelectMany(each => answers.Select(each.With(fact.IsKnown, Name.No).With))])));
        }

        return all;
    }

    public static Policy Compile(string declarations) => Samples.Compile(Start + declarations);

    /// <summary>Two pairs of rules. Those of a pair have opposite tests, and one in four is narrowed further.</summary>
    public string Rules(string prefix)
    {
        var duties = Duties[seed % Duties.Length];
        var conditions = new[] { Pick(Tests), Pick(Tests) }.SelectMany(test => new[] { test, $"not ({test})" })
            .Select(test => random.Next(4) == 0 ? $"{test} and {Pick(Tests)}" : test);
        return string.Concat(conditions.Select((when, index) => $"rule {prefix}{index}\n cite \"1\"\n when {when}\n {Pick(duties)}\n"));
    }

    private string Pick(string[] choices) => choices[random.Next(choices.Length)];
}
