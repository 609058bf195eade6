using TsunamiPolicy.Bulletins.Wording;

namespace TsunamiPolicy.Bulletins.Layouts;

/// <summary>The first two lines of a text product. Either can be lost, but not both.</summary>
internal sealed record WmoHeading(int Line, string? DataType, string? Station, string? DayAndTime, string? Product);

/// <summary>The text under a heading, or a CAP message, which has none.</summary>
internal sealed record FilePart(WmoHeading? Heading, NormalisedText Text)
{
    /// <summary>What stands before it and belongs to no other part.</summary>
    public string Lead { get; init; } = "";

    /// <summary>What stands before it on its own line.</summary>
    public string LineStart => Lead[(Lead.LastIndexOf('\n') + 1)..];
}
