using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;

namespace TsunamiPolicy.Desk.EditChecks;

/// <summary>Something that may be wrong with an edit. It never stops a release.</summary>
/// <param name="Message">A whole sentence, which names the text.</param>
internal sealed record EditWarning(EditableText Text, string Message)
{
    public string Key => Digest.Short(Message);

    /// <param name="trouble">Follows the text's name, as in "no longer says what to do".</param>
    public static EditWarning Of(EditableText text, string trouble) => new(text, $"The {text.Title} {trouble}.");
}
