using System.Text;
using Scriban.Syntax;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>A template or a words.yaml without its comments and its layout. Two with the same meaning give the same words.</summary>
internal static class TemplateMeaning
{
    private const char Control = '\uE000';
    private const char Value = '\uE001';

    /// <param name="key">Such as en/warning.sbn.</param>
    public static string Of(string key, SourceText source) =>
        string.Join(Control, Words.OneLine(WithLayout(key, source)).Split(Control, StringSplitOptions.TrimEntries));

    /// <summary>The same, with its spaces and line ends.</summary>
    public static string WithLayout(string key, SourceText source)
    {
        if (key.EndsWith(TemplateSet.VocabularyFile, StringComparison.Ordinal))
        {
            return OfVocabulary(source);
        }

        if (ParsedTemplate.Parse(source).Page is not { } page)
        {
            return source.Text;
        }

        var text = new StringBuilder();
        Write(page, text);
        return text.ToString();
    }

    private static string OfVocabulary(SourceText source)
    {
        try
        {
            return string.Join('\n', YamlOutline.Of(source).Select(leaf => $"{leaf.Path}: {leaf.Values}"));
        }
        catch (InputException)
        {
            return source.Text;
        }
    }

    private static void Write(ScriptNode? node, StringBuilder text)
    {
        switch (node)
        {
            case null or ScriptEscapeStatement or ScriptNopStatement:
                break;
            case ScriptRawStatement raw:
                text.Append(raw.Text.ToString());
                break;
            case ScriptExpression expression:
                text.Append(Value).Append(expression).Append(Value);
                break;
            case ScriptPage or ScriptBlockStatement or ScriptExpressionStatement or not ScriptStatement:
                WriteParts(node, text);
                break;
            default:
                text.Append(Control).Append(node.GetType().Name).Append(Control);
                WriteParts(node, text);
                text.Append(Control);
                break;
        }
    }

    private static void WriteParts(ScriptNode node, StringBuilder text)
    {
        foreach (var part in node.Children)
        {
            Write(part, text);
        }
    }
}
