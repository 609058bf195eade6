using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>The short declarations: options, questions, contacts, areas, terms, checklists and required content.</summary>
internal sealed class DeclarationBinder(BindingScope scope, SourceNoteBinder bases, ConditionBinder conditions, QuantityBinder quantities)
{
    public LocalOption? Option(DeclarationBlock block, OptionHeadContext head)
    {
        var note = bases.Bind(block);
        var fact = Choice(block, FactSource.Option, head.choices(), head.usual);
        return fact is not null
            && (block.One<DiscourageClauseContext>()?.names().name() ?? []).Each(word => conditions.Value(fact, word)) is { } discouraged
            ? new LocalOption(fact, discouraged, note)
            : null;
    }

    public PolicyQuestion? Question(DeclarationBlock block, QuestionHeadContext head) =>
        (bases.Bind(block), Choice(block, FactSource.Given, head.choices(), head.usual)) is (var note, { } fact)
            ? new PolicyQuestion(fact, note)
            : null;

    public Contact Contact(DeclarationBlock block, ContactHeadContext head) => new(
        block.Name!,
        head.text().Unquote(),
        block.One<PhoneClauseContext>()?.text().Unquote(),
        [.. block.All<AfterHoursClauseContext>().SelectMany(clause => clause.text()).Select(text => text.Unquote())],
        bases.Bind(block));

    public Area? Area(DeclarationBlock block)
    {
        var note = bases.Bind(block);
        var boxes = block.All<BoxClauseContext>().Each(box =>
            quantities.Range(Facts.Latitude, box.quantity(0), box.quantity(1)) is { } latitude
            && quantities.Range(Facts.Longitude, box.quantity(2), box.quantity(3)) is { } longitude ? new Box(latitude, longitude) : null);
        var excepted = block.One<ExceptClauseContext>()?.names().name() ?? [];
        if (conditions.InAreas(excepted) is not { } outside || boxes is null)
        {
            return null;
        }

        var inside = Condition.All(Condition.Any(boxes.Select(box => Condition.All(box.Latitude, box.Longitude))), Condition.Not(outside));
        return conditions.WithinLimits(inside, block.Place) is null
            ? null
            : new Area(new NamedCondition(NamedKind.Area, block.Name!, inside), boxes, [.. excepted.Select(word => word.ToName())], note);
    }

    public Term? Term(DeclarationBlock block)
    {
        var note = bases.Bind(block);
        return block.One<MeansClauseContext>() is { } means && conditions.Bind(means.condition()) is { } body
            ? new Term(new NamedCondition(NamedKind.Term, block.Name!, body), note)
            : null;
    }

    public Checklist Checklist(DeclarationBlock block, ChecklistHeadContext head)
    {
        var items = block.All<ItemClauseContext>().Select(item => item.text().Unquote());
        var fields = block.One<HeaderClauseContext>()?.names().name() ?? [];
        return new Checklist(block.Name!, head.text().Unquote(), [.. items], bases.Bind(block))
        {
            Header = [.. fields.Select(HeaderField).OfType<ChecklistField>().Distinct()],
        };
    }

    public RequiredContent Content(DeclarationBlock block, ContentHeadContext head) => new(
        [.. head.names().name().Select(word => word.ToName())],
        [.. block.All<SaysClauseContext>().SelectMany(clause => clause.names().name()).Select(word => word.ToName())],
        bases.Bind(block));

    public IReadOnlyList<AcceptedGap>? AcceptedGaps(DeclarationBlock block) => block.All<AcceptClauseContext>()
        .Each(clause =>
            conditions.Bind(clause.condition()) is { } when ? new AcceptedGap(when, clause.text().Unquote(), clause.Place()) : null);

    private ChecklistField? HeaderField(NameContext word)
    {
        var field = Words.Parse<ChecklistField>(word.GetText());
        if (field is null)
        {
            scope.Report(BindingErrors.NotAValue(word.Place(), new Name("header"), Words.Of<ChecklistField>().Select(known => new Name(known))));
        }

        return field;
    }

    private ChoiceFact? Choice(DeclarationBlock block, FactSource source, ChoicesContext choices, NameContext? usual)
    {
        List<Name> values = [];
        foreach (var word in choices.name())
        {
            if (values.Contains(word.ToName()))
            {
                return scope.Fail<ChoiceFact>(BindingErrors.Repeated(word.Place()));
            }

            values.Add(word.ToName());
        }

        var meaning = block.One<AboutClauseContext>()?.text().Unquote() ?? $"{block.Name}";
        var fact = new ChoiceFact(block.Name!, source, meaning, values);
        return usual is null ? fact
            : conditions.Value(fact, usual) is { } value ? new ChoiceFact(fact.Name, source, meaning, values) { Default = value }
            : null;
    }
}
