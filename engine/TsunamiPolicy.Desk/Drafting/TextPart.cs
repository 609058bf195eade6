namespace TsunamiPolicy.Desk.Drafting;

/// <param name="Key">Null for what cannot be edited: headings, zone lines, time stamps, segment ends and a drill's marks.</param>
/// <param name="Draft">As the plan words it.</param>
internal sealed record TextPart(string? Key, string Draft)
{
    /// <summary>What a forecaster has put in the draft's place.</summary>
    public string? Typed { get; init; }

    public string Text => Typed ?? Draft;

    public bool IsEdited => Typed is not null;
}
