using System.Text.Json.Nodes;
using TsunamiPolicy.Catalog.Yaml;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Mending;

/// <summary>
/// Keeps all of a YAML file that is sound. What is not sound comes from the shipped file, or is left out where that lacks it too.
/// </summary>
/// <param name="shipped">Null when the release has no such file.</param>
/// <param name="errorsIn">The errors in one text of the file.</param>
internal sealed class YamlMender(SourceText? shipped, Func<SourceText, IReadOnlyList<Diagnostic>> errorsIn)
{
    private const int MostSteps = 24;
    private const int MostLinesTried = 4;
    private const string Suggestion = "did you mean '";

    private readonly List<string> steps = [];
    private readonly JsonObject? shippedTree = shipped is null ? null : YamlValueTree.Of(YamlDocument.Parse(shipped).Root) as JsonObject;

    /// <returns>The sound text, with what was done to it. Null when too little of the file can be read.</returns>
    public (SourceText Text, string Used)? Mend(SourceText source)
    {
        var text = WithoutUnreadableLine(source);
        for (var step = 0; text is not null && step < MostSteps; step++)
        {
            var diagnostics = errorsIn(text);
            if (diagnostics.Count == 0)
            {
                return (text, $"{Words.List(steps.Distinct(), "and")}, and the rest of the file is used");
            }

            text = MendOne(text, diagnostics[0]);
        }

        return null;
    }

    private static bool IsReadable(YamlDocument document) => document.Root.Shape == YamlShape.Mapping;

    private static string? Meant(Diagnostic diagnostic) =>
        diagnostic.Help is { } help && help.StartsWith(Suggestion, StringComparison.Ordinal) ? help.Split('\'')[1] : null;

    // A parser notices an open bracket or quote only on a later line.
    private SourceText? WithoutUnreadableLine(SourceText source)
    {
        var document = YamlDocument.Parse(source);
        if (IsReadable(document))
        {
            return source;
        }

        var lines = source.Text.Split('\n');
        var last = document.Diagnostics.Count > 0 ? document.Diagnostics[0].Place.Line : 0;
        for (var line = last; line > Math.Max(0, last - MostLinesTried); line--)
        {
            var rest = YamlDocument.Parse(new SourceText(source.Name, string.Join('\n', lines.Where((_, index) => index != line - 1))));
            if (IsReadable(rest))
            {
                var tree = (JsonObject)YamlValueTree.Of(rest.Root)!;
                steps.Add($"line {line} is left out");
                FillFromShipped(tree);
                return YamlValueTree.Write(tree, source.Name);
            }
        }

        return null;
    }

    private SourceText? MendOne(SourceText text, Diagnostic diagnostic)
    {
        var root = YamlDocument.Parse(text).Root;
        if (diagnostic.Code.Number == YamlCode.UnknownFormat || YamlValueTree.Of(root) is not JsonObject tree)
        {
            return null;
        }

        var location = ErrorLocation.Find(diagnostic.Place, root, tree, shippedTree);
        if (location is null)
        {
            // A key that is given twice has been dropped in the reading. The line above it is what went wrong.
            steps.Add("what is given twice is read once");
            FillFromShipped(tree);
        }
        else if (!Rename(location, diagnostic) && !Supply(location, diagnostic) && !Replace(location, tree))
        {
            return null;
        }

        return YamlValueTree.Write(tree, text.Name);
    }

    private bool Rename(ErrorLocation at, Diagnostic diagnostic)
    {
        if (diagnostic.Code.Number != YamlCode.UnknownKey || Meant(diagnostic) is not { } meant
            || at.Parent?.Own is not JsonObject mapping || YamlValueTree.KeyOf(mapping, meant) is not null)
        {
            return false;
        }

        mapping.Remove(at.Key!);
        mapping[meant] = at.Own;
        steps.Add($"'{Words.OneLine(at.Key!)}' is read as '{meant}'");
        return true;
    }

    private bool Supply(ErrorLocation at, Diagnostic diagnostic)
    {
        if (diagnostic.Code.Number != YamlCode.MissingKey || at is not { Own: JsonObject mapping, Shipped: JsonObject theirs }
            || diagnostic.Message.Split('\'') is not [_, var wanted, ..] || YamlValueTree.KeyOf(theirs, wanted) is not { } key)
        {
            return false;
        }

        mapping[key] = theirs[key]?.DeepClone();
        steps.Add($"the shipped '{$"{at.Label} {key}".Trim()}' is used");
        return true;
    }

    private bool Replace(ErrorLocation at, JsonObject tree)
    {
        if (at.Parent is not { } parent)
        {
            return false;
        }

        if (parent.Own is JsonArray list)
        {
            ReplaceItem(list, at);
            return true;
        }

        var mapping = (JsonObject)parent.Own!;
        if (at.Shipped is not null && !JsonNode.DeepEquals(at.Own, at.Shipped))
        {
            mapping[at.Key!] = at.Shipped.DeepClone();
            steps.Add($"the shipped '{at.Label}' is used");
            return true;
        }

        mapping.Remove(at.Key!);
        steps.Add($"'{at.Label}' is left out");

        // A garbled key may have stood for a transmitter or a zone.
        if (at.Shipped is null && at.Own is JsonObject or JsonArray)
        {
            FillFromShipped(tree);
        }

        return true;
    }

    // Nobody can tell which county a garbled code was, so each one that only the shipped list has comes back.
    private void ReplaceItem(JsonArray list, ErrorLocation item)
    {
        list.Remove(item.Own);
        var shippedItems = item.Parent!.Shipped as JsonArray ?? [];
        var lacking = shippedItems.Where(theirs => !list.Any(own => JsonNode.DeepEquals(own, theirs))).ToList();
        if (lacking.Exists(theirs => JsonNode.DeepEquals(theirs, item.Own)))
        {
            lacking.Clear();
        }

        lacking.ForEach(theirs => list.Add(theirs?.DeepClone()));
        steps.Add(lacking.Count > 0 ? $"the shipped '{item.Label}' fills the gap" : $"one item of '{item.Label}' is left out");
    }

    private void FillFromShipped(JsonObject tree)
    {
        var before = tree.ToJsonString();
        YamlValueTree.Fill(tree, shippedTree ?? []);
        if (tree.ToJsonString() != before)
        {
            steps.Add("what only the shipped file has is added");
        }
    }
}
