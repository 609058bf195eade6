using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Record;

/// <param name="Minutes">How long it stays on the air, where the policy says.</param>
internal sealed record SentBroadcast(
    CallSign Transmitter, LanguageCode Language, Level Level, bool IsCancellation, ValueList<SameHeader> Headers, bool Tone, int? Minutes,
    string Text, ValueList<string> Audio)
{
    public static SentBroadcast Of(Broadcast broadcast) => new(
        broadcast.Transmitter.Id,
        broadcast.Language,
        broadcast.Level,
        broadcast.IsCancellation,
        [.. broadcast.Headers],
        broadcast.Tone,
        broadcast.Minutes,
        broadcast.Script.Text,
        [.. broadcast.Audio]);

    /// <summary>It carries the same news, in the same language, on the same transmitter.</summary>
    public bool IsOf(Broadcast planned) =>
        (Transmitter, Language, Level, IsCancellation) == (planned.Transmitter.Id, planned.Language, planned.Level, planned.IsCancellation);
}
