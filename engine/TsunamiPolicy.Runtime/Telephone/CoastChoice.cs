namespace TsunamiPolicy.Runtime.Telephone;

/// <summary>The coast that a forecaster picked. The three ways of naming it add up.</summary>
internal sealed record CoastChoice
{
    public bool IsWhole { get; init; }

    /// <summary>Counties and zones by their names, or zones by their ids.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>A break point.</summary>
    public string? From { get; init; }

    public string? To { get; init; }
}
