namespace TsunamiPolicy.Bulletins;

/// <summary>A bulletin, or why it was refused: the file, the line and the cause.</summary>
internal sealed record BulletinReadResult(Bulletin? Bulletin, string? Error)
{
    /// <summary>The file's name, followed by that of any entry or attachment.</summary>
    public string Source { get; init; } = "";

    /// <summary>The text in which it was found, without the wrapping.</summary>
    public string Text { get; init; } = "";

    /// <summary>It is plainly something else, such as a picture or a weather forecast, and not a bulletin that failed.</summary>
    public bool IsUnrelated { get; init; }

    public static BulletinReadResult Refusal(string source, int line, string cause, bool isUnrelated = false) =>
        new(null, $"{source}:{line}: {cause}.") { Source = source, IsUnrelated = isUnrelated };

    /// <summary>
    /// For entries whose own order means nothing. Of one minute's bulletins those with zones come first, since the others add to them.
    /// </summary>
    public static IReadOnlyList<BulletinReadResult> InOrderOfIssue(IEnumerable<BulletinReadResult> results) =>
    [
        .. results.OrderBy(result => result.Bulletin?.Issued ?? DateTimeOffset.MaxValue)
            .ThenBy(result => result.Bulletin?.HasZones != true)
            .ThenBy(result => result.Bulletin?.Number),
    ];
}
