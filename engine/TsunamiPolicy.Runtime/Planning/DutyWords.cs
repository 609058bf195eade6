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

    public static string Sentence(Directive directive, Policy policy) => directive switch
    {
        Directive.Broadcast broadcast =>
            $"Broadcast {(broadcast.Script is { } script ? $"the {script} script" : "this")}{In(broadcast.Languages)} on weather radio"
            + $"{(broadcast.Minutes is { } minutes ? $", for {minutes} minutes" : "")}.",
        Directive.Activate activate =>
            $"Activate {activate.Code?.ToString() ?? "EAS"}"
            + $"{activate.Tone switch { true => " with the 1050 Hz tone", false => " without the tone", null => "" }}.",
        Directive.SoundTone => "Sound the 1050 Hz tone, with no EAS code.",
        Directive.Issue { Template: null } issue => $"Issue {issue.Product} as a text product.",
        Directive.Issue issue =>
            $"Issue {Draft(issue.Product, issue.Template)}{In(issue.Languages)}"
            + $"{Cadence(issue.OnAir, issue.BetweenBulletins, issue.EveryMinutes)}.",
        Directive.Notify notify =>
            Call(policy.Contacts.First(contact => contact.Id == notify.Contact), notify.Means, notify.Backup, notify.Remarks),
        Directive.Follow follow =>
            $"Work through the checklist: {Lower(policy.Checklists.First(list => list.Id == follow.Checklist).Title)}.",
        Directive.Alarm alarm => alarm.Sentence,
        _ => ((Directive.Worded)directive).Text,
    };

    /// <summary>What to send and read, without the transmitter or a full stop.</summary>
    public static string Radio(Broadcast broadcast, Mode mode)
    {
        var sent = mode == Mode.Drill ? $"DMO, in place of {broadcast.Eas}," : $"{broadcast.Eas}";
        var signal = broadcast.Eas is not null
            ? $"Activate {sent} {(broadcast.Tone ? "with" : "without")} the tone, and"
            : broadcast.Tone ? "Sound the tone with no code, and" : "With no tones,";
        return $"{signal} broadcast the {(broadcast.IsCancellation ? "cancellation of the " : "")}{broadcast.Level.Word()}"
            + $" in {NameOf(broadcast.Language)}{(broadcast.Minutes is { } minutes ? $" for {minutes} minutes" : "")}";
    }

    /// <summary>A plan's products, calls and tasks.</summary>
    public static IReadOnlyList<PlannedTask> BesidesRadio(Plan plan) =>
    [
        .. plan.Products.GroupBy(product => Draft(product.Code, product.Template)).Select(drafts => Issue([.. drafts])),
        .. plan.Calls.Select(call => new PlannedTask(Call(call), call.Justification) { IsBeforeRelease = call.IsBeforeRelease }),
        .. plan.Tasks,
    ];

    public static string Call(PlannedCall call) => call.IsSimulated
        ? $"{Simulated} {Call(call.Contact, call.Means, call.Backup, call.Remarks)}"
        : Call(call.Contact, call.Means, call.Backup, call.Remarks);

    public static string Call(Contact contact, Name? means, OfficeId? backup, IEnumerable<string> remarks) => string.Join(' ', [
        $"Notify {contact.Title}{(means is null ? "" : $" by {$"{means}".Replace('-', ' ')}")}"
        + $"{(contact.Phone is null ? "" : $": {contact.Phone}")}.",
        .. remarks,
        .. contact.AfterHours.Count > 0 ? [$"After hours: {string.Join("; then ", contact.AfterHours)}."] : Array.Empty<string>(),
        .. backup is null ? Array.Empty<string>() : [$"Backup caller: {backup}."],
    ]);

    public static string Draft(ProductCode product, Name template) =>
        template == new Name($"{product}") ? $"{product}" : $"{product} ({template})";

    public static string Cadence(bool onAir, bool betweenBulletins, int? everyMinutes) =>
        $"{(betweenBulletins ? ", between the center's bulletins" : "")}"
        + $"{(everyMinutes is null ? "" : $", at least every {everyMinutes} minutes")}"
        + (onAir ? ", and read it on the radio" : "");

    public static string NameOf(LanguageCode language) =>
        $"{language}" switch { "en" => "English", "es" => "Spanish", var code => $"language '{code}'" };

    private static PlannedTask Issue(List<Product> drafts) => new(
        $"Issue {Draft(drafts[0].Code, drafts[0].Template)}{In([.. drafts.Select(draft => draft.Language)])}"
        + $"{Cadence(drafts[0].OnAir, drafts[0].BetweenBulletins, drafts[0].EveryMinutes)}.",
        drafts[0].Justification);

    private static string In(IReadOnlyList<LanguageCode> languages) =>
        languages.Count == 0 ? "" : $" in {Words.List(languages.Select(NameOf), "and")}";

    private static string Lower(string sentence) =>
        sentence is [var first, >= 'a' or ' ', ..] ? char.ToLowerInvariant(first) + sentence[1..] : sentence;
}
