using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Language.Binding;

/// <param name="languages">The policy's own; empty when it declares none.</param>
internal sealed class DirectiveBinder(BindingScope scope, QuantityBinder quantities, IReadOnlyList<LanguageCode> languages)
{
    public static Strength StrengthOf(StrengthContext syntax) => (syntax.verb.Text.ToLowerInvariant(), syntax.negated) switch
    {
        ("must", null) => Strength.Must,
        ("must", _) => Strength.MustNot,
        ("should", null) => Strength.Should,
        ("should", _) => Strength.ShouldNot,
        _ => Strength.May,
    };

    public static bool PicksCode(LocalOption option) => option.Fact.Values.Any(value => EasCode.TryParse($"{value}") is not null);

    /// <summary>One duty, or one for each code that an option can pick.</summary>
    public IReadOnlyList<Duty>? Duties(DutyClauseContext clause)
    {
        var strength = StrengthOf(clause.strength());
        if (clause.directive() is ActivateDirectiveContext activate && activate.name() is { } word
            && scope.Has(SymbolKind.Option, word.ToName()))
        {
            var option = scope.Find<LocalOption>(SymbolKind.Option, word);
            if (option is not null && !PicksCode(option))
            {
                return scope.Fail<Duty[]>(BindingErrors.NotAnEasCode(word.Place(), "name an option whose values are codes, such as TSW | CEM"));
            }

            return option?.Fact.Values.Where(value => value != Name.None).Each(value =>
                Code(value, () => PlaceOf(value, option), []) is { } code && Activate(activate, code, strength.Forbids()) is { } directive
                    ? new Duty(strength, directive, option.Fact.Is(value), clause.Place())
                    : null);
        }

        return Bind(clause.directive(), strength.Forbids()) is { } only
            ? [new Duty(strength, only, Condition.Always, clause.Place())]
            : null;
    }

    /// <param name="isPattern">Details may be left out, and then stand for anything.</param>
    public Directive? Bind(DirectiveContext syntax, bool isPattern) => syntax switch
    {
        BroadcastDirectiveContext broadcast => Broadcast(broadcast, isPattern),
        ActivateDirectiveContext activate when activate.name() is { } word && scope.Has(SymbolKind.Option, word.ToName()) =>
            scope.Fail<Directive>(BindingErrors.NotAnEasCode(word.Place(), "only a rule can take its code from an option: write the code itself")),
        ActivateDirectiveContext activate when activate.name() is { } word =>
            Code(word.ToName(), word.Place, scope.Symbols.Where(symbol => symbol.Kind == SymbolKind.Option)
                .Select(symbol => $"{symbol.Name}")) is { } code
                ? Activate(activate, code, isPattern)
                : null,
        ActivateDirectiveContext activate => Activate(activate, null, isPattern),
        ToneDirectiveContext => new Directive.SoundTone(),
        IssueDirectiveContext issue => Issue(issue, isPattern),
        NotifyDirectiveContext notify => Notify(notify),
        DoDirectiveContext task =>
            Wording(task.text()) is { } words ? new Directive.Do(words) { IsBeforeRelease = task.beforeRelease() is not null } : null,
        FollowDirectiveContext follow =>
            scope.Find<Checklist>(SymbolKind.Checklist, follow.name()) is { } list ? new Directive.Follow(list.Id) : null,
        _ => Alarm((AlarmDirectiveContext)syntax),
    };

    public Directive? Notice(TextContext text) => Wording(text) is { } words ? new Directive.Notice(words) : null;

    public OfficeId? Office(NameContext word) =>
        OfficeId.TryParse(word.GetText()) ?? scope.Fail<OfficeId>(BindingErrors.Malformed(word.Place(), "an office id", "ABC"));

    public LanguageCode? Language(NameContext word) =>
        LanguageCode.TryParse(word.GetText()) ?? scope.Fail<LanguageCode>(BindingErrors.Malformed(word.Place(), "a language code", "en or es"));

    // The error belongs on the option's own line, and so is reported once however many rules use the option.
    private static SourcePlace PlaceOf(Name value, LocalOption option)
    {
        var name = option.Note.Place;
        return TokenExtensions.Of(name.Source).First(token => token.StartIndex >= name.End && new Name(token.Text) == value).Place();
    }

    // As a pattern, empty text would match every task.
    private string? Wording(TextContext text) => text.Unquote().Trim() is { Length: > 0 } words
        ? words
        : scope.Fail<string>(BindingErrors.Incomplete(text.Place(), "anything", "\"Log every call.\""));

    private EasCode? Code(Name word, Func<SourcePlace> place, IEnumerable<string> options) =>
        EasCode.TryParse($"{word}") is { } code ? code
        : scope.IsUnreadable(word) || scope.IsFull ? null
        : scope.Fail<EasCode>(BindingErrors.NotAnEasCode(
            place(),
            Spelling.Help($"{word}", [.. EasCode.Known.Select(known => $"{known}"), .. options])
                ?? "write a code such as TSW or TSA, or the name of an option"));

    private Directive? Activate(ActivateDirectiveContext syntax, EasCode? code, bool isPattern)
    {
        bool? tone = syntax.tone is not null ? true : syntax.without is not null ? false : null;
        return isPattern ? new Directive.Activate(code, tone, syntax.live is not null)
            : code is null ? scope.Fail<Directive>(BindingErrors.Incomplete(syntax.Place(), "which code to send", "activate TSW with tone"))
            : syntax.live is not null ? scope.Fail<Directive>(BindingErrors.OnlyInPattern(syntax.Place()))
            : tone is null ? scope.Fail<Directive>(
                BindingErrors.Incomplete(syntax.Place(), "whether the tone sounds", $"activate {syntax.name().GetText()} with tone"))
            : new Directive.Activate(code, tone);
    }

    private Directive? Broadcast(BroadcastDirectiveContext syntax, bool isPattern)
    {
        var spoken = Languages(syntax.languages());
        var minutes = syntax.quantity() is { } time ? quantities.Minutes(time) : null;
        return syntax.name() is null && !isPattern
            ? scope.Fail<Directive>(BindingErrors.Incomplete(syntax.Place(), "which script to read", "broadcast script warning"))
            : spoken is null || (minutes is null && syntax.quantity() is not null) ? null
            : new Directive.Broadcast(syntax.name()?.ToName(), spoken, minutes);
    }

    private Directive? Issue(IssueDirectiveContext syntax, bool isPattern)
    {
        var product = ProductCode.TryParse(syntax.product.GetText())
            ?? scope.Fail<ProductCode>(BindingErrors.Malformed(syntax.product.Place(), "a product's code", "SPS"));
        var written = Languages(syntax.languages());
        var details = syntax.issueDetail();
        var intervals = details.Select(detail => detail.quantity()).OfType<QuantityContext>().ToList();
        var minutes = intervals is [var interval, ..] ? quantities.Minutes(interval) : null;
        return intervals.Count > 1 ? scope.Fail<Directive>(BindingErrors.Repeated(details.Last(detail => detail.quantity() is not null).Place()))
            : product is null || written is null || (minutes is null && intervals.Count > 0) ? null
            : new Directive.Issue(
                product,
                syntax.template?.ToName() ?? (isPattern ? null : new Name($"{product}".ToLowerInvariant())),
                written,
                details.Any(detail => detail.onAir is not null),
                details.Any(detail => detail.between is not null),
                minutes);
    }

    private Directive? Notify(NotifyDirectiveContext syntax)
    {
        var contact = scope.Find<Contact>(SymbolKind.Contact, syntax.contact);
        var callers = syntax.notifyDetail().Where(detail => detail.name() is not null).ToList();
        var backups = callers.Each(detail => Office(detail.name()));
        var remarks = syntax.notifyDetail().Select(detail => detail.text()?.Unquote()).OfType<string>().Order(StringComparer.Ordinal);
        return callers.Count > 1 ? scope.Fail<Directive>(BindingErrors.Repeated(callers[1].Start.Place()))
            : contact is null || backups is null ? null
            : new Directive.Notify(contact.Id, syntax.means?.ToName(), backups is [var backup] ? backup : null, [.. remarks])
            {
                IsBeforeRelease = syntax.notifyDetail().Any(detail => detail.beforeRelease() is not null),
            };
    }

    private Directive.Alarm? Alarm(AlarmDirectiveContext syntax) =>
        syntax.names().name()
            .Each(word => AwipsId.TryParse(word.GetText()) ?? scope.Fail<AwipsId>(BindingErrors.Malformed(word.Place(), "an AWIPS id", "TSUWCA")))
            is { } products ? new Directive.Alarm([.. products.Distinct()]) : null;

    private ValueList<LanguageCode>? Languages(LanguagesContext? syntax) =>
        (syntax?.name() ?? []).Each(word => Language(word) switch
        {
            { } code when languages.Count > 0 && !languages.Contains(code) =>
                scope.Fail<LanguageCode>(BindingErrors.UndeclaredLanguage(word.Place())),
            var code => code,
        }) is { } codes ? [.. codes.Distinct()] : null;
}
