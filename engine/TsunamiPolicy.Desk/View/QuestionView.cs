using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Desk.View;

/// <param name="Value">What a click gives. Null takes the answer back.</param>
internal sealed record AnswerChoice(string Label, string? Value, bool IsChosen);

/// <summary>One fact that the plan asks about or has been told, with its one-click answers.</summary>
/// <param name="Choices">Empty for a number, which is typed.</param>
internal sealed record QuestionView(Fact Fact, string? Answer, IReadOnlyList<Question> Questions, IReadOnlyList<AnswerChoice> Choices)
{
    /// <summary>Nothing is assumed, so the plan is waiting for it.</summary>
    public bool IsOpen => Answer is null && !Fact.HasDefault;

    public static IReadOnlyList<QuestionView> Of(EventView eventView)
    {
        var plan = eventView.Plan;
        List<QuestionView> shown = [];
        foreach (var fact in plan.Policy.AllFacts)
        {
            var answer = eventView.DeskEvent.Answers.GetValueOrDefault(fact.Name);
            var questions = plan.Questions.Where(question => question.Fact == fact.Name).ToList();
            var isAlwaysOffered = fact.Equals(Facts.OffAir) && plan.Broadcasts.Count > 0;
            if (answer is not null || questions.Count > 0 || isAlwaysOffered)
            {
                shown.Add(new QuestionView(fact, answer, questions, [.. ChoicesOf(fact, answer, questions, eventView)]));
            }
        }

        return shown;
    }

    private static IEnumerable<AnswerChoice> ChoicesOf(Fact fact, string? answer, List<Question> questions, EventView eventView)
    {
        if (fact.Equals(Facts.OffAir) && eventView.Plan.Office.Transmitters.Count > 0)
        {
            return OffAirChoices(eventView);
        }

        if (fact is not ChoiceFact choice)
        {
            return [];
        }

        var values = choice.NamesOffice ? OfficesNamed(questions, answer) : choice.Values.Select(value => $"{value}");
        return values.Select(value =>
        {
            var isChosen = new Name(value) == new Name(answer ?? "");
            return new AnswerChoice(value, isChosen ? null : value, isChosen);
        });
    }

    private static IEnumerable<string> OfficesNamed(List<Question> questions, string? answer) =>
        questions.Where(question => question.CanBeGiven).Select(question => question.If).Append(answer).OfType<string>().Distinct();

    // The answer is a list, and a click adds one transmitter to it or takes one out.
    private static IEnumerable<AnswerChoice> OffAirChoices(EventView eventView)
    {
        var all = eventView.Plan.Office.Transmitters.Select(transmitter => transmitter.Id).ToList();
        foreach (var clicked in all)
        {
            var offAfterClick = all.FindAll(id => id == clicked ? !eventView.IsOffAir(id) : eventView.IsOffAir(id));
            var value = offAfterClick.Count > 0 ? string.Join(',', offAfterClick) : null;
            yield return new AnswerChoice($"{clicked}", value, eventView.IsOffAir(clicked));
        }
    }
}
