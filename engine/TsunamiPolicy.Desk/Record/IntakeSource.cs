namespace TsunamiPolicy.Desk.Record;

internal enum IntakeSource
{
    Inbox,
    Http,
    Drill,
    WeatherWire,
    WeatherApi,
    TsunamiGov,
}
