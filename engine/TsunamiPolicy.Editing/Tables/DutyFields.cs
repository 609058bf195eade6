using Antlr4.Runtime;
using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>The parts of a written duty that can be changed. Each replaces only its own words, so any other detail survives.</summary>
internal sealed class DutyFields(DutyLine line, DutyQuestions questions)
{
    public static IReadOnlyList<IToken> ToneWords(ActivateDirectiveContext activate)
    {
        var tokens = DutyLine.TokensOf(activate).ToList();
        return activate switch
        {
            { tone: { } tone } => tokens.GetRange(tokens.IndexOf(tone) - 1, 2),
            { without: { } without } => tokens.GetRange(tokens.IndexOf(without), 2),
            _ => [],
        };
    }

    public IReadOnlyList<WrittenField> All()
    {
        var strength = ((DutyClauseContext)line.Clause).strength().Place();
        var details = line.Directive switch
        {
            ActivateDirectiveContext activate => OfCode(activate),
            BroadcastDirectiveContext broadcast => OfScript(broadcast),
            IssueDirectiveContext issue => OfProduct(issue),
            NotifyDirectiveContext notify => OfCall(notify),
            _ => [],
        };
        return [new(DutyQuestions.Strength(line.Strength), (edits, answer) => edits.Replace(strength, answer.Text)), .. details];
    }

    private static string TextOf(ParserRuleContext? node) => node is null ? "" : DutyLine.AsWritten(DutyLine.TokensOf(node));

    private static WrittenField Named(CellField field, NameContext name) =>
        new(field, (edits, answer) => edits.Replace(name.Place(), answer.AsName()));

    /// <summary>A detail that can be left out, such as "by phone".</summary>
    /// <param name="value">Null where it is left out now.</param>
    /// <param name="after">What it is to follow if it is added.</param>
    /// <param name="lead">The words before its value.</param>
    private WrittenField Optional(CellField field, ParserRuleContext? value, IToken after, string lead, Func<Answer, string> spell) =>
        new(field, (edits, answer) =>
        {
            if (value is null)
            {
                edits.Insert(after.StopIndex + 1, lead + spell(answer));
            }
            else if (answer.IsEmpty)
            {
                var tokens = DutyLine.TokensOf(line.Clause).ToList();
                var leadWords = lead.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Length;
                edits.RemovePart(tokens[tokens.IndexOf(value.Start) - leadWords].Place().Through(value.Place()));
            }
            else
            {
                edits.Replace(value.Place(), spell(answer));
            }
        });

    private static WrittenField Switch(CellField field, ParserRuleContext? written, IToken after, string words) =>
        new(field, (edits, _) =>
        {
            if (written is null)
            {
                edits.Insert(after.StopIndex + 1, $", {words}");
            }
            else
            {
                edits.RemovePart(written.Place());
            }
        });

    private IEnumerable<WrittenField> OfCode(ActivateDirectiveContext activate)
    {
        if (line.CodeOption is null && activate.name() is { } code)
        {
            yield return Named(DutyQuestions.Code(code.GetText().ToUpperInvariant()), code);
        }

        if (ToneWords(activate) is [var first, var last])
        {
            var field = DutyQuestions.Tone($"{first.Text} {last.Text}".ToLowerInvariant());
            yield return new(field, (edits, answer) => edits.Replace(first.Place().Through(last.Place()), answer.Text));
        }
    }

    private IEnumerable<WrittenField> OfScript(BroadcastDirectiveContext broadcast)
    {
        var script = broadcast.name();
        var field = questions.Script(TextOf(script)) with { IsRequired = false };
        yield return Optional(field, script, broadcast.Start, " script ", answer => answer.AsName());

        var time = broadcast.quantity();
        var after = broadcast.languages()?.Stop ?? script?.Stop ?? broadcast.Start;
        yield return Optional(DutyQuestions.AirTime(TextOf(time)), time, after, " for ", answer => answer.AsTime());
    }

    private IEnumerable<WrittenField> OfProduct(IssueDirectiveContext issue)
    {
        var details = issue.issueDetail();
        var end = details.LastOrDefault()?.Stop ?? issue.languages()?.Stop ?? issue.template?.Stop ?? issue.product.Stop;
        var cadence = details.Select(detail => detail.quantity()).FirstOrDefault(time => time is not null);
        var onAir = Array.Find(details, detail => detail.onAir is not null);
        var between = Array.Find(details, detail => detail.between is not null);
        return
        [
            Named(questions.Product(TextOf(issue.product)), issue.product),
            Optional(questions.Template(TextOf(issue.template)), issue.template, issue.product.Stop, " using ", answer => answer.AsName()),
            Switch(DutyQuestions.OnAir(onAir is not null), onAir, end, "on air"),
            Switch(DutyQuestions.Between(between is not null), between, end, "between bulletins"),
            Optional(DutyQuestions.Cadence(TextOf(cadence)), cadence, end, ", at least every ", answer => answer.AsTime()),
        ];
    }

    private IEnumerable<WrittenField> OfCall(NotifyDirectiveContext notify)
    {
        var contact = ((Directive.Notify)line.Duties[0].Directive).Contact;
        yield return Named(questions.Contact($"{contact}"), notify.contact);
        yield return Optional(questions.Means(TextOf(notify.means)), notify.means, notify.contact.Stop, " by ", answer => answer.AsName());

        var details = notify.notifyDetail();
        var end = details.LastOrDefault()?.Stop ?? notify.means?.Stop ?? notify.contact.Stop;
        var remarks = details.Select(detail => detail.text()).Where(text => text is not null).DefaultIfEmpty();
        foreach (var (index, remark) in remarks.Index())
        {
            yield return Optional(DutyQuestions.Remark(index, remark?.Unquote() ?? ""), remark, end, ", ", answer => answer.AsText());
        }
    }
}
