using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.View;

internal enum CountdownKind
{
    Statement,
    CenterBulletin,
    OffAir,
}
