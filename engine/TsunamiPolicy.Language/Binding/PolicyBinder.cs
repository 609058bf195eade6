using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <summary>Binds a file and those that it includes as one policy.</summary>
internal static class PolicyBinder
{
    /// <param name="files">The policy's own file first.</param>
    /// <returns>All that could be bound. It is only whole when the scope has no errors.</returns>
    public static Policy? Bind(IReadOnlyList<PolicySyntax> files, BindingScope scope)
    {
        var blocks = files.SelectMany(file => file.Blocks).ToList();
        foreach (var block in blocks.Where(block => block.Head is not null))
        {
            BlockShapes.Check(block, scope);
        }

        var headers = files.Select(file => PolicyHeader.Bind(file, scope)).ToList();
        var own = headers[0]?.Block;

        var quantities = new QuantityBinder(scope);
        var plain = new DirectiveBinder(scope, quantities, []);
        var offices = own?.All<OfficesClauseContext>().SelectMany(clause => clause.names().name()).Each(plain.Office) ?? [];
        var languages = own?.One<LanguagesClauseContext>()?.names().name().Each(plain.Language) ?? [];

        var notes = new SourceNoteBinder(scope, files);
        var conditions = new ConditionBinder(scope, quantities, offices);
        var directives = new DirectiveBinder(scope, quantities, languages);
        var declarations = new DeclarationBinder(scope, notes, conditions, quantities);
        var guarantees = new GuaranteeBinder(scope, notes, conditions, quantities, directives);
        var promises = new PromiseBinder(scope, notes, conditions, directives);
        var tables = new TableBinder(scope, notes, conditions, quantities, declarations);
        var rules = new RuleBinder(scope, notes, conditions, directives);
        bool IsOwn(DeclarationBlock block) => block.Place.Source == files[0].Source;
        foreach (var block in blocks)
        {
            foreach (var word in block.UnknownStarts)
            {
                scope.DeclareUnreadable(new Name(word.Text));
            }

            (SymbolKind Kind, Func<object?> Bind)? declared = block.Head switch
            {
                OptionHeadContext head => (SymbolKind.Option, () => declarations.Option(block, head)),
                QuestionHeadContext head => (SymbolKind.Question, () => declarations.Question(block, head)),
                ContactHeadContext head => (SymbolKind.Contact, () => declarations.Contact(block, head)),
                ChecklistHeadContext head => (SymbolKind.Checklist, () => declarations.Checklist(block, head)),
                ChannelHeadContext head => (SymbolKind.Channel, () => declarations.Channel(block, head)),
                GroupHeadContext => (SymbolKind.Group, () => declarations.Group(block)),
                AreaHeadContext => (SymbolKind.Area, () => declarations.Area(block)),
                TermHeadContext => (SymbolKind.Term, () => declarations.Term(block)),
                TableHeadContext => (SymbolKind.Table, () => tables.Bind(block)),
                RuleHeadContext => (SymbolKind.Rule, () => rules.Bind(block)),
                GuaranteeHeadContext => (SymbolKind.Guarantee, () => guarantees.Guarantee(block)),
                PromiseHeadContext => (SymbolKind.Promise, () => promises.Bind(block, IsOwn(block) ? languages : [])),
                _ => null,
            };
            if (declared is var (kind, bind))
            {
                scope.Declare(kind, block, bind);
            }
            else if (block is { Head: null, Name: { } name })
            {
                scope.DeclareUnreadable(name);
            }
        }

        var policy = new Policy
        {
            Version = headers[0]?.Version ?? new PolicyVersion(Name.None, ""),
            Title = own?.One<TitleClauseContext>()?.text().Unquote() ?? "",
            Source = own?.One<SourceClauseContext>()?.text().Unquote(),
            Effective = headers[0]?.Effective,
            Note = own is null ? new SourceNote(files[0].Source.At(0, 0), [], null) : notes.Bind(own),
            Offices = [.. offices.Distinct()],
            Languages = languages.Count > 0 ? [.. languages.Distinct()] : [LanguageCode.English],
            Files = [.. headers.OfType<PolicyHeader>().Select(header => (header.Version, header.Block.Place.Source))],
            Sections = SourceNoteBinder.SectionsOf(files[0]),
            Options = scope.All<LocalOption>(SymbolKind.Option),
            Questions = scope.All<PolicyQuestion>(SymbolKind.Question),
            Contacts = scope.All<Contact>(SymbolKind.Contact),
            Channels = scope.All<Channel>(SymbolKind.Channel),
            Groups = scope.All<PlaceGroup>(SymbolKind.Group),
            Areas = scope.All<Area>(SymbolKind.Area),
            Terms = scope.All<Term>(SymbolKind.Term),
            Tables = scope.All<Table>(SymbolKind.Table),
            Checklists = scope.All<Checklist>(SymbolKind.Checklist),
            Content = BindUnnamed<ContentHeadContext, RequiredContent>(blocks, declarations.Content),
            Rules = RuleBinder.Settle(scope.All<Rule>(SymbolKind.Rule)),
            AcceptedGaps = [.. headers.OfType<PolicyHeader>().SelectMany(header => declarations.AcceptedGaps(header.Block) ?? [])],
            Guarantees = scope.All<Guarantee>(SymbolKind.Guarantee),
            Promises = scope.All<WordPromise>(SymbolKind.Promise),
            Examples = BindUnnamed<ExampleHeadContext, Example>(blocks, guarantees.Example),
        };
        return headers[0] is null ? null : policy;
    }

    private static List<T> BindUnnamed<THead, T>(List<DeclarationBlock> blocks, Func<DeclarationBlock, THead, T?> bind)
        where THead : DeclarationContext
        where T : class =>
        [.. blocks.Where(block => block.Head is THead).Select(block => bind(block, (THead)block.Head!)).OfType<T>()];
}
