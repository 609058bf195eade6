using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Directives as sentences for a forecaster.</summary>
internal static class DutyWords
{
    public const string Simulated = "SIMULATED, so do not call:";

    /// <summary>With its strength: "Must: call the ...". A prohibition reads "Must not issue ...".</summary>
    public static string WithStrength(Ruling ruling, Policy policy) => ruling.Directive is Directive.Notice notice
        ? notice.Text
        : $"{Words.Capitalise(ruling.Strength.Words())} {Lower(Sentence(ruling.Directive, policy))}";

    public static string Prohibition(Ruling ruling, Policy policy) => $"Do not {Lower(Sentence(ruling.Directive, policy))}";

    public static string Sentence(Directive directive, Policy policy) => What(directive, policy) + Deadline(directive.Timing);

    /// <summary>A sentence to follow a duty's own, with its leading space. Empty when no time is set.</summary>
    public static string Deadline(Timing timing) =>
        Words.If(timing.TimesInWords().Any(), $" Do it {string.Join(", and ", timing.TimesInWords())}.");

    public static string Warning(string? agreement) =>
        $"Issue a tsunami warning for the whole coast before any bulletin{Words.IfGiven(agreement, $", under {agreement}").TrimEnd('.')}.";

    /// <summary>Such as "the cancellation of the warning in English".</summary>
    public static string NewsOf(PlannedPost post)
    {
        var news = post.About is { } about ? Words.If(about.IsCancelled, "cancellation of the ") + about.Level.Word() : "news";
        return $"the {news} in {NameOf(post.Language)}";
    }

    /// <summary>What to send and read, without the transmitter or a full stop.</summary>
    public static string Radio(Broadcast broadcast, Mode mode)
    {
        var sent = mode == Mode.Drill ? $"DMO, in place of {broadcast.Eas}," : $"{broadcast.Eas}";
        var signal = (broadcast.Eas, broadcast.Tone) switch
        {
            (not null, true) => $"Activate {sent} with the tone, and",
            (not null, false) => $"Activate {sent} without the tone, and",
            (null, true) => "Sound the tone with no code, and",
            (null, false) => "With no tones,",
        };
        var news = Words.If(broadcast.IsCancellation, "cancellation of the ") + broadcast.Level.Word();
        var duration = Words.IfGiven(broadcast.Minutes, $" for {broadcast.Minutes} minutes");
        var deadline = string.Concat(broadcast.Justification.Timing.TimesInWords().Select(words => $", {words}"));
        return $"{signal} broadcast the {news} in {NameOf(broadcast.Language)}{duration}{deadline}";
    }

    /// <summary>A plan's own warning, products, calls, posts and tasks.</summary>
    public static IReadOnlyList<PlannedTask> BesidesRadio(Plan plan)
    {
        PlannedTask[] warning = plan.OwnWarning is { } offer ? [new(Warning(offer.Agreement), offer.Justification)] : [];
        PlannedTask[] duties =
        [
            .. warning,
            .. plan.Products.GroupBy(product => Draft(product.Code, product.Template)).Select(drafts => Issue([.. drafts])),
            .. plan.Calls.Select(call => new PlannedTask(Call(call), call.Justification)),
            .. plan.Posts.Select(post => new PlannedTask($"Post {NewsOf(post)} to {post.Channel.Title}.", post.Justification)),
            .. plan.Tasks,
        ];
        return [.. duties.Select(duty => duty with { Text = duty.Text + Deadline(duty.Justification.Timing) })];
    }

    public static string Call(PlannedCall call) =>
        Words.If(call.IsSimulated, $"{Simulated} ") + Call(call.Contact, call.Means, call.Backup, call.Remarks);

    public static string Call(Contact contact, Name? means, OfficeId? backup, IEnumerable<string> remarks)
    {
        var by = Words.IfGiven(means, $" by {means}".Replace('-', ' '));
        var phone = Words.IfGiven(contact.Phone, $": {contact.Phone}");
        List<string> sentences = [$"Notify {contact.Title}{by}{phone}.", .. remarks];
        if (contact.AfterHours.Count > 0)
        {
            sentences.Add($"After hours: {string.Join("; then ", contact.AfterHours)}.");
        }

        if (backup is not null)
        {
            sentences.Add($"Backup caller: {backup}.");
        }

        return string.Join(' ', sentences);
    }

    public static string Draft(ProductCode product, Name template) =>
        template == new Name($"{product}") ? $"{product}" : $"{product} ({template})";

    public static string Cadence(bool onAir, bool betweenBulletins, int? everyMinutes) =>
        Words.If(betweenBulletins, ", between the center's bulletins")
        + Words.IfGiven(everyMinutes, $", at least every {everyMinutes} minutes")
        + Words.If(onAir, ", and read it on the radio");

    public static string NameOf(LanguageCode language) => KnownLanguages.NameOf(language);

    private static string What(Directive directive, Policy policy) => directive.Match(
        broadcast: Sentence,
        activate: Sentence,
        soundTone: _ => "Sound the 1050 Hz tone, with no EAS code.",
        issue: Sentence,
        notify: call => Call(policy.Contacts.First(contact => contact.Id == call.Contact), call.Means, call.Backup, call.Remarks),
        task: task => task.Text,
        follow: follow => $"Work through the checklist: {Lower(policy.Checklists.First(list => list.Id == follow.Checklist).Title)}.",
        alarm: alarm => $"Keep {Words.List(alarm.Products, "and")} set to alarm.",
        notice: notice => notice.Text,
        post: post => $"Post to {policy.ChannelOf(post).Title}{In(post.Languages)}.",
        warn: warn => Warning(policy.AgreementOf(warn)));

    private static string Sentence(Directive.Broadcast broadcast)
    {
        var script = broadcast.Script is null ? "this" : $"the {broadcast.Script} script";
        var duration = Words.IfGiven(broadcast.Minutes, $", for {broadcast.Minutes} minutes");
        return $"Broadcast {script}{In(broadcast.Languages)} on weather radio{duration}.";
    }

    private static string Sentence(Directive.Activate activate)
    {
        var tone = activate.Tone switch { true => " with the 1050 Hz tone", false => " without the tone", null => "" };
        return $"Activate {activate.Code?.ToString() ?? "EAS"}{tone}.";
    }

    private static string Sentence(Directive.Issue issue)
    {
        if (issue.Template is null)
        {
            return $"Issue {issue.Product} as a text product.";
        }

        var cadence = Cadence(issue.OnAir, issue.BetweenBulletins, issue.EveryMinutes);
        return $"Issue {Draft(issue.Product, issue.Template)}{In(issue.Languages)}{cadence}.";
    }

    private static PlannedTask Issue(List<Product> drafts) => new(
        $"Issue {Draft(drafts[0].Code, drafts[0].Template)}{In([.. drafts.Select(draft => draft.Language)])}"
        + $"{Cadence(drafts[0].OnAir, drafts[0].BetweenBulletins, drafts[0].EveryMinutes)}.",
        drafts[0].Justification);

    private static string In(IReadOnlyList<LanguageCode> languages) =>
        languages.Count == 0 ? "" : $" in {Words.List(languages.Select(NameOf), "and")}";

    private static string Lower(string sentence) =>
        sentence is [var first, >= 'a' or ' ', ..] ? char.ToLowerInvariant(first) + sentence[1..] : sentence;
}
