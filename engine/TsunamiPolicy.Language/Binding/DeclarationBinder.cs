using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>The short declarations: options, questions, contacts, channels, groups, areas, terms, checklists and content.</summary>
internal sealed class DeclarationBinder(BindingScope scope, SourceNoteBinder notes, ConditionBinder conditions, QuantityBinder quantities)
{
    private static readonly NumberFact Length = new(new("a channel's limit"), "a number of characters", 1, 1, 100_000);

    public LocalOption? Option(DeclarationBlock block, OptionHeadContext head)
    {
        var note = notes.Bind(block);
        var fact = Choice(block, FactSource.Option, head.choices(), head.usual);
        if (fact is null)
        {
            return null;
        }

        var words = block.One<DiscourageClauseContext>()?.names().name() ?? [];
        var discouraged = words.Each(word => conditions.Value(fact, word));
        var agreement = block.One<AgreementClauseContext>()?.text().Unquote();
        return discouraged is null ? null : new LocalOption(fact, discouraged, note) { Agreement = agreement };
    }

    public PolicyQuestion? Question(DeclarationBlock block, QuestionHeadContext head)
    {
        var note = notes.Bind(block);
        var fact = Choice(block, FactSource.Given, head.choices(), head.usual);
        return fact is null ? null : new PolicyQuestion(fact, note);
    }

    public Contact Contact(DeclarationBlock block, ContactHeadContext head) => new(
        block.Name!,
        head.text().Unquote(),
        block.One<PhoneClauseContext>()?.text().Unquote(),
        [.. block.All<AfterHoursClauseContext>().SelectMany(clause => clause.text()).Select(text => text.Unquote())],
        notes.Bind(block));

    public Channel? Channel(DeclarationBlock block, ChannelHeadContext head)
    {
        var note = notes.Bind(block);
        var number = block.One<LimitClauseContext>()?.NUMBER().Symbol;
        var limit = number is null ? null : Length.TryParse(number.Text);
        if (number is not null && (limit is null || !decimal.IsInteger(limit.Value)))
        {
            var error = BindingErrors.OutOfRange(number.Place(), $"{Length}", $"{Length.Lowest}", $"{Length.Highest:N0}");
            return scope.Fail<Channel>(error);
        }

        var template = block.One<TemplateClauseContext>()?.name().ToName();
        return template is null ? null : new Channel(block.Name!, head.text().Unquote(), template, (int?)limit, note);
    }

    public PlaceGroup? Group(DeclarationBlock block)
    {
        var note = notes.Bind(block);
        var zones = Members(Facts.Zone, block.All<ZonesClauseContext>().Select(clause => clause.names()));
        var transmitters = Members(Facts.Transmitter, block.All<TransmittersClauseContext>().Select(clause => clause.names()));
        return zones is null || transmitters is null || block.HasBadLine ? null : new PlaceGroup(block.Name!, zones, transmitters, note);
    }

    public Area? Area(DeclarationBlock block)
    {
        var note = notes.Bind(block);
        var boxes = block.All<BoxClauseContext>().Each(Box);
        var excepted = block.One<ExceptClauseContext>()?.names().name() ?? [];
        if (conditions.InAreas(excepted) is not { } outside || boxes is null)
        {
            return null;
        }

        var inside = Condition.All(Condition.Any(boxes.Select(box => Condition.All(box.Latitude, box.Longitude))), Condition.Not(outside));
        if (conditions.WithinLimits(inside, block.Place) is null)
        {
            return null;
        }

        return new Area(new NamedCondition(NamedKind.Area, block.Name!, inside), boxes, [.. excepted.Select(word => word.ToName())], note);
    }

    public Term? Term(DeclarationBlock block)
    {
        var note = notes.Bind(block);
        return block.One<MeansClauseContext>() is { } means && conditions.Bind(means.condition()) is { } body
            ? new Term(new NamedCondition(NamedKind.Term, block.Name!, body), note)
            : null;
    }

    public Checklist Checklist(DeclarationBlock block, ChecklistHeadContext head)
    {
        var items = block.All<ItemClauseContext>().Select(item => item.text().Unquote());
        var fields = block.One<HeaderClauseContext>()?.names().name() ?? [];
        return new Checklist(block.Name!, head.text().Unquote(), [.. items], notes.Bind(block))
        {
            Header = [.. fields.Select(HeaderField).OfType<ChecklistField>().Distinct()],
        };
    }

    public RequiredContent Content(DeclarationBlock block, ContentHeadContext head) => new(
        [.. head.names().name().Select(word => word.ToName())],
        [.. block.All<SaysClauseContext>().SelectMany(clause => clause.names().name()).Select(word => word.ToName())],
        notes.Bind(block));

    public IReadOnlyList<AcceptedGap>? AcceptedGaps(DeclarationBlock block) => block.All<AcceptClauseContext>().Each(AcceptedGap);

    private IReadOnlyList<Name>? Members(ChoiceFact fact, IEnumerable<NamesContext> lines) =>
        lines.SelectMany(line => line.name()).Each(word => conditions.Value(fact, word)) is { } ids ? [.. ids.Distinct()] : null;

    private AcceptedGap? AcceptedGap(AcceptClauseContext clause) =>
        conditions.Bind(clause.condition()) is { } when ? new AcceptedGap(when, clause.text().Unquote(), clause.Place()) : null;

    private Box? Box(BoxClauseContext box)
    {
        if (quantities.Range(Facts.Latitude, box.quantity(0), box.quantity(1)) is not { } latitude)
        {
            return null;
        }

        var longitude = quantities.Range(Facts.Longitude, box.quantity(2), box.quantity(3));
        return longitude is null ? null : new Box(latitude, longitude);
    }

    private ChecklistField? HeaderField(NameContext word)
    {
        var field = Words.Parse<ChecklistField>(word.GetText());
        if (field is null)
        {
            var known = Words.Of<ChecklistField>().Select(each => new Name(each));
            scope.Report(BindingErrors.NotAValue(word.Place(), new Name("header"), known));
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
        if (usual is null)
        {
            return fact;
        }

        var value = conditions.Value(fact, usual);
        return value is null ? null : new ChoiceFact(fact.Name, source, meaning, values) { Default = value };
    }
}
