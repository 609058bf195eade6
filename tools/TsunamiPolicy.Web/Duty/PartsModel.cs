using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.View;

namespace TsunamiPolicy.Web.Duty;

/// <summary>One script or one language of a product, to be shown for editing.</summary>
/// <param name="Label">What a screen reader calls its boxes.</param>
internal sealed record PartsModel(EventView EventView, IReadOnlyList<TextPart> Parts, string Label);
