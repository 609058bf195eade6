using Scriban;
using Scriban.Parsing;
using Scriban.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>A Scriban file. Either the page or the error is set.</summary>
internal sealed record ParsedTemplate(SourceText Source, ScriptPage? Page, Diagnostic? Error)
{
    public const int MostCharacters = 64 * 1024;

    private const int DeepestExpression = 100;

    private static readonly string[] ControlWords = ["if ", "else", "end", "for ", "case ", "when ", "include ", "#"];

    // Checking, comparing and planning each load a policy's templates, and rendering never changes one.
    private static readonly BoundedCache<(string Name, string Text), Template> Parsed = new(capacity: 4 * MostCharacters);

    public static ParsedTemplate Parse(SourceText source)
    {
        if (source.Text.Length > MostCharacters)
        {
            return new(source, null, TemplateErrors.PastLimit(source.At(0, 0), $"{MostCharacters:N0} characters in a template"));
        }

        // A failed save must not quietly take the call to action out of a warning.
        if (string.IsNullOrWhiteSpace(source.Text))
        {
            return new(source, null, TemplateErrors.Empty(source.At(0, 0)));
        }

        var template = Parsed.GetOrAdd((source.Name, source.Text), _ => ParseText(source), source.Text.Length);
        if (template.Messages.FirstOrDefault(message => message.Type == ParserMessageType.Error) is { } error)
        {
            return new(source, null, TemplateErrors.Syntax(PlaceOf(source, error.Span), Words.OneLine(error.Message).TrimEnd('.')));
        }

        return new(source, template.Page, null);
    }

    public SourcePlace PlaceOf(ScriptNode node) => PlaceOf(Source, node.Span);

    private static Template ParseText(SourceText source)
    {
        var text = string.Join('\n', TextDecoder.StraightenQuotes(source.Text).Split('\n').Select(HideControlLine));
        var options = new ParserOptions { ExpressionDepthLimit = DeepestExpression };
        return Template.Parse(text.EndsWith('\n') ? text : text + "\n", source.Name, options);
    }

    private static SourcePlace PlaceOf(SourceText source, SourceSpan span) =>
        source.At(span.Start.Offset, span.End.Offset - span.Start.Offset + 1);

    // A line that holds only a control tag leaves no blank line. The marks take the place of spaces, so that places stay true.
    private static string HideControlLine(string line)
    {
        var tag = line.Trim();
        var isAlone = tag.Length > 6 && tag.StartsWith("{{ ", StringComparison.Ordinal) && tag.EndsWith(" }}", StringComparison.Ordinal)
            && tag.IndexOf("}}", StringComparison.Ordinal) == tag.Length - 2;
        if (isAlone && ControlWords.Any(word => tag.AsSpan(3).StartsWith(word, StringComparison.Ordinal)))
        {
            return line.Replace(tag, $"{{{{~{tag[3..^3]}~}}}}", StringComparison.Ordinal);
        }

        return line;
    }
}
