using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Analysis.Sampling;

/// <param name="Failure">Why the template could not be filled in. The text is then empty.</param>
internal sealed record RenderedSample(string Text, string? Failure)
{
    public HeardText Heard { get; } = new(Text);
}

/// <summary>Words samples in one language, as a plan would. Safe to use from several threads.</summary>
internal sealed class SampleRenderer(TemplateSet templates, LanguageCode language)
{
    private const int MostKept = 3000;

    /// <summary>An editor checks a policy at every pause in the typing, and its templates are nearly always the same as before.</summary>
    private static readonly BoundedCache<(string Files, ScriptSample Sample), RenderedSample> Kept = new(MostKept);

    private readonly string files = Fingerprint.Digest(string.Concat(
        templates.FilesIn(language).Select(file => $"{file.Key} {file.Value.Text.Length}\n{file.Value.Text}")));

    public RenderedSample Render(ScriptSample sample)
    {
        try
        {
            return Kept.GetOrAdd((files, sample), _ => Word(sample));
        }
        catch (InputException failure)
        {
            return new RenderedSample("", failure.Message);
        }
    }

    private RenderedSample Word(ScriptSample sample)
    {
        var rendered = templates.Render(sample.Script, language, new SampleContent(sample).Build());
        var marks = sample.IsDrill ? TestMarks.In(templates.VocabularyOf(language)) : null;
        return new RenderedSample(TextLayout.Script(rendered, marks), null);
    }
}
