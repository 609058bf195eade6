using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Policies;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>Citations and readings. A file that lists its source's sections may cite only those.</summary>
internal sealed class SourceNoteBinder(BindingScope scope, IReadOnlyList<PolicySyntax> files)
{
    private readonly Dictionary<Model.Text.SourceText, IReadOnlyList<Section>> sections = files
        .Where(file => !file.Blocks.Any(block => block is { Head: null, Keyword: "section" or "" }))
        .ToDictionary(file => file.Source, SectionsOf);

    public static IReadOnlyList<Section> SectionsOf(PolicySyntax file) =>
    [
        .. file.Blocks.Select(block => block.Head).OfType<SectionHeadContext>()
            .Select(head => new Section(new Citation(head.number.Unquote()), head.title.Unquote(), AsksNothing: head.Stop.Is("nothing"))),
    ];

    public SourceNote Bind(DeclarationBlock block)
    {
        var known = sections.GetValueOrDefault(block.Place.Source, []);
        List<Citation> cited = [];
        foreach (var token in block.All<CiteClauseContext>().SelectMany(clause => clause.STRING()).Select(node => node.Symbol))
        {
            var citation = new Citation(token.Unquote());
            if (citation.Paragraph.Length == 0)
            {
                scope.Report(BindingErrors.MissingCitation(block.Place, block.Keyword));
            }
            else if (known.Count > 0 && !known.Any(section => citation.IsWithin(section.Number)))
            {
                scope.Report(BindingErrors.UnknownSection(token.Place(), citation.Paragraph));
            }

            cited.Add(citation);
        }

        var reading = string.Join(' ', block.All<ReadingClauseContext>().Select(clause => clause.text().Unquote()));
        return new SourceNote(block.Place, [.. cited.Distinct()], reading.Length > 0 ? reading : null);
    }
}
