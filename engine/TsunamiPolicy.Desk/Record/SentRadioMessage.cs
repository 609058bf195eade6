using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Record;

/// <summary>A file that went to the radio system, with what a later one needs to replace it.</summary>
internal sealed record SentRadioMessage(
    int Reference,
    ValueList<int> Replaces,
    bool IsDrill,
    RadioMessageKind Kind,
    Level Level,
    LanguageCode Language,
    bool IsCoded,
    ValueList<LocationCode> Areas,
    DateTimeOffset Expires)
{
    public static SentRadioMessage Of(RadioMessage message, Mode mode) => new(
        message.Reference,
        [.. message.Replaces],
        RadioRelease.IsRehearsal(mode),
        message.Kind,
        message.Level,
        message.Language,
        message.IsCoded,
        [.. message.Areas],
        message.Expires);

    public AiredMessage AsAired(ArrivalId arrival) => new(Reference, $"{arrival}", IsDrill, Kind, Level, Language, IsCoded, Areas, Expires);
}
