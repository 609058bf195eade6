using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Desk.Record;

internal enum MessageChannel
{
    Email,
    Webhook,
}
