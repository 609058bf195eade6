using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Record;

/// <param name="Minutes">How long it stays on the air, where the policy says.</param>
internal sealed record SentBroadcast(
    CallSign Transmitter, LanguageCode Language, Level Level, bool IsCancellation, ValueList<SameHeader> Headers, bool Tone, int? Minutes,
    string Text, ValueList<string> Audio);
