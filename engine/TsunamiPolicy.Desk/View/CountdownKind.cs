namespace TsunamiPolicy.Desk.View;

internal enum CountdownKind
{
    Statement,
    CenterBulletin,
    OffAir,
    Deadline,
}
