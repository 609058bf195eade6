namespace TsunamiPolicy.Editing.Documents;

/// <summary>Turns a diagnostic's help into edits, so that a fix never says anything but what the help does.</summary>
internal static class QuickFixes
{
    public static IEnumerable<QuickFix> For(Diagnostic diagnostic)
    {
        var (place, help) = (diagnostic.Place, diagnostic.Help ?? "");
        var (source, quoted) = (place.Source, help.Split('\'').ElementAtOrDefault(1));
        var lineEnd = place.Start - place.Column + 1 + place.LineText.Length;
        var before = source.Text.AsSpan(0, place.Start).TrimEnd().Length;
        QuickFix Replace(string text) => new($"Change to {text}", new SourceEdit(place, text));
        QuickFix Insert(string title, int at, string text) => new(title, new SourceEdit(source.At(at, 0), text));

        return diagnostic.Code.Number switch
        {
            // These two mark something other than the misspelt word.
            3101 or 4014 => [],
            _ when help.StartsWith("did you mean '", StringComparison.Ordinal) => [Replace(quoted!)],
            1001 when help.StartsWith("write '", StringComparison.Ordinal) => [Replace(quoted!)],
            1002 => ((string[])["must", "should", "may"]).Select(word => Insert($"Add '{word}'", place.Start, word + " ")),
            1004 => [Insert("Close the quotation", place.Start + place.Text.TrimEnd().Length, "\"")],
            1005 => [Replace(help["write ".Length..])],
            1006 => [Insert("Add a comma", before, ",")],
            1007 when place.Text != "," => ((string[])["and", "or"]).Select(word => Insert($"Add '{word}'", place.Start, word + " ")),
            1008 when place.Text is "=" or "&" or "\u2264" or "\u2265" => [Mark(place, quoted!)],
            1011 when help.StartsWith("remove it", StringComparison.Ordinal) =>
                [new QuickFix($"Remove '{place.Text}'", new SourceEdit(source.At(before, place.End - before), ""))],
            2003 or 2007 when Choices(help, "use ") is [_, ..] choices => choices.Select(Replace),
            2006 => Choices(help, "add ").Select(unit => Insert($"Add '{unit}'", place.End, unit.Length > 1 ? " " + unit : unit)),
            2013 => [Insert("Add a line for the citation", lineEnd, "\n  cite \"\"")],
            2018 when help.EndsWith(" with tone'", StringComparison.Ordinal)
                && diagnostic.Message.Contains("tone", StringComparison.Ordinal) =>
                ((string[])["with tone", "without tone"]).Select(words => Insert($"Add '{words}'", place.End, " " + words)),
            _ => [],
        };
    }

    // Takes in a doubled mark, as in ==, and keeps the word apart from its neighbours.
    private static QuickFix Mark(SourcePlace place, string word)
    {
        var text = place.Source.Text;
        var start = text.AsSpan(0, place.Start).TrimEnd(' ').Length;
        var end = text.Length - text.AsSpan(place.End).TrimStart(place.Text[0]).TrimStart(' ').Length;
        return new QuickFix($"Change to {word}", new SourceEdit(place.Source.At(start, end - start), $" {word} "));
    }

    private static string[] Choices(string help, string verb) =>
        help.StartsWith(verb, StringComparison.Ordinal) ? help[verb.Length..].Split([", ", " or "], StringSplitOptions.None) : [];
}
