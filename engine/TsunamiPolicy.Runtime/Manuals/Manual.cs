using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Manuals;

/// <param name="Label">A strength, a call sign or a name; empty for a remark under the line before.</param>
internal sealed record ManualLine(string Label, string Text, IReadOnlyList<Citation> Cite);

internal sealed record ManualPart(string Title, IReadOnlyList<ManualLine> Lines, bool IsChecklist = false);

/// <summary>A document for people, in no particular form yet.</summary>
internal sealed record Manual(string Title, string Subtitle, IReadOnlyList<ManualPart> Parts)
{
    /// <summary>For the Station Duty Manual: the office's procedures, with its local choices filled in.</summary>
    public static Manual ForOffice(Office office, Policy policy, IReadOnlyList<Procedure> procedures, PlanRequest request)
    {
        var used = procedures.SelectMany(procedure => procedure.Duties).SelectMany(duty => duty.Rules).ToHashSet();
        var rules = policy.Rules.Where(used.Contains).ToList();
        var checklists = policy.Checklists.Where(
            list => rules.SelectMany(rule => rule.Duties).Any(duty => duty.Directive == new Directive.Follow(list.Id)));
        var hasRadio = office.Transmitters.Count > 0;
        ManualPart[] parts =
        [
            .. procedures.Select(procedure => new ManualPart(procedure.Title, [
                .. procedure.Duties.Select(duty => Line(duty, policy)),
                .. procedure.Questions.GroupBy(question => question.When).Select(same => new ManualLine(
                    "only if",
                    $"{Words.Capitalise(same.Key)}: {string.Join(' ', same.Select(question => question.Then))}",
                    [.. same.SelectMany(question => question.Cite).Distinct()])),
            ])),
            .. checklists.Select(list => new ManualPart(
                $"Checklist: {list.Title}",
                [.. HeaderItem(list).Concat(list.Items).Select(item => new ManualLine("", item, []))],
                IsChecklist: true)),
            new("Local choices", [.. policy.Options.Where(_ => hasRadio).Select(option => Choice(option, office, request))]),
            new(
                "Transmitters",
                [.. office.Transmitters.Select(
                    transmitter => new ManualLine(
                        $"{transmitter.Id}",
                        $"{transmitter.Site}, in {Words.List(transmitter.Languages.Select(DutyWords.NameOf), "and then")}",
                        []))]),
            new("Where the supplement is silent or unclear", [.. rules.Where(rule => rule.Note.Reading is not null)
                .Select(rule => new ManualLine("reading", rule.Note.Reading!, rule.Note.Cite))]),
        ];
        return new Manual(
            $"Tsunami procedures: {office.Name} ({office.Id})", Source(policy), [.. parts.Where(part => part.Lines.Count > 0)]);
    }

    /// <summary>Each rule in sentences, for no office in particular.</summary>
    public static Manual ForPolicy(Policy policy) => new(policy.Title, Source(policy), [
        .. policy.Options.Select(option => new ManualPart($"Option {option.Fact}", [
            new("sets", Words.Capitalise(option.Fact.Meaning) + ".", option.Note.Cite),
            new("values", $"{LocalChoices.Allowed(option)}; the default is {option.Fact.Default}", []),
        ])),
        .. policy.Terms.Select(term => new ManualPart($"Term {term.Condition}", [new("means", $"{term.Condition.Body}", term.Note.Cite)])),
        .. policy.Rules.Select(rule => new ManualPart($"Rule {rule.Name}", [
            new("when", $"{rule.When}{(rule.IsFallback ? ", and no other rule speaks" : "")}", rule.Note.Cite),
            .. rule.Duties.Select(duty => new ManualLine(
                duty.Directive is Directive.Notice ? "notice" : duty.Strength.Words(),
                DutyWords.Sentence(duty.Directive, policy) + (duty.Guard == Condition.Always ? "" : $" Only where {duty.Guard}."),
                [])),
            .. rule.Note.Reading is { } reading ? [new("reading", reading, [])] : Array.Empty<ManualLine>(),
        ])),
    ]);

    public static Manual ForCoverage(IEnumerable<Policy> policies) => new("Sections, and the rules that cite them", "", [
        .. policies.Select(policy => new ManualPart(Source(policy), [.. SectionCoverage.Of(policy).Select(each => new ManualLine(
            $"{each.Section.Number}",
            $"{each.Section.Title}: " + (!each.IsAccountedFor ? "NOT ACCOUNTED FOR"
                : each.CitedBy.Count > 0 ? string.Join(", ", each.CitedBy)
                : each.Section.AsksNothing ? "asks nothing of an office"
                : "see its parts"),
            []))])),
    ]);

    private static IEnumerable<string> HeaderItem(Checklist list) => list.Header.Count == 0
        ? []
        : [$"Write at the top: {string.Join(", ", list.Header.Select(field => field.Word().Replace('-', ' ')))}."];

    private static ManualLine Line(Ruling duty, Policy policy) => new(
        duty.Directive is Directive.Notice ? "notice" : duty.Strength.Words(),
        duty.Strength.Forbids() ? DutyWords.Prohibition(duty, policy) : DutyWords.Sentence(duty.Directive, policy),
        duty.Cite);

    private static string Source(Policy policy) => $"{policy.Source ?? policy.Title} ({policy.Version})";

    private static ManualLine Choice(LocalOption option, Office office, PlanRequest request)
    {
        var chosen = office.Options.FirstOrDefault(choice => choice.Option == option.Fact.Name);
        var tried = request.Given.Choices.GetValueOrDefault(option.Fact);
        var origin = tried is not null ? "set for this printout"
            : chosen is null ? "the region's default"
            : $"this office's choice{(chosen.AgreedWith is { } partner ? $", agreed with {partner}" : "")}"
                + $"{(chosen.AgreedOn is { } day ? $" on {day:yyyy-MM-dd}" : "")}";
        Name? value = tried ?? chosen?.Value ?? option.Fact.Default;
        return new ManualLine($"{value}", $"{option.Fact}: {option.Fact.Meaning}. This is {origin}.", option.Note.Cite);
    }
}
