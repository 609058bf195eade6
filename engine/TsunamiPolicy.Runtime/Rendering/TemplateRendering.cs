using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Rendering;

internal static class TemplateRendering
{
    /// <exception cref="InputException">The template is missing or broken, or fails on this content.</exception>
    public static string Render(this TemplateSet templates, Name template, LanguageCode language, TextContent content) =>
        templates.Render(template, language, words => new TemplateModel(new PhraseWriter(words, content), language, content).Build());
}
