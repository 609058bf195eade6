using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Planning;

internal enum RadioMessageKind
{
    Alert,
    Cancellation,
    Information,
    Statement,
    Retraction,
}

/// <summary>One file for the radio system, which plays it on every transmitter that serves one of its areas.</summary>
internal sealed record RadioMessage
{
    /// <summary>Its part of a file name, such as warning-en.</summary>
    public required string Label { get; init; }

    public required RadioMessageKind Kind { get; init; }

    public required Level Level { get; init; }

    public required LanguageCode Language { get; init; }

    /// <summary>Without the node.</summary>
    public required AwipsId Id { get; init; }

    /// <summary>The radio system sends a SAME header, whose code is the start of the id.</summary>
    public bool IsCoded { get; init; }

    public bool Tone { get; init; }

    public required IReadOnlyList<LocationCode> Areas { get; init; }

    /// <summary>Those that will play it.</summary>
    public required IReadOnlyList<CallSign> Transmitters { get; init; }

    public required DateTimeOffset Expires { get; init; }

    public required string Text { get; init; }

    public int Reference { get; init; }

    /// <summary>The references of the earlier messages that it ends.</summary>
    public IReadOnlyList<int> Replaces { get; init; } = [];

    public string FileName { get; init; } = "";
}
