using TsunamiPolicy.Analysis.Plain;
using TsunamiPolicy.Language.Syntax;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>Parts one row from the others that a duty's line covers, so that it can be changed alone.</summary>
internal sealed class RuleSplit(DutyTable table, DutyLine line, EventClass row)
{
    private readonly Condition here = table.Distinguishing(line, row);

    private bool HasAlternatives => line.When._joins.Any(join => join.Is("or"));

    /// <summary>The parts of a fallback or of an override would not give way to other rules as the whole did.</summary>
    public static bool IsPossible(DutyTable table, DutyLine line) =>
        line.Rule is { IsFallback: false, Overrides: [] } && !table.Policy.Rules.Any(rule => rule.Overrides.Contains(line.Rule.Name));

    /// <param name="duty">The whole of the line that the row is to have.</param>
    public void Change(PolicyEdits edits, string cite, string duty)
    {
        Remove(edits);
        AddRule(edits, $"for-{row.Plural}", cite, here, duty);
    }

    public void Remove(PolicyEdits edits)
    {
        var elsewhere = Condition.Not(here);
        if (line.IsAloneInRule)
        {
            var when = line.When.Place();
            edits.Insert(when.Start, Words.If(HasAlternatives, "("));
            edits.Insert(when.End, $"{Words.If(HasAlternatives, ")")} and {elsewhere}");
            return;
        }

        // The rule's other duties must stay as they are, so this one moves out.
        var cite = $"cite {string.Join(", ", line.Rule.Note.Cite.Select(citation => Answer.Quote(citation.Paragraph)))}";
        edits.CutLines(line.Place);
        AddRule(edits, $"except-{row.Plural}", cite, elsewhere, PolicyEdits.LinesOf(line.Place).Text);
    }

    private void AddRule(PolicyEdits edits, string suffix, string cite, Condition narrowing, string duty)
    {
        var indent = PolicyEdits.IndentOf(line.Place);
        var written = DutyLine.AsWritten(DutyLine.TokensOf(line.When));
        var when = HasAlternatives ? $"({written})" : written;
        var name = FreeName.Like($"{line.Rule} {suffix}", table.Document);
        edits.AddDeclarationAfter(line.Block, $"rule {name}", indent + cite, $"{indent}when {when} and {narrowing}", duty);
    }
}
