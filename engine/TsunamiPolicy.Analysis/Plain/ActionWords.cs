using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Analysis.Plain;

/// <summary>A directive as the rest of a sentence that begins "the office must".</summary>
/// <param name="Verb">Actions with the same verb and details can be told together: "call A and B by phone".</param>
internal sealed record ActionWords(string Verb, string Object, IReadOnlyList<string> Details)
{
    /// <summary>Those that only the person who does it needs. They are told when nothing else has changed.</summary>
    public IReadOnlyList<string> Particulars { get; init; } = [];

    public string Bare => $"{Verb} {Object}".Trim();

    public static ActionWords Of(Directive directive, Policy policy)
    {
        string[] timing = [Words.If(directive.IsBeforeRelease, "before anything is released"), .. directive.Timing.TimesInWords()];
        var words = directive.Match<ActionWords>(
            broadcast: each => new(
                "broadcast",
                each.Script is null ? "on weather radio" : $"the {each.Script} script",
                [In(each.Languages), Words.IfGiven(each.Minutes, $"for {each.Minutes} minutes")]),
            activate: each => new("send", CodeOf(each), [ToneOf(each)]),
            soundTone: _ => new("sound", "the tone with no EAS code", []),
            issue: each => new("issue", ProductOf(each), DetailsOf(each)),
            notify: each => new("notify", $"the {TitleOf(each.Contact, policy)}", []) { Particulars = ParticularsOf(each) },
            task: each => new("do this:", Quoted(each.Text), []),
            follow: each => new("work through", ChecklistOf(each.Checklist, policy), []),
            alarm: each => new("keep alarms set", "", [.. each.Products.Select(product => $"for {product}")]),
            notice: each => new("tell the forecaster:", Quoted(each.Text), []),
            post: each => new("post to", policy.ChannelOf(each).Title, [In(each.Languages)])
            {
                Particulars = each.Template is null ? [] : [$"with the \"{each.Template}\" text"],
            },
            warn: each => new("issue", "its own tsunami warning before any bulletin", [AgreementOf(each, policy)]));
        return words with { Details = [.. words.Details.Concat(timing).Where(detail => detail.Length > 0)] };
    }

    public static string Quoted(string text) => $"\"{text.TrimEnd('.')}\"";

    public static string ChecklistOf(Name id, Policy policy) =>
        $"the checklist {Quoted(policy.Checklists.First(list => list.Id == id).Title)}";

    public static string ToneOf(Directive.Activate activate) =>
        activate.Tone switch { true => "with the tone", false => "without the tone", null => "" };

    public static string Joined(IEnumerable<string> details) => string.Join(", ", details);

    public override string ToString() => $"{Bare} {Joined(Details)}".Trim();

    private static string CodeOf(Directive.Activate activate) =>
        activate.Code?.ToString() ?? (activate.LiveCodeOnly ? "a real EAS code" : "an EAS code");

    private static string AgreementOf(Directive.Warn warn, Policy policy) =>
        policy.AgreementOf(warn) is { } agreement ? $"under {Quoted(agreement)}" : "";

    private static string TitleOf(Name contact, Policy policy) => policy.Contacts.First(each => each.Id == contact).Title;

    private static string ProductOf(Directive.Issue issue)
    {
        var hasOwnText = issue.Template is not null && issue.Template != new Name($"{issue.Product}");
        return $"the {issue.Product}{Words.If(hasOwnText, $" (the \"{issue.Template}\" text)")}";
    }

    private static string[] DetailsOf(Directive.Issue issue) =>
    [
        In(issue.Languages),
        Words.If(issue.OnAir, "on weather radio"),
        Words.If(issue.BetweenBulletins, "between the center's bulletins"),
        Words.IfGiven(issue.EveryMinutes, $"at least every {issue.EveryMinutes} minutes"),
    ];

    private static string[] ParticularsOf(Directive.Notify call)
    {
        string[] all =
        [
            Words.IfGiven(call.Means, $"by {call.Means}".Replace('-', ' ')),
            Words.IfGiven(call.Backup, $"with {call.Backup} as backup caller"),
            .. call.Remarks.Select(remark => $"with the note {Quoted(remark)}"),
        ];
        return Array.FindAll(all, each => each.Length > 0);
    }

    private static string In(ValueList<LanguageCode> languages) =>
        Words.If(languages.Count > 0, $"in {Words.List(languages.Select(DutyWords.NameOf).Order(StringComparer.Ordinal), "and")}");
}
