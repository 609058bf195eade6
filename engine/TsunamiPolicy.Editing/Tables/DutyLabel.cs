using Antlr4.Runtime;
using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>What a cell shows of a duty.</summary>
/// <param name="Details">The rest of its line as written, so that nothing which the table has no field for is hidden.</param>
internal sealed record DutyLabel(string Value, string Details)
{
    public static DutyLabel Of(DutyLine line, DutyColumn column, Policy policy) => line.Directive switch
    {
        ActivateDirectiveContext activate when column == DutyColumn.Tone => OfTone(line, activate),
        ActivateDirectiveContext activate => OfCode(line, activate),
        BroadcastDirectiveContext broadcast => new(broadcast.name()?.GetText() ?? "broadcast", Rest(line, broadcast.name()?.Stop, [])),
        IssueDirectiveContext issue => OfProduct(line, issue),
        NotifyDirectiveContext notify => OfCall(line, notify, policy),
        var other => new("sound the tone", Rest(line, DutyLine.TokensOf(other!).ElementAt(1), [])),
    };

    private static DutyLabel OfTone(DutyLine line, ActivateDirectiveContext activate) => activate switch
    {
        { without: not null } => new("no tone", ""),
        { tone: not null } => new("tone", Words.If(line.CodeOption?.Fact.Values.Contains(Name.None) == true, "wherever a code is sent")),
        _ => new("a code, toned or not", ""),
    };

    private static DutyLabel OfCode(DutyLine line, ActivateDirectiveContext activate)
    {
        var rest = Rest(line, activate.name()?.Stop, DutyFields.ToneWords(activate));
        if (line.CodeOption?.Fact is not { } option)
        {
            return new(activate.name()?.GetText() ?? "any code", rest);
        }

        var others = option.Values.Where(value => value != option.Default).ToList();
        var choice = Words.If(others.Count > 0, $"unless the office chooses {Words.List(others, "or")}");
        return new(option.Default == Name.None ? "no code" : $"{option.Default}", $"{rest} {choice}".Trim());
    }

    private static DutyLabel OfProduct(DutyLine line, IssueDirectiveContext issue)
    {
        var cadence = issue.issueDetail().Where(detail => detail.quantity() is not null).SelectMany(DutyLine.TokensOf).ToList();
        return new($"{issue.product.GetText()} {DutyLine.AsWritten(cadence)}".Trim(), Rest(line, issue.product.Stop, cadence));
    }

    // Remarks are long, and the form has them.
    private static DutyLabel OfCall(DutyLine line, NotifyDirectiveContext notify, Policy policy)
    {
        var remarks = notify.notifyDetail().Where(detail => detail.text() is not null).SelectMany(DutyLine.TokensOf);
        var contact = policy.Contacts.First(each => each.Id == notify.contact.ToName());
        return new(contact.Title, Rest(line, notify.contact.Stop, remarks));
    }

    private static string Rest(DutyLine line, IToken? after, IEnumerable<IToken> shown)
    {
        var start = (after ?? line.Directive!.Start).StopIndex;
        var rest = DutyLine.TokensOf(line.Clause).Where(token => token.StartIndex > start).Except(shown).ToList();
        var needed = rest.Where((token, index) => !token.Is(",") || (index + 1 < rest.Count && !rest[index + 1].Is(",")));
        return DutyLine.AsWritten(needed).TrimStart(',', ' ');
    }
}
