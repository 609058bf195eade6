namespace TsunamiPolicy.Desk.Record;

internal enum DrillOutcome
{
    Completed,
    Stopped,
    GaveWay,
}
