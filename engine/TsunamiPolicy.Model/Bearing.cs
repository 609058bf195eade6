namespace TsunamiPolicy.Model;

internal enum Bearing
{
    North,
    Northeast,
    East,
    Southeast,
    South,
    Southwest,
    West,
    Northwest,
}
