using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language.Binding;
using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>Asks which paragraphs of the source a change rests on.</summary>
/// <param name="cited">What is cited now.</param>
internal sealed class CitationFields(PolicyDocument document, IReadOnlyList<Citation> cited, bool isRequired = true)
{
    public CellField Paragraphs => field ??= new("cite", "Citation", string.Join(", ", cited))
    {
        IsRequired = isRequired,
        Hint = "The paragraphs of the supplement that say so, with commas between them.",
        Choices = [.. Sections.Select(section => new FieldChoice($"{section.Number}", section.Title))],
    };

    /// <summary>Null for a policy that lists no sections, and so may cite anything.</summary>
    public CellField? NewSection => Sections.Count == 0 ? null : new("section", "Title of the new section", "");

    private IReadOnlyList<Section> Sections => field ??= SourceNoteBinder.SectionsOf(document.Syntax);

    /// <summary>The line for a new declaration. Any section that it needs is added.</summary>
    public string Line(PolicyEdits edits, CellAnswers answers) => $"cite {string.Join(", ", Quoted(edits, answers))}";

    /// <summary>Changes what a declaration cites, if the answer differs from what was shown.</summary>
    public void Write(PolicyEdits edits, CellAnswers answers, DeclarationBlock block)
    {
        if (!answers[Paragraphs].IsChanged)
        {
            return;
        }

        if (block.All<CiteClauseContext>().ToList() is not [var first, .. var others])
        {
            edits.AddClause(block, block.Head!.Place(), Line(edits, answers));
            return;
        }

        var wanted = Quoted(edits, answers);
        edits.ReplaceList([.. first.STRING().Select(node => node.Symbol.Place())], wanted, ", ");
        foreach (var other in others)
        {
            edits.RemoveLines(other.Place());
        }
    }

    private List<string> Quoted(PolicyEdits edits, CellAnswers answers)
    {
        var answer = answers[Paragraphs];
        var citations = answer.IsChanged ? [.. answer.Split(',').Select(each => new Citation(each.Text)).Distinct()] : cited;
        if (citations.Count == 0)
        {
            throw answer.Refusal("name a paragraph");
        }

        var unlisted = citations.Where(citation => !Sections.Any(section => citation.IsWithin(section.Number))).ToList();
        if (NewSection is { } title && unlisted.Count > 0)
        {
            AddSection(edits, unlisted, answers[title]);
        }

        return [.. citations.Select(citation => Answer.Quote(citation.Paragraph))];
    }

    private void AddSection(PolicyEdits edits, List<Citation> unlisted, Answer title)
    {
        if (unlisted.Find(other => !other.IsWithin(unlisted[0])) is { } second)
        {
            throw new InputException($"Citation: the policy lists neither {unlisted[0]} nor {second}. Add one new section at a time.");
        }

        if (title.IsEmpty)
        {
            throw new InputException(
                $"Citation: {unlisted[0]} is in none of the policy's sections. Correct it, or give the title of the new section.");
        }

        var last = document.Syntax.Blocks.Last(block => block.Head is SectionHeadContext).Head!.Place();
        edits.AddLinesAfter(last, $"section {Answer.Quote(unlisted[0].Paragraph)} {title.AsText()}");
    }
}
