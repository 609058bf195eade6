using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Analysis.Explaining;

/// <summary>A duty that hangs on a fact that nobody has given.</summary>
internal sealed record PendingDuty(AppliedDuty Applied, Condition Awaits);

/// <summary>The rule that came closest to giving what is absent, and what stood in its way.</summary>
/// <param name="Applied">Null when no rule of the policy gives such a thing at all.</param>
internal sealed record NearMiss(string About, AppliedDuty? Applied, IReadOnlyList<string> Obstacles);

/// <summary>Why a decision holds what it does, and why it lacks what it lacks.</summary>
/// <param name="Criteria">Only when that is what was asked about.</param>
internal sealed record Explanation(
    Policy Policy,
    Situation Situation,
    IReadOnlyList<Ruling> Held,
    IReadOnlyList<PendingDuty> PendingDuties,
    IReadOnlyList<NearMiss> Misses,
    CenterCriteria? Criteria)
{
    public const string AboutCriteria = "criteria";

    /// <summary>The situation, less the facts that go without saying.</summary>
    public string Brief => Situation.Choices
        .Where(pair => GoesWithoutSaying(pair.Key, pair.Value))
        .Aggregate(Situation, (rest, pair) => rest.Without(pair.Key))
        .ToString();

    /// <param name="about">Such as tone, code, broadcast, SPS, a contact or a rule. Null asks about everything.</param>
    /// <exception cref="InputException">The criteria are asked about, and need a fact that was not given.</exception>
    public static Explanation Of(Policy policy, Decision decision, string? about)
    {
        var situation = decision.Situation;
        if (AboutCriteria.Equals(about, StringComparison.OrdinalIgnoreCase))
        {
            var criteria = policy.Tables.Any(table => table.IsCriteria)
                ? CenterCriteria.For(policy, situation)
                : new(ExpectedProduct.None, [], null);
            return new Explanation(policy, situation, [], [], [], criteria);
        }

        // Asked about everything, an alert is also asked what people most often miss in it.
        string[] wanted = about switch
        {
            not null => [about],
            null when situation[Facts.Occasion] == Name.Of(Occasion.Alert) => ["broadcast", "tone"],
            null => [],
        };
        bool IsAsked(AppliedDuty applied) => about is null || IsAbout(about, applied);
        var asked = decision.AppliedDuties.Where(IsAsked).Select(applied => applied.Duty.Directive.Subject).ToHashSet();
        return new Explanation(
            policy,
            situation,
            [.. decision.Rulings.Where(ruling => asked.Contains(ruling.Directive.Subject))],
            [.. decision.Pending.Where(IsAsked).Select(applied => new PendingDuty(applied, decision.Awaits(applied)))],
            [.. wanted.Where(word => !decision.AppliedDuties.Concat(decision.Pending).Any(applied => Gives(word, applied)))
                .Select(word => Closest(policy, situation, word))],
            null);
    }

    /// <summary>The words that can be asked about, for a hint when one is mistyped.</summary>
    public static IEnumerable<string> Subjects(Policy policy) =>
    [
        "tone", "code", "broadcast", "call", "checklist", AboutCriteria,
        .. policy.Contacts.Select(contact => $"{contact.Id}"),
        .. policy.Channels.Select(channel => $"{channel.Id}"),
        .. policy.Rules.Select(rule => $"{rule.Name}"),
    ];

    private bool GoesWithoutSaying(ChoiceFact fact, Name value) => fact switch
    {
        { Source: not FactSource.Event } => false,
        _ when value == Name.None => true,
        _ when fact.Equals(Facts.Mode) => value == Name.Of(Mode.Live),
        _ when fact.Equals(Facts.Role) => value == Name.Of(OfficeKind.ForecastOffice),
        _ when fact.Equals(Facts.Occasion) => value == Name.Of(Occasion.Alert),
        _ when fact.Equals(Facts.OwnZones) => value == Name.Of(Situation[Facts.Alert] != Name.None),
        _ => false,
    };

    private static NearMiss Closest(Policy policy, Situation situation, string about)
    {
        var candidates =
            from rule in policy.Rules
            from duty in rule.Duties
            let applied = new AppliedDuty(rule, duty)
            where Gives(about, applied)
            let distance = ConditionDistance.To(Condition.All(rule.Applies.Body, duty.Guard), true, situation)
            orderby rule.IsFallback, distance.Cost, rule.Name
            select new NearMiss(about, applied, [.. distance.Obstacles.Distinct()]);
        return candidates.FirstOrDefault() ?? new NearMiss(about, null, []);
    }

    private static bool Gives(string about, AppliedDuty applied) =>
        IsAbout(about, applied) && (!applied.Duty.Strength.Forbids() || applied.Rule.Name == new Name(about));

    private static bool IsAbout(string about, AppliedDuty applied) => (about.ToLowerInvariant(), applied.Duty.Directive) switch
    {
        ("tone" or "tones", var directive) => directive.Part.IsSignal() && directive is not Directive.Activate { Tone: false },
        ("code" or "eas" or "same" or "activate" or "activation", var directive) => directive.Part == PlanPart.Code,
        ("broadcast" or "radio" or "script", var directive) => directive.Part == PlanPart.Script,
        ("call" or "calls" or "notify", var directive) => directive.Part == PlanPart.Call,
        var (_, directive) =>
            applied.Rule.Name == new Name(about) || Spaced($"{directive}").Contains(Spaced(about), StringComparison.OrdinalIgnoreCase),
    };

    private static string Spaced(string text) =>
        $" {Words.OneLine(string.Concat(text.Select(each => each is ',' or '"' or '.' ? ' ' : each)))} ";
}
