using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Language;
using TsunamiPolicy.Language.Binding;
using TsunamiPolicy.Language.Generated;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Same;

namespace TsunamiPolicy.Editing.Policies;

/// <summary>Renames within one file, and refuses whatever would break another.</summary>
internal static class SymbolRenamer
{
    public static IReadOnlyList<SourceEdit> Of(PolicyDocument document, int offset, string name)
    {
        var policy = document.Compilation.Policy
            ?? throw new InputException("Mend the errors first: a use on a broken line would be missed.");
        var symbol = document.MentionAt(offset)?.Symbol ?? throw new InputException("Put the cursor on a name that this policy declares.");
        var places = document.Compilation.Mentions.Where(mention => mention.Symbol == symbol).Select(mention => mention.Place).Distinct()
            .ToList();
        if (symbol.Declaration is null)
        {
            throw new InputException($"'{symbol.Name}' is a built-in fact, and cannot be renamed.");
        }

        if (places.Find(place => place.Source != document.Source) is { } other)
        {
            throw new InputException($"'{symbol.Name}' also stands at {other}, and cannot be renamed from here.");
        }

        if (!IsName(name) || (symbol.Kind == SymbolKind.Option && EventCode.TryParse(name) is not null))
        {
            throw new InputException(
                $"'{name}' cannot be a name. Start with a letter, join words by hyphens, and avoid the language's own words.");
        }

        if (symbol.Kind == SymbolKind.Option && Choosers(document, policy, symbol.Name) is [_, ..] offices)
        {
            throw new InputException(
                $"'{symbol.Name}' is chosen in the profile of {Words.List(offices, "and")}, and that choice would be lost.");
        }

        var edits = places.ConvertAll(place => new SourceEdit(place, name));
        var renamed = Compilation.Of(new SourceText(document.Source.Name, document.With(edits)), document.Library.PolicyFiles);
        if (renamed.Diagnostics.FirstOrDefault(each => each.IsError) is { } error)
        {
            throw new InputException($"{error.Message}.");
        }

        return edits;
    }

    // In a table, 'any' and 'area' have a meaning of their own.
    private static bool IsName(string text) =>
        TokenExtensions.Of(new SourceText("", text)) is [var only] && text.ToLowerInvariant() is not ("any" or "area")
        && (only.Type == PolicyLexer.WORD || LineParser.CanBeName(text.ToLowerInvariant()));

    private static List<OfficeId> Choosers(PolicyDocument document, Policy policy, Name option) =>
    [
        .. document.Library.Offices.Ids.Select(id => document.Library.Offices.Load($"{id}"))
            .Where(office => office.Policy == policy.Version.Id && office.Options.Any(choice => choice.Option == option))
            .Select(office => office.Id),
    ];
}
