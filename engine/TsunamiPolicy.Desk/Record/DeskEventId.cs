namespace TsunamiPolicy.Desk.Record;

/// <summary>An event is numbered after the first bulletin or felt quake in it, and a drill after the entry that started it.</summary>
internal sealed record DeskEventId(ArrivalId First)
{
    public static DeskEventId? TryParse(string? text) => ArrivalId.TryParse(text) is { } first ? new(first) : null;

    public override string ToString() => $"{First}";
}
