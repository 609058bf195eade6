using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Runtime.Rendering;

/// <summary>
/// What is read when a template fails: this release's own script for the level, which no user's file can touch. A language that the
/// release does not ship gets English.
/// </summary>
internal static class BuiltInScript
{
    public static string Write(Policy policy, TextContent content, LanguageCode language)
    {
        var name = content.Alert switch
        {
            null => Name.Of(Level.Information),
            { Change: Change.Cancelled } => new Name("cancellation"),
            var alert => Name.Of(alert.Level),
        };
        return Write(policy, name, content, language);
    }

    public static string Write(Policy policy, Name name, TextContent content, LanguageCode language)
    {
        var shipped = ShippedTemplates.InPlaceOf(policy);
        return shipped.Render(name, shipped.Has(name, language) ? language : LanguageCode.English, content);
    }
}
