using TsunamiPolicy.Language.Binding;
using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>A duty's deadline and a call's repetition. They are written together, since "and" may join them.</summary>
internal sealed class TimingFields(DutyLine line)
{
    private readonly DeadlineContext? deadline = TimingBinder.Within<DeadlineContext>(line.Clause).FirstOrDefault();
    private readonly RepetitionContext? repetition = TimingBinder.Within<RepetitionContext>(line.Clause).FirstOrDefault();

    /// <summary>A prohibition has no times.</summary>
    public IReadOnlyList<CellField> Fields => line switch
    {
        _ when line.Strength.Forbids() => [],
        { Directive: NotifyDirectiveContext } => [Within, Again],
        _ => [Within],
    };

    private CellField Within => DutyQuestions.Within(deadline is null ? "" : DutyLine.AsWritten(DutyLine.TokensOf(deadline.quantity())));

    private CellField Again => DutyQuestions.Again(repetition switch
    {
        null => "",
        { unit: { } unit } => $"1 {unit.Text}",
        _ => DutyLine.AsWritten(DutyLine.TokensOf(repetition.quantity())),
    });

    public void Write(PolicyEdits edits, CellAnswers answers)
    {
        var (within, again) = (answers[Within], answers[Again]);
        if (deadline is not null && deadline.Parent == repetition?.Parent && (within.IsEmpty || again.IsEmpty))
        {
            Separate(edits, within, again);
            return;
        }

        Write(edits, deadline?.Place(), "within", within);
        Write(edits, repetition?.Place(), "again every", again);
    }

    private void Write(PolicyEdits edits, SourcePlace? written, string lead, Answer answer)
    {
        if (!answer.IsChanged)
        {
            return;
        }

        if (written is null)
        {
            edits.Insert(line.Place.End, $", {lead} {answer.AsTime()}");
        }
        else if (answer.IsEmpty)
        {
            edits.RemovePart(written);
        }
        else
        {
            edits.Replace(written, $"{lead} {answer.AsTime()}");
        }
    }

    /// <summary>Leaves at most one of the two, and so no "and".</summary>
    private void Separate(PolicyEdits edits, Answer within, Answer again)
    {
        var both = deadline!.Place().Through(repetition!.Place());
        if (!within.IsEmpty)
        {
            edits.Replace(both, $"within {within.AsTime()}");
        }
        else if (!again.IsEmpty)
        {
            edits.Replace(both, again.IsChanged ? $"again every {again.AsTime()}" : repetition!.Place().Text);
        }
        else
        {
            edits.RemovePart(both);
        }
    }
}
