using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Language.Binding;

/// <summary>Which clauses each kind of declaration takes, and which it needs.</summary>
internal static class BlockShapes
{
    private static readonly string[] Repeatable =
        ["cite", "reading", "box", "|", "accept", "item", "says", "overrides", "must", "should", "may", "notice", "given", "expect",
            "offices", "script", "zones", "transmitters"];

    private static readonly Dictionary<string, Shape> Shapes = new()
    {
        ["policy"] = new(
            ["format", "title", "source", "effective", "version", "offices", "languages", "cite", "reading", "accept"],
            new(["title"], "title", "title \"My Region\""),
            new(["effective", "version"], "date", "effective 2026-01-31")),
        ["include"] = new([]),
        ["section"] = new([]),
        ["option"] = new(["cite", "reading", "about", "discourage", "agreement"]),
        ["question"] = new(["cite", "reading", "about"], new Need(["about"], "wording", "about \"the center has issued a bulletin\"")),
        ["contact"] = new(["cite", "reading", "phone", "after-hours"]),
        ["area"] = new(["cite", "reading", "box", "except"], new Need(["box"], "box", "box 17N to 20N, 63W to 69W")),
        ["group"] = new(
            ["cite", "reading", "zones", "transmitters"], new Need(["zones", "transmitters"], "members", "zones CAZ006, CAZ505")),
        ["channel"] = new(["cite", "reading", "template", "limit"], new Need(["template"], "template", "template post")),
        ["term"] = new(["cite", "reading", "means"], new Need(["means"], "meaning", "means alert is warning")),
        ["table"] = new(["cite", "reading", "covers", "|", "accept"], new Need(["|"], "rows", "| magnitude | product |")),
        ["checklist"] = new(["cite", "reading", "header", "item"], new Need(["item"], "items", "item \"Check the broadcast\"")),
        ["content"] = new(["cite", "reading", "says"], new Need(["says"], "list of what it says", "says quake.time")),
        ["rule"] = new(
            ["cite", "reading", "when", "overrides", "fallback", "must", "should", "may", "notice"],
            new(["when"], "condition", "when alert is warning"),
            new(["must", "should", "may", "notice"], "duty", "must broadcast script warning")),
        ["guarantee"] =
            new(["cite", "reading", "never", "always"], new Need(["never", "always"], "promise", "never issue TMA when mode is live")),
        ["promise"] = new(
            ["cite", "reading", "when", "while", "script"], new Need(["script"], "words", "script in en says \"high ground\"")),
        ["example"] = new(["given", "expect"], new Need(["expect"], "expectation", "expect activate TSW with tone")),
    };

    public static IReadOnlyList<string> ClausesOf(string keyword) => Shapes.GetValueOrDefault(keyword)?.Clauses ?? [];

    /// <summary>Reports what is misplaced, repeated or missing, and takes the misplaced clauses out.</summary>
    public static void Check(DeclarationBlock block, BindingScope scope)
    {
        var shape = Shapes[block.Keyword];
        HashSet<string> seen = [];
        bool Fits(string keyword) => shape.Clauses.Contains(keyword) && (seen.Add(Kind(keyword)) || Repeatable.Contains(keyword));
        var stray = block.Clauses.FindIndex(clause => !Fits(clause.Keyword()));
        if (stray >= 0 && block.UnknownStarts is [var unknown, ..] && unknown.StartIndex < block.Clauses[stray].Start.StartIndex)
        {
            block.Clauses.RemoveAll(clause => clause.Start.StartIndex > unknown.StartIndex);
        }
        else if (stray >= 0)
        {
            // Most often the first line of the next declaration is missing, so what follows it is not reported too.
            var first = block.Clauses[stray];
            var owners = Shapes.Where(pair => pair.Value.Clauses.Contains(first.Keyword())).Select(pair => pair.Key);
            scope.Report(shape.Clauses.Contains(first.Keyword())
                ? BindingErrors.RepeatedClause(first.Start.Place(), block.Keyword)
                : BindingErrors.MisplacedClause(first.Start.Place(), block.Keyword, owners));
            block.Clauses.RemoveAll(clause => !shape.Clauses.Contains(clause.Keyword()));
            block.HasBadLine = true;
        }

        if (block.HasBadLine)
        {
            return;
        }

        if (block.Keyword is "rule" or "table" && !seen.Contains("cite"))
        {
            scope.Report(BindingErrors.MissingCitation(block.Place, block.Keyword));
        }

        foreach (var need in shape.Needs.Where(need => !need.AnyOf.Select(Kind).Any(seen.Contains)))
        {
            scope.Report(BindingErrors.MissingClause(block.Place, block.Keyword, need.Noun, need.Example));
        }
    }

    private static string Kind(string keyword) => keyword switch { "always" => "never", "version" => "effective", _ => keyword };

    private sealed record Shape(string[] Clauses, params Need[] Needs);

    private sealed record Need(string[] AnyOf, string Noun, string Example);
}
