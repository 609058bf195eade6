using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>One script on one transmitter.</summary>
internal sealed record Broadcast
{
    public required Transmitter Transmitter { get; init; }

    public required LanguageCode Language { get; init; }

    public required Level Level { get; init; }

    public required bool IsCancellation { get; init; }

    public required Justification Justification { get; init; }

    /// <summary>In a drill, what would be sent.</summary>
    public required EasCode? Eas { get; init; }

    public required bool Tone { get; init; }

    /// <summary>Those activated, or with no code those that the script is for.</summary>
    public required IReadOnlyList<LocationCode> Locations { get; init; }

    /// <summary>What is sent.</summary>
    public required IReadOnlyList<SameHeader> Headers { get; init; }

    public required DateTimeOffset Expires { get; init; }

    /// <summary>How long the policy keeps it on the air, where it says.</summary>
    public required int? Minutes { get; init; }

    public required Script Script { get; init; }

    /// <summary>The script with the sites of every transmitter, for a radio file that several of them play.</summary>
    public required Script SharedScript { get; init; }

    /// <summary>Given when a forecaster has retyped its script. A later edit has a higher number.</summary>
    public long? EditNumber { get; init; }

    /// <summary>It withdraws an earlier message.</summary>
    public bool IsRetraction { get; init; }

    /// <summary>Its part of a file name, such as warning-cancelled-en.</summary>
    public string Label => this switch
    {
        { IsRetraction: true } => $"retraction-{Language}",
        { IsCancellation: true } => $"{Level.Word()}-cancelled-{Language}",
        _ => $"{Level.Word()}-{Language}",
    };

    /// <summary>Its voice has been made, and lasts over two minutes.</summary>
    public bool RunsOver { get; init; }

    /// <summary>File names in playing order, once the audio has been made.</summary>
    public IReadOnlyList<string> Audio { get; init; } = [];
}

/// <param name="Shorter">The same script with fewer sites, or null when it has none left to drop.</param>
internal sealed record Script(string Text, Func<Script?> Shorter)
{
    public static Script Fixed(string text) => new(text, () => null);
}
