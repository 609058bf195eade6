using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Drills;

/// <summary>What one bulletin of a drill says.</summary>
internal enum DrillStep
{
    Watch,
    Advisory,
    Warning,
    Cancellation,
}

/// <param name="Start">When the first bulletin is issued.</param>
internal sealed record DrillScript(DateTimeOffset Start, IReadOnlyList<DrillStep> Story)
{
    public const int MostSteps = 99;

    public static IReadOnlyList<DrillStep> UsualStory { get; } =
        [DrillStep.Watch, DrillStep.Warning, DrillStep.Advisory, DrillStep.Cancellation];

    public TimeSpan Interval { get; init; } = TimeSpan.FromMinutes(30);

    /// <summary>What it leaves out is made up.</summary>
    public Quake Quake { get; init; } = new();

    /// <summary>Reads "watch, warning, cancellation". A level given twice continues.</summary>
    /// <exception cref="InputException">A word is no step, or the steps make no story.</exception>
    public static IReadOnlyList<DrillStep> ParseStory(string text)
    {
        var steps = text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).Select(ParseStep).ToList();
        if (steps.Count is 0 or > MostSteps)
        {
            throw new InputException($"a story has from 1 to {MostSteps} steps.");
        }

        if (steps[0] == DrillStep.Cancellation || steps[..^1].Contains(DrillStep.Cancellation))
        {
            throw new InputException("a cancellation can only end a story, after an alert.");
        }

        return steps;
    }

    private static DrillStep ParseStep(string word)
    {
        if (Words.Parse<DrillStep>(word) is { } step)
        {
            return step;
        }

        if (word.StartsWith("cancel", StringComparison.OrdinalIgnoreCase))
        {
            return DrillStep.Cancellation;
        }

        var choices = Words.List(Enum.GetValues<DrillStep>().Select(choice => choice.Word()), "or");
        throw new InputException($"'{Words.OneLine(word)}' is not a step: use {choices}.");
    }
}
