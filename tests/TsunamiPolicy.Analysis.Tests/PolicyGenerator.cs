namespace TsunamiPolicy.Analysis.Tests;

/// <summary>
/// Small policies that use every construct, with few enough facts for brute force. The same seed gives the same policies.
/// </summary>
internal sealed class PolicyGenerator
{
    private const string Declarations = """
        option code-choice: none | TSW | CEM, default none
          about "a code"
        option agreed: no | yes, default no
          agreement "a memorandum"
        channel social "Social media"
          template post
        group bay
          zones CAZ006, CAZ508
          transmitters KHB49, KEC49
        contact region "Region"
        area inner
          box 10N to 12N, 60W to 62W
        area outer
          box 10N to 14N, 60W to 62W
          except inner

        """;

    private static readonly string[] EventTests =
    [
        "alert is warning", "alert is one of advisory, watch", "occasion is alert", "occasion is information", "change is new",
        "change is not cancelled", "mode is live", "mode is one of test, drill",
    ];

    private static readonly string[][] OtherTests =
    [
        ["felt"], ["magnitude >= 6.5", "magnitude is 6.0 to 6.4", "magnitude < 6.0"], ["comms-down is AAA", "comms-down is not none"],
        ["office is BBB"], ["epicenter in inner", "epicenter in outer"], ["depth > 100 km"],
        ["forecast-height > 2 feet", "forecast-height <= 0.3 meters"], ["observed-height is 1 to 3 feet", "night"],
        ["time-to-first-wave < 1 hour", "alert-age >= 90 minutes"], ["center is ptwc", "message-number is 1"],
        ["zone in bay", "zone is CAZ006", "zone not in bay"], ["transmitter in bay", "transmitter is not KEC49"],
    ];

    private static readonly string[] Duties =
    [
        "must broadcast script warning", "should broadcast script warning in es", "may broadcast script warning in en for 60 minutes",
        "must broadcast script watch", "should not broadcast", "must not broadcast in es and en", "must activate TSW with tone",
        "may activate code-choice with tone", "must not activate with a live code", "should issue SPS, at least every 30 minutes",
        "must issue SPS, on air", "may issue SPS, at least every 60 minutes", "must not issue SPS, on air", "must notify region by phone",
        "should notify region", "should notify region", "must do \"Log it.\"", "may do \"Log it.\"",
        "must broadcast script warning within 2 minutes", "should broadcast script warning within 5 minutes",
        "must activate TSW with tone within 2 minutes", "should notify region within 15 minutes, and again each hour",
        "must do \"Log it.\", before release", "should post to social", "must post to social in es within 10 minutes",
        "may post to social using warning", "must not post to social in es", "may warn under agreed", "should not warn",
    ];

    private static readonly string[] Promises =
    [
        "never activate with a live code", "always broadcast", "always must notify region by phone", "never must issue SPS",
        "never broadcast in es and en", "always may do \"Log\"", "always broadcast within 3 minutes", "never post to social", "never warn",
    ];

    private readonly Random random;
    private readonly string[] tests;
    private readonly string start;

    public PolicyGenerator(int seed)
    {
        random = new Random(seed);
        tests = [.. EventTests, .. OtherTests[seed % OtherTests.Length], .. OtherTests[seed % OtherTests.Length]];
        start = $"{Samples.Heading}{Declarations}term usual\n  means {Condition(1)}\n"
            + $"guarantee promise\n  cite \"1\"\n  {Pick(Promises)} when {Condition(1)}\n"
            + $"table size\n  cite \"1\"\n  covers {Pick(tests)}\n  | alert | usual | size |\n"
            + string.Concat(
                Enumerable.Range(0, 3).Select(row =>
                    $"  | {Pick(["warning", "watch, none", "advisory", "any"])} | {Pick(["yes", "no", "any"])} | r{row} |\n"));
        tests = [.. tests, "usual", "size is r0"];
    }

    /// <summary>Every test and duty that some seed can give, so that a test can hold that the seeds in use give them all.</summary>
    public static IEnumerable<string> Phrases => OtherTests.SelectMany(tests => tests).Concat(Duties);

    public string Text(IEnumerable<string> rules) => start + string.Concat(rules);

    public List<string> Rules()
    {
        var duties = Enumerable.Range(0, 5).Select(_ => Pick(Duties)).ToList();
        return [.. duties.Select((duty, index) => Rule(index, duty, duties.FindIndex(0, index, other => Verb(other) == Verb(duty))))];
    }

    public string Rule(int index) => Rule(index, Pick(Duties), -1);

    private static string Verb(string duty) => duty.Replace(" not ", " ").Split(' ')[1];

    private string Rule(int index, string duty, int kin) => $"rule r{index}\n  cite \"{index}\"\n  when {Condition(2)}\n  {duty}\n"
        + (kin >= 0 && random.Next(3) == 0 ? $"  overrides r{kin}\n" : random.Next(8) == 0 ? "  fallback\n" : "");

    private string Condition(int depth) => random.Next(depth == 0 ? 1 : 5) switch
    {
        0 => Pick(tests),
        1 => $"not ({Condition(depth - 1)})",
        2 => $"({Condition(depth - 1)} or {Condition(depth - 1)})",
        _ => $"({Condition(depth - 1)} and {Condition(depth - 1)})",
    };

    private string Pick(string[] choices) => choices[random.Next(choices.Length)];
}
