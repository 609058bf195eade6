using System.Globalization;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Yaml;

namespace TsunamiPolicy.Editing;

/// <summary>An office's choice for one option, with whom and when it was agreed.</summary>
internal sealed record OptionAgreement(Name Option, Name Value, string With, DateOnly On)
{
    private const string Options = "options";

    /// <summary>The profile with this choice. Its comments and all else stay as they are.</summary>
    /// <exception cref="InputException">The profile is laid out in a way that cannot be edited safely.</exception>
    public SourceText RecordIn(Office office)
    {
        var editor = new YamlEditor(office.Source);
        (string Key, string Text)[] fields =
        [
            ("value", YamlEditor.Quote($"{Value}")),
            ("agreed-with", YamlEditor.Quote(Words.OneLine(With))),
            ("agreed-on", On.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        ];
        if (editor.ShapeOf(Options) is null)
        {
            editor.Set([Options], "");
        }

        if (editor.ShapeOf(Options, $"{Option}") == YamlShape.Mapping)
        {
            foreach (var (key, text) in fields)
            {
                editor.Set([Options, $"{Option}", key], text);
            }
        }
        else
        {
            editor.Set([Options, $"{Option}"], $"{{{string.Join(", ", fields.Select(field => $"{field.Key}: {field.Text}"))}}}");
        }

        var choices = OfficeCatalog.Parse(editor.Source).Options;
        var isRecorded = choices.Any(choice => (choice.Option, choice.Value, choice.AgreedOn) == (Option, Value, On));
        if (!isRecorded || !Others(choices).SequenceEqual(Others(office.Options)))
        {
            throw new InputException($"{office.Source.Name}: its options cannot be edited safely. Put each key on a line of its own.");
        }

        return editor.Source;
    }

    private IEnumerable<(Name, Name, string?, DateOnly?)> Others(IEnumerable<OptionChoice> choices) => choices
        .Where(choice => choice.Option != Option).Select(choice => (choice.Option, choice.Value, choice.AgreedWith, choice.AgreedOn));
}
