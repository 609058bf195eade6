using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Replays;

namespace TsunamiPolicy.Analysis.Reports;

/// <param name="Label">Such as before, after, added or dropped.</param>
internal sealed record OutlineLine(string Label, string Text, string Cite = "");

/// <param name="Heading">The first line names the situations; any others are alternatives to it.</param>
internal sealed record OutlineEntry(IReadOnlyList<string> Heading, IReadOnlyList<OutlineLine> Lines, string? Command = null)
{
    /// <summary>The entries, the script or the template that it shows.</summary>
    public IReadOnlyList<object> Sources { get; init; } = [];

    /// <summary>A template's text, with its edits.</summary>
    public IReadOnlyList<WordRun>? Words { get; init; }

    public ScriptChange? Script { get; init; }
}

internal sealed record OutlineSection(string Title, string? Note, IReadOnlyList<OutlineEntry> Entries, bool Weakens = false);

/// <param name="Where">The offices that it affects and, where several versions differ, the versions that have it.</param>
/// <param name="Entries">The numbers of the entries that show it exactly.</param>
internal sealed record OutlineSentence(string Text, bool Weakens, IReadOnlyList<OfficeId> Offices, string Where, IReadOnlyList<int> Entries)
{
    public const string WeakensLabel = "Weakened:";

    /// <summary>The sentence as plain text says it.</summary>
    public string Labelled => Weakens ? $"{WeakensLabel} {Text}" : Text;

    public string Aside => $"({Where}{Words.If(Entries.Count > 0, $"; see {string.Join(", ", Entries)}")})";
}
