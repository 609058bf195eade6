using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Planning;

internal sealed record Notice(DiagnosticCode Code, string Message);
