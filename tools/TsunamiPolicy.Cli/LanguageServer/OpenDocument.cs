using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.LanguageServer;

/// <summary>One state of a file that the editor has open.</summary>
internal sealed record OpenDocument(string Uri, string? Language, int? Version, EditorText Text)
{
    public Extent RangeOf(SourcePlace place)
    {
        var text = place.Source == Text.Source ? Text : new EditorText(place.Source.Name, place.Source.Text);
        return new Extent(text.PositionOf(place.Start), text.PositionOf(place.End));
    }

    public Location Locate(SourcePlace place, LspWorkspace workspace) =>
        new(place.Source == Text.Source ? Uri : workspace.UriOf(place.Source), RangeOf(place));

    public WorkspaceEdit Change(params IEnumerable<SourceEdit> edits) =>
        new(new() { [Uri] = [.. edits.Select(edit => new TextEdit(RangeOf(edit.Place), edit.Text))] });
}
