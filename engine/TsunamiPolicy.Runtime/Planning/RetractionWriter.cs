using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Events;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Writes the script that withdraws a message, which also says what still stands.</summary>
internal sealed class RetractionWriter(OfficeArea area, TemplateSet templates)
{
    /// <param name="update">The latest news of the office's alerts, if there is any.</param>
    public string Write(RetractedMessage retracted, EventUpdate? update, Mode mode, DateTimeOffset at, LanguageCode language)
    {
        var content = new TextContent
        {
            Office = area.Office,
            TimeZone = area.Office.TimeZone,
            Now = at,
            Retracted = retracted,
            Standing = update is null ? [] : StandingIn(update),
        };
        var marks = mode == Mode.Drill ? TestMarks.In(templates.VocabularyOf(language)) : null;
        return TextLayout.Script(Render(content, language), marks);
    }

    private List<AlertContent> StandingIn(EventUpdate update)
    {
        var local = new SituationBuilder(area, update).Local;
        var contents = new AlertContents(area, local, new ZoneCoverage(area, update.Alerts));
        return [.. AlertContents.ByLevel(local.Where(alert => !alert.IsCancelled)).Select(level => contents.Of(level))];
    }

    private string Render(TextContent content, LanguageCode language)
    {
        try
        {
            var own = templates.Render(DeskWording.Retraction, language, content);
            return own.Any(char.IsLetter) ? own : RenderShipped(content, language);
        }
        catch (InputException)
        {
            return RenderShipped(content, language);
        }
    }

    private string RenderShipped(TextContent content, LanguageCode language) =>
        BuiltInScript.Write(templates.Policy, DeskWording.Retraction, content, language);
}
