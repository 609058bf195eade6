using TsunamiPolicy.Model;

namespace TsunamiPolicy.Bulletins;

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
