using System.Diagnostics;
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
    private readonly TimingBinder timings = new(scope, quantities);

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
        var timing = timings.Bind(clause.directive());
        var duties = UntimedDuties(clause, strength);
        if (timing is null || duties is null)
        {
            return null;
        }

        if (strength.Forbids() && timing.TimesInWords().Any())
        {
            return scope.Fail<Duty[]>(BindingErrors.TimedProhibition(clause.directive().Place()));
        }

        return [.. duties.Select(duty => duty with { Directive = duty.Directive with { Timing = timing } })];
    }

    /// <summary>For a guarantee or an expectation. Details may be left out, and then stand for anything.</summary>
    public Directive? Pattern(DirectiveContext syntax)
    {
        var timing = timings.Bind(syntax);
        return Untimed(syntax, isPattern: true) is { } pattern && timing is not null ? pattern with { Timing = timing } : null;
    }

    public Directive? Notice(TextContext text) => Wording(text) is { } words ? new Directive.Notice(words) : null;

    public OfficeId? Office(NameContext word) =>
        OfficeId.TryParse(word.GetText()) ?? scope.Fail<OfficeId>(BindingErrors.Malformed(word.Place(), "an office id", "ABC"));

    public LanguageCode? Language(NameContext word) =>
        LanguageCode.TryParse(word.GetText())
        ?? scope.Fail<LanguageCode>(BindingErrors.Malformed(word.Place(), "a language code", "en or es"));

    // The error belongs on the option's own line, and so is reported once however many rules use the option.
    private static SourcePlace PlaceOf(Name value, LocalOption option)
    {
        var name = option.Note.Place;
        return TokenExtensions.Of(name.Source).First(token => token.StartIndex >= name.End && new Name(token.Text) == value).Place();
    }

    private IReadOnlyList<Duty>? UntimedDuties(DutyClauseContext clause, Strength strength)
    {
        if (clause.directive() is ActivateDirectiveContext activate && NamesOption(activate))
        {
            return DutiesByOption(clause, activate, strength);
        }

        if (Untimed(clause.directive(), isPattern: strength.Forbids()) is not { } directive)
        {
            return null;
        }

        var isWarning = clause.directive() is WarnDirectiveContext && !strength.Forbids();
        return [new Duty(strength, directive, isWarning ? GuardOfWarning(clause) : Condition.Always, clause.Place())];
    }

    // No rule can leave these out, whatever its own condition says.
    private Condition GuardOfWarning(DutyClauseContext clause)
    {
        var option = scope.Find<LocalOption>(SymbolKind.Option, ((WarnDirectiveContext)clause.directive()).name())!;
        return Condition.All(Facts.Occasion.Is(Occasion.FeltQuake), option.Fact.Is(Name.Yes));
    }

    private Directive? Untimed(DirectiveContext syntax, bool isPattern) => syntax switch
    {
        BroadcastDirectiveContext broadcast => Broadcast(broadcast, isPattern),
        ActivateDirectiveContext activate => Activate(activate, isPattern),
        ToneDirectiveContext => new Directive.SoundTone(),
        IssueDirectiveContext issue => Issue(issue, isPattern),
        NotifyDirectiveContext notify => Notify(notify),
        PostDirectiveContext post => Post(post, isPattern),
        DoDirectiveContext task => Do(task),
        FollowDirectiveContext follow => Follow(follow),
        AlarmDirectiveContext alarm => Alarm(alarm),
        WarnDirectiveContext warn => Warn(warn, isPattern),
        _ => throw new UnreachableException($"DirectiveBinder.Untimed has no arm for {syntax.GetType().Name}."),
    };

    // As a pattern, empty text would match every task.
    private string? Wording(TextContext text) => text.Unquote().Trim() is { Length: > 0 } words
        ? words
        : scope.Fail<string>(BindingErrors.Incomplete(text.Place(), "anything", "\"Log every call.\""));

    private bool NamesOption(ActivateDirectiveContext syntax) => syntax.name() is { } word && scope.Has(SymbolKind.Option, word.ToName());

    private IReadOnlyList<Duty>? DutiesByOption(DutyClauseContext clause, ActivateDirectiveContext syntax, Strength strength)
    {
        if (scope.Find<LocalOption>(SymbolKind.Option, syntax.name()) is not { } option)
        {
            return null;
        }

        if (!PicksCode(option))
        {
            const string Help = "name an option whose values are codes, such as TSW | CEM";
            return scope.Fail<Duty[]>(BindingErrors.NotAnEasCode(syntax.name().Place(), Help));
        }

        Duty? DutyFor(Name value)
        {
            if (Code(value, () => PlaceOf(value, option), []) is not { } code)
            {
                return null;
            }

            var directive = Activate(syntax, code, isPattern: strength.Forbids());
            return directive is null ? null : new Duty(strength, directive, option.Fact.Is(value), clause.Place());
        }

        return option.Fact.Values.Where(value => value != Name.None).Each(DutyFor);
    }

    private EasCode? Code(Name word, Func<SourcePlace> place, IEnumerable<string> options)
    {
        if (EasCode.TryParse($"{word}") is { } code)
        {
            return code;
        }

        if (scope.IsUnreadable(word) || scope.IsFull)
        {
            return null;
        }

        var help = Spelling.Help($"{word}", [.. EasCode.Known.Select(known => $"{known}"), .. options])
            ?? "write a code such as TSW or TSA, or the name of an option";
        return scope.Fail<EasCode>(BindingErrors.NotAnEasCode(place(), help));
    }

    private Directive? Activate(ActivateDirectiveContext syntax, bool isPattern)
    {
        if (syntax.name() is not { } word)
        {
            return Activate(syntax, null, isPattern);
        }

        if (NamesOption(syntax))
        {
            const string Help = "only a rule can take its code from an option: write the code itself";
            return scope.Fail<Directive>(BindingErrors.NotAnEasCode(word.Place(), Help));
        }

        var options = scope.Symbols.Where(symbol => symbol.Kind == SymbolKind.Option).Select(symbol => $"{symbol.Name}");
        return Code(word.ToName(), word.Place, options) is { } code ? Activate(syntax, code, isPattern) : null;
    }

    private Directive? Activate(ActivateDirectiveContext syntax, EasCode? code, bool isPattern)
    {
        bool? tone = syntax switch
        {
            { tone: not null } => true,
            { without: not null } => false,
            _ => null,
        };
        if (isPattern)
        {
            return new Directive.Activate(code, tone, syntax.live is not null);
        }

        if (code is null)
        {
            return scope.Fail<Directive>(BindingErrors.Incomplete(syntax.Place(), "which code to send", "activate TSW with tone"));
        }

        if (syntax.live is not null)
        {
            return scope.Fail<Directive>(BindingErrors.OnlyInPattern(syntax.Place()));
        }

        if (tone is null)
        {
            var example = $"activate {syntax.name().GetText()} with tone";
            return scope.Fail<Directive>(BindingErrors.Incomplete(syntax.Place(), "whether the tone sounds", example));
        }

        return new Directive.Activate(code, tone);
    }

    private Directive? Broadcast(BroadcastDirectiveContext syntax, bool isPattern)
    {
        var spoken = Languages(syntax.languages());
        var minutes = syntax.quantity() is { } time ? quantities.Minutes(time) : null;
        if (syntax.name() is null && !isPattern)
        {
            return scope.Fail<Directive>(BindingErrors.Incomplete(syntax.Place(), "which script to read", "broadcast script warning"));
        }

        if (spoken is null || (minutes is null && syntax.quantity() is not null))
        {
            return null;
        }

        return new Directive.Broadcast(syntax.name()?.ToName(), spoken, minutes);
    }

    private Directive? Issue(IssueDirectiveContext syntax, bool isPattern)
    {
        var product = ProductCode.TryParse(syntax.product.GetText())
            ?? scope.Fail<ProductCode>(BindingErrors.Malformed(syntax.product.Place(), "a product's code", "SPS"));
        var written = Languages(syntax.languages());
        var details = syntax.issueDetail();
        var intervals = details.Select(detail => detail.quantity()).OfType<QuantityContext>().ToList();
        var minutes = intervals is [var interval, ..] ? quantities.Minutes(interval) : null;
        if (intervals.Count > 1)
        {
            return scope.Fail<Directive>(BindingErrors.Repeated(details.Last(detail => detail.quantity() is not null).Place()));
        }

        if (product is null || written is null || (minutes is null && intervals.Count > 0))
        {
            return null;
        }

        var usualTemplate = isPattern ? null : new Name($"{product}".ToLowerInvariant());
        return new Directive.Issue(
            product,
            syntax.template?.ToName() ?? usualTemplate,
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
        if (callers.Count > 1)
        {
            return scope.Fail<Directive>(BindingErrors.Repeated(callers[1].Start.Place()));
        }

        if (contact is null || backups is null)
        {
            return null;
        }

        return new Directive.Notify(contact.Id, syntax.means?.ToName(), backups.SingleOrDefault(), [.. remarks]);
    }

    private Directive.Post? Post(PostDirectiveContext syntax, bool isPattern)
    {
        var written = Languages(syntax.languages());
        if (scope.Find<Channel>(SymbolKind.Channel, syntax.channel) is not { } channel || written is null)
        {
            return null;
        }

        var usualTemplate = isPattern ? null : channel.Template;
        return new Directive.Post(channel.Id, syntax.template?.ToName() ?? usualTemplate, written);
    }

    private Directive.Warn? Warn(WarnDirectiveContext syntax, bool isPattern)
    {
        if (syntax.name() is not { } word)
        {
            var incomplete = BindingErrors.Incomplete(syntax.Place(), "which option names the agreement", "warn under felt-warning");
            return isPattern ? new Directive.Warn(Option: null) : scope.Fail<Directive.Warn>(incomplete);
        }

        if (scope.Find<LocalOption>(SymbolKind.Option, word) is not { } option)
        {
            return null;
        }

        var isAgreed = option is { Agreement.Length: > 0, Fact.IsYesNo: true } && option.Fact.Default == Name.No;
        return isAgreed ? new Directive.Warn(option.Fact.Name) : scope.Fail<Directive.Warn>(BindingErrors.NoAgreement(word.Place()));
    }

    private Directive.Do? Do(DoDirectiveContext syntax) => Wording(syntax.text()) is { } words ? new Directive.Do(words) : null;

    private Directive.Follow? Follow(FollowDirectiveContext syntax) =>
        scope.Find<Checklist>(SymbolKind.Checklist, syntax.name()) is { } list ? new Directive.Follow(list.Id) : null;

    private Directive.Alarm? Alarm(AlarmDirectiveContext syntax) =>
        syntax.names().name().Each(Product) is { } products ? new Directive.Alarm([.. products.Distinct()]) : null;

    private AwipsId? Product(NameContext word) =>
        AwipsId.TryParse(word.GetText()) ?? scope.Fail<AwipsId>(BindingErrors.Malformed(word.Place(), "an AWIPS id", "TSUWCA"));

    private ValueList<LanguageCode>? Languages(LanguagesContext? syntax) =>
        (syntax?.name() ?? []).Each(DeclaredLanguage) is { } codes ? [.. codes.Distinct()] : null;

    private LanguageCode? DeclaredLanguage(NameContext word)
    {
        var code = Language(word);
        if (code is not null && languages.Count > 0 && !languages.Contains(code))
        {
            return scope.Fail<LanguageCode>(BindingErrors.UndeclaredLanguage(word.Place()));
        }

        return code;
    }
}
