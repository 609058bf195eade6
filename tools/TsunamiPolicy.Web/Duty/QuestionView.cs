using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Web.Duty;

/// <param name="Value">What a click gives. Null takes the answer back.</param>
internal sealed record AnswerChoice(string Label, string? Value, bool IsChosen);

/// <summary>One fact that the plan asks about or has been told, with its one-click answers.</summary>
/// <param name="Choices">Empty for a number, which is typed.</param>
internal sealed record QuestionView(Fact Fact, string? Answer, IReadOnlyList<Question> Questions, IReadOnlyList<AnswerChoice> Choices)
{
    /// <summary>Nothing is assumed, so the plan is waiting for it.</summary>
    public bool IsOpen => Answer is null && Fact is not ChoiceFact { Default: not null };

    public static IReadOnlyList<QuestionView> Of(EventView eventView) =>
    [
        .. from fact in eventView.Plan.Policy.AllFacts
           let answer = eventView.DeskEvent.Answers.GetValueOrDefault(fact.Name)
           let questions = eventView.Plan.Questions.Where(question => question.Fact == fact.Name).ToList()
           where answer is not null || questions.Count > 0 || (fact.Equals(Facts.OffAir) && eventView.Plan.Broadcasts.Count > 0)
           select new QuestionView(fact, answer, questions, [.. ChoicesOf(fact, answer, questions, eventView)]),
    ];

    private static IEnumerable<AnswerChoice> ChoicesOf(Fact fact, string? answer, List<Question> questions, EventView eventView)
    {
        if (fact.Equals(Facts.OffAir) && eventView.Plan.Office.Transmitters.Count > 0)
        {
            var all = eventView.Plan.Office.Transmitters.Select(transmitter => transmitter.Id).ToList();
            return
                from id in all
                let toggled = all.FindAll(other => eventView.IsOffAir(other) != (other == id))
                select new AnswerChoice($"{id}", toggled.Count > 0 ? string.Join(',', toggled) : null, eventView.IsOffAir(id));
        }

        var values = fact is not ChoiceFact choice ? []
            : choice.NamesOffice ? questions.Where(question => question.CanBeGiven).Select(question => question.If).Append(answer)
                .OfType<string>().Distinct()
            : choice.Values.Select(value => $"{value}");
        return values.Select(value =>
            new Name(value) == new Name($"{answer}") ? new AnswerChoice(value, null, true) : new AnswerChoice(value, value, false));
    }
}
