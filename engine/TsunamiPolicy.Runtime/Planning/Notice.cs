using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Mending;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Seals;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Runtime.Planning;

internal sealed record Notice(DiagnosticCode Code, string Message);
