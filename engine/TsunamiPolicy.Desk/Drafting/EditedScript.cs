using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Desk.Drafting;

/// <summary>One text, and the broadcasts that share it.</summary>
/// <param name="Broadcasts">Their places in the plan.</param>
internal sealed record EditedScript(string Key, IReadOnlyList<int> Broadcasts, IReadOnlyList<TextPart> Parts);
