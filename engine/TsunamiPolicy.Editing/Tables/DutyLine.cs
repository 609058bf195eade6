using Antlr4.Runtime;
using TsunamiPolicy.Analysis;
using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Analysis.Plain;
using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

internal enum DutyColumn
{
    Code,
    Tone,
    Script,
    Cadence,
    Calls,
}

/// <summary>One duty as a rule writes it.</summary>
/// <param name="Duties">Several, where an option picks the code.</param>
/// <param name="Holds">Where it applies. For a code that an option picks, that is whatever the office has chosen.</param>
/// <param name="Reach">The rows of the table in which it applies.</param>
internal sealed record DutyLine(
    DeclarationBlock Block, ClauseContext Clause, IReadOnlyList<PlacedDuty> Duties, SituationSet Holds, IReadOnlyList<EventClass> Reach)
{
    public Rule Rule => Duties[0].Rule;

    public Strength Strength => Duties[0].Strength;

    public SourcePlace Place => Clause.Place();

    /// <summary>Null for a notice.</summary>
    public DirectiveContext? Directive => (Clause as DutyClauseContext)?.directive();

    /// <summary>The option that picks its code, if one does.</summary>
    public LocalOption? CodeOption { get; init; }

    /// <summary>The included policy that it is written in. Null for the policy's own.</summary>
    public PolicyVersion? IncludedFrom { get; init; }

    /// <summary>Empty for any directive that the table has no column for.</summary>
    public IReadOnlyList<DutyColumn> Columns => Directive switch
    {
        ActivateDirectiveContext => [DutyColumn.Code, DutyColumn.Tone],
        ToneDirectiveContext => [DutyColumn.Tone],
        BroadcastDirectiveContext => [DutyColumn.Script],
        IssueDirectiveContext => [DutyColumn.Cadence],
        NotifyDirectiveContext => [DutyColumn.Calls],
        _ => [],
    };

    public bool IsAloneInRule => Block.Clauses.Count(clause => clause is DutyClauseContext or NoticeClauseContext) == 1;

    public ConditionContext When => Block.One<WhenClauseContext>()!.condition();

    public static IEnumerable<IToken> TokensOf(ParserRuleContext node) => (node.children ?? []).SelectMany(child =>
        child is ParserRuleContext inner ? TokensOf(inner) : [(IToken)child.Payload]);

    /// <summary>On one line, and without comments.</summary>
    public static string AsWritten(IEnumerable<IToken> tokens)
    {
        var words = tokens.ToList();
        bool IsApart(int index) => index > 0 && !words[index].Is(",") && words[index - 1].StopIndex + 1 < words[index].StartIndex;
        return string.Concat(words.Select((token, index) => Words.If(IsApart(index), " ") + token.Text));
    }

    public override string ToString() => AsWritten(TokensOf(Clause));
}
