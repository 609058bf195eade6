using Scriban.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>
/// Walks every branch of one template and of the parts that it includes, so that a slip is found before an alert needs the template.
/// </summary>
/// <param name="findPart">Reports a part that is missing, and gives null for it.</param>
internal sealed class TemplateChecker(Func<Name, SourcePlace, ParsedTemplate?> findPart)
{
    public const int MostIncludes = 200;

    private const int DeepestNode = 300;

    // What each of the template's own variables stands for: one of the names, or null for a plain value.
    private readonly Dictionary<string, string?> variables = new() { ["for"] = null, ["upcase"] = null, ["capitalize"] = null };
    private readonly HashSet<SourceText> open = [];
    private int includes;
    private int depth;
    private bool isPastLimit;

    public HashSet<Diagnostic> Diagnostics { get; } = [];

    public HashSet<string> Used { get; } = [];

    /// <summary>Each noun that is given to 'count'.</summary>
    public List<(string Noun, SourcePlace Place)> Counted { get; } = [];

    public bool Uses(Name name) => Used.Any(path => $".{path}.".Contains($".{name}.", StringComparison.OrdinalIgnoreCase));

    public void Check(ParsedTemplate template)
    {
        if (template.Error is { } error)
        {
            Diagnostics.Add(error);
        }

        open.Add(template.Source);
        Visit(template.Page, template);
        open.Remove(template.Source);
    }

    /// <returns>The name that the node stands for, if any.</returns>
    private string? Visit(ScriptNode? node, ParsedTemplate template)
    {
        if (node is null || isPastLimit)
        {
            return null;
        }

        if (depth >= DeepestNode)
        {
            isPastLimit = true;
            return Report(TemplateErrors.PastLimit(template.PlaceOf(node), $"{DeepestNode} levels of nesting"));
        }

        depth++;
        var path = Inspect(node, template);
        depth--;
        return path;
    }

    private string? Inspect(ScriptNode node, ParsedTemplate template)
    {
        switch (node)
        {
            case ScriptWhileStatement or ScriptFunction or ScriptImportStatement or ScriptWithStatement
                or ScriptWrapStatement or ScriptThisExpression:
                var place = template.PlaceOf(node);
                var keyword = place.Text.Split([' ', '\n', '~', '}'])[0];
                return Report(TemplateErrors.NotAllowed(place, $"'{keyword}'"));
            case ScriptFunctionCall { Target: ScriptVariableGlobal { Name: "include" } } call:
                Include(call, template);
                return null;
            case ScriptFunctionCall { Target: ScriptVariableGlobal { Name: "count" } } call:
                Count(call, template);
                return null;
            case ScriptForStatement loop:
                return InspectLoop(loop, template);
            case ScriptAssignExpression assignment:
                Assign(assignment.Target, Visit(assignment.Value, template), template);
                return null;
            case ScriptCaptureStatement capture:
                Visit(capture.Body, template);
                Assign(capture.Target, null, template);
                return null;
            case ScriptVariable variable:
                return variables.TryGetValue(variable.Name, out var meaning) ? meaning : Find("", variable, template);
            case ScriptMemberExpression member:
                return InspectMember(member, template);
            case ScriptIndexerExpression indexer:
                Visit(indexer.Index, template);
                return Visit(indexer.Target, template);
            case ScriptExpressionStatement { Expression: { } printed }:
                CheckPrinted(printed, template);
                return null;
            default:
                foreach (var child in node.Children)
                {
                    Visit(child, template);
                }

                return null;
        }
    }

    private string? InspectLoop(ScriptForStatement loop, ParsedTemplate template)
    {
        var outer = new Dictionary<string, string?>(variables);
        Assign(loop.Variable, Visit(loop.Iterator, template), template);
        Visit(loop.Body, template);

        // The loop's variable ends with it, and one that it hid comes back.
        if (loop.Variable is ScriptVariable item && variables.Remove(item.Name) && outer.TryGetValue(item.Name, out var hidden))
        {
            variables[item.Name] = hidden;
        }

        return Visit(loop.Else, template);
    }

    private string? InspectMember(ScriptMemberExpression member, ParsedTemplate template)
    {
        if (Visit(member.Target, template) is not { } owner || member.Member is not { } part)
        {
            return null;
        }

        var isSize = part.Name == "size" && TemplateNames.HasSize(owner);
        return isSize ? null : Find(owner, part, template);
    }

    private void CheckPrinted(ScriptExpression printed, ParsedTemplate template)
    {
        if (Visit(printed, template) is { } whole && TemplateNames.MembersOf(whole).FirstOrDefault() is { } first)
        {
            var place = template.PlaceOf(printed);
            Report(TemplateErrors.NotText(place, $"{place.Text}.{first}"));
        }
    }

    private string? Find(string owner, ScriptVariable name, ParsedTemplate template)
    {
        var path = owner.Length == 0 ? name.Name : $"{owner}.{name.Name}";
        Used.Add(path);
        if (TemplateNames.All.Contains(path))
        {
            return path;
        }

        return Report(TemplateErrors.UnknownName(template.PlaceOf(name), Spelling.Help(name.Name, TemplateNames.MembersOf(owner))));
    }

    private void Assign(ScriptExpression? target, string? path, ParsedTemplate template)
    {
        if (target is ScriptVariable variable)
        {
            variables[variable.Name] = path;
        }
        else if (target is not null)
        {
            Report(TemplateErrors.NotAllowed(template.PlaceOf(target), "'=' to change a fact"));
        }
    }

    private void Count(ScriptFunctionCall call, ParsedTemplate template)
    {
        if (call.Parent is ScriptPipeCall && call.Arguments is [ScriptLiteral { Value: string noun } literal])
        {
            Counted.Add((noun, template.PlaceOf(literal)));
            return;
        }

        Report(TemplateErrors.NotAllowed(template.PlaceOf(call), "'count' except as in update_minutes | count \"minutes\""));
    }

    private void Include(ScriptFunctionCall call, ParsedTemplate template)
    {
        if (call.Arguments is not [ScriptLiteral { Value: string name } literal])
        {
            Report(TemplateErrors.NotAllowed(template.PlaceOf(call), "an include without a name in quotation marks"));
        }
        else if (++includes > MostIncludes)
        {
            isPastLimit = true;
            Report(TemplateErrors.PastLimit(template.PlaceOf(call), $"{MostIncludes} includes"));
        }
        else if (findPart(new Name(name), template.PlaceOf(literal)) is { } part)
        {
            if (open.Contains(part.Source))
            {
                Report(TemplateErrors.IncludesItself(template.PlaceOf(literal)));
                return;
            }

            Check(part);
        }
    }

    private string? Report(Diagnostic diagnostic)
    {
        Diagnostics.Add(diagnostic);
        return null;
    }
}
