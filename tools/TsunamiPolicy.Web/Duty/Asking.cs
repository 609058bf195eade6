using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Web.Duty;

/// <param name="Value">What a click gives. Null takes the answer back.</param>
internal sealed record Choice(string Label, string? Value, bool IsChosen);

/// <summary>One fact that the plan asks about or has been told, with its one-click answers.</summary>
/// <param name="Choices">Empty for a number, which is typed.</param>
internal sealed record Asking(Fact Fact, string? Answer, IReadOnlyList<Question> Questions, IReadOnlyList<Choice> Choices)
{
    /// <summary>Nothing is assumed, so the plan is waiting for it.</summary>
    public bool IsOpen => Answer is null && Fact is not ChoiceFact { Default: not null };

    public static IReadOnlyList<Asking> Of(Sheet sheet) =>
    [
        .. from fact in sheet.Plan.Policy.AllFacts
           let answer = sheet.Incident.Answers.GetValueOrDefault(fact.Name)
           let questions = sheet.Plan.Questions.Where(question => question.Fact == fact.Name).ToList()
           where answer is not null || questions.Count > 0 || (fact.Equals(Facts.OffAir) && sheet.Plan.Broadcasts.Count > 0)
           select new Asking(fact, answer, questions, [.. ChoicesOf(fact, answer, questions, sheet)]),
    ];

    private static IEnumerable<Choice> ChoicesOf(Fact fact, string? answer, List<Question> questions, Sheet sheet)
    {
        if (fact.Equals(Facts.OffAir) && sheet.Plan.Office.Transmitters.Count > 0)
        {
            var all = sheet.Plan.Office.Transmitters.Select(transmitter => transmitter.Id).ToList();
            return
                from id in all
                let toggled = all.FindAll(other => sheet.IsOffAir(other) != (other == id))
                select new Choice($"{id}", toggled.Count > 0 ? string.Join(',', toggled) : null, sheet.IsOffAir(id));
        }

        var values = fact is not ChoiceFact choice ? []
            : choice.NamesOffice ? questions.Where(question => question.CanBeGiven).Select(question => question.If).Append(answer)
                .OfType<string>().Distinct()
            : choice.Values.Select(value => $"{value}");
        return values.Select(value =>
            new Name(value) == new Name($"{answer}") ? new Choice(value, null, true) : new Choice(value, value, false));
    }
}
