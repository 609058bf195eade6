using TsunamiPolicy.Analysis;
using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Analysis.Plain;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Tables;

/// <summary>One duty in one cell.</summary>
/// <param name="OnlyWhen">What else must be so for it to apply in its row. Empty when it always does.</param>
/// <param name="Editor">Null for a duty of an included policy.</param>
internal sealed record DutyEntry(DutyLine Line, DutyLabel Label, string OnlyWhen, IReadOnlyList<EventClass> AlsoFor, CellEditor? Editor);

/// <param name="Adder">Null where a further duty could only clash with the one that is there.</param>
internal sealed record DutyCell(DutyColumn Column, IReadOnlyList<DutyEntry> Entries, CellEditor? Adder);

/// <param name="AsText">The duties that belong in no column.</param>
internal sealed record DutyRow(EventClass Situation, IReadOnlyList<DutyCell> Cells, IReadOnlyList<DutyLine> AsText);

/// <summary>A policy's duties, with a row for each kind of event. For one thread at a time.</summary>
internal sealed class DutyTable
{
    private readonly SituationSpace space;
    private readonly SetDescriber describer;

    /// <exception cref="InputException">The policy is too large to analyse.</exception>
    public DutyTable(PolicyDocument document, Policy policy)
    {
        (Document, Policy) = (document, policy);
        space = new SituationSpace(policy);
        describer = new SetDescriber(space) { UsesTerms = false };
        var placed = new DutyMap(policy, space).All.ToLookup(duty => duty.Duty.Place);
        Lines =
        [
            .. from file in policy.Files
               let isOwn = file.Text == document.Source
               from block in (isOwn ? document.Syntax : PolicySyntax.Parse(file.Text)).Blocks
               from clause in block.Clauses
               where placed.Contains(clause.Place())
               select LineOf(block, clause, [.. placed[clause.Place()]]) with { IncludedFrom = isOwn ? null : file.Version },
        ];
    }

    public PolicyDocument Document { get; }

    public Policy Policy { get; }

    public IReadOnlyList<DutyLine> Lines { get; }

    public IReadOnlyList<DutyRow> Rows => field ??= [.. EventClass.All.Select(RowOf)];

    /// <summary>The policy's own duties that apply in no row.</summary>
    public IEnumerable<DutyLine> Unplaced => Lines.Where(line => line is { IncludedFrom: null, Reach: [] });

    public static string Heading(DutyColumn column) => column switch
    {
        DutyColumn.Code => "EAS code",
        DutyColumn.Cadence => "Products and cadence",
        DutyColumn.Tone or DutyColumn.Script or DutyColumn.Calls => $"{column}",
    };

    public static string Named(IEnumerable<EventClass> situations) => Words.List(situations.Select(each => each.Plural), "and");

    /// <summary>The policy's own options on which it depends whether the duty applies in the row.</summary>
    public IEnumerable<LocalOption> OptionsOf(DutyLine line, EventClass row)
    {
        var axes = (line.Holds & Where(row)).Support;
        return Policy.Options.Where(option => Policy.Declares(option.Note.Place) && axes.Contains(space.AxisOf(option.Fact)));
    }

    /// <summary>The shortest condition that tells the row from the others in which the duty's rule applies.</summary>
    public Condition Distinguishing(DutyLine line, EventClass row)
    {
        var applies = space.Of(line.Rule.When) & space.Possible;
        var parts = row.When is AllOf ? row.When.Parts : [];
        return parts.FirstOrDefault(part => (applies & space.Of(part)) == (applies & space.Of(row.When))) ?? row.When;
    }

    private SituationSet Where(EventClass row) => space.Of(row.When) & space.Reachable();

    private DutyLine LineOf(DeclarationBlock block, ClauseContext clause, IReadOnlyList<PlacedDuty> duties)
    {
        var code = ((clause as DutyClauseContext)?.directive() as ActivateDirectiveContext)?.name();
        var option = code is null ? null : LocalChoices.Find(Policy, code.ToName());
        var holds = space.Any(duties.Select(duty => duty.SituationSet));
        if (option is { Fact: var fact })
        {
            holds = space.Any(fact.Values.Select(value => space.Supposing(holds, [(fact, value)])));
        }

        var reach = EventClass.All.Where(row => holds.Meets(Where(row))).ToList();
        return new DutyLine(block, clause, duties, holds, reach) { CodeOption = option };
    }

    private DutyRow RowOf(EventClass row)
    {
        var lines = Lines.Where(line => line.Reach.Contains(row)).ToList();
        var cells = Enum.GetValues<DutyColumn>()
            .Select(column => CellOf(row, column, lines.FindAll(line => line.Columns.Contains(column))));
        return new DutyRow(row, [.. cells], lines.FindAll(line => line.Columns.Count == 0));
    }

    private DutyCell CellOf(EventClass row, DutyColumn column, List<DutyLine> lines)
    {
        var entries = lines.Select(line => new DutyEntry(
            line,
            DutyLabel.Of(line, column, Policy),
            OnlyWhen.Of(describer.Describe(line.Holds, Where(row)), line.Rule),
            [.. line.Reach.Except([row])],
            line.IncludedFrom is null ? new DutyEditor(this, line, row, column) : null));
        var answered = space.Any(lines.Where(line => line.IncludedFrom is null && !line.Strength.Forbids()).Select(line => line.Holds));
        var takesMore = column is DutyColumn.Cadence or DutyColumn.Calls || !Where(row).IsWithin(answered);
        return new DutyCell(column, [.. entries], takesMore ? new NewDutyEditor(this, row, column) : null);
    }
}
