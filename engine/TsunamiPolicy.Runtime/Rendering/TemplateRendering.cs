using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Rendering;

internal static class TemplateRendering
{
    /// <exception cref="InputException">The template is missing or broken, or fails on this content.</exception>
    public static string Render(this TemplateSet templates, Name template, LanguageCode language, Content content) =>
        templates.Render(template, language, words => new TemplateModel(new Phrases(words, content), language, content).Build());
}
