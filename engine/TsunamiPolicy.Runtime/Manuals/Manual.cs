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
            list => rules.SelectMany(rule => rule.Duties).Any(duty => duty.Directive.Untimed == new Directive.Follow(list.Id)));
        var hasRadio = office.Transmitters.Count > 0;
        ManualPart[] parts =
        [
            .. procedures.Select(procedure => ProcedurePart(procedure, policy)),
            .. checklists.Select(ChecklistPart),
            new("Local choices", [.. policy.Options.Where(_ => hasRadio).Select(option => Choice(option, office, request))]),
            new("Transmitters", [.. office.Transmitters.Select(TransmitterLine)]),
            new("Where the supplement is silent or unclear", [.. rules.Where(rule => rule.Note.Reading is not null).Select(Reading)]),
        ];
        return new Manual(
            $"Tsunami procedures: {office.Name} ({office.Id})", Source(policy), [.. parts.Where(part => part.Lines.Count > 0)]);
    }

    /// <summary>Each rule in sentences, for no office in particular.</summary>
    public static Manual ForPolicy(Policy policy) => new(policy.Title, Source(policy), [
        .. policy.Options.Select(OptionPart),
        .. policy.Terms.Select(TermPart),
        .. policy.Groups.Select(each => new ManualPart($"Group {each.Id}", [new("holds", each.Description, each.Note.Cite)])),
        .. policy.Channels.Select(each => new ManualPart($"Channel {each.Id}", [new("is", each.Description, each.Note.Cite)])),
        .. policy.Rules.Select(rule => RulePart(rule, policy)),
        .. policy.Promises.Select(promise => PromisePart(promise, policy)),
    ]);

    public static Manual ForCoverage(IEnumerable<Policy> policies) => new("Sections, and the rules that cite them", "", [
        .. policies.Select(policy => new ManualPart(Source(policy), [.. SectionCoverage.Of(policy).Select(CoverageLine)])),
    ]);

    private static ManualPart ProcedurePart(Procedure procedure, Policy policy) => new(procedure.Title, [
        .. procedure.Duties.Select(duty => Line(duty, policy)),
        .. procedure.Questions.GroupBy(question => question.When).Select(same => new ManualLine(
            "only if",
            $"{Words.Capitalise(same.Key)}: {string.Join(' ', same.Select(question => question.Then))}",
            [.. same.SelectMany(question => question.Cite).Distinct()])),
    ]);

    private static ManualPart ChecklistPart(Checklist list)
    {
        var items = list.Items.ToList();
        if (list.Header.Count > 0)
        {
            items.Insert(0, $"Write at the top: {string.Join(", ", list.Header.Select(field => field.Word().Replace('-', ' ')))}.");
        }

        return new ManualPart($"Checklist: {list.Title}", items.ConvertAll(item => new ManualLine("", item, [])), IsChecklist: true);
    }

    private static ManualPart OptionPart(LocalOption option) => new($"Option {option.Fact}", [
        new("sets", Words.Capitalise(option.Fact.Meaning) + ".", option.Note.Cite),
        new("values", $"{LocalChoices.Allowed(option)}; the default is {option.Fact.Default}", []),
    ]);

    private static ManualPart TermPart(Term term) =>
        new($"Term {term.Condition}", [new("means", $"{term.Condition.Body}", term.Note.Cite)]);

    private static ManualPart RulePart(Rule rule, Policy policy)
    {
        List<ManualLine> lines = [new("when", rule.When + Words.If(rule.IsFallback, ", and no other rule speaks"), rule.Note.Cite)];
        foreach (var duty in rule.Duties)
        {
            var limit = Words.If(duty.Guard != Condition.Always, $" Only where {duty.Guard}.");
            lines.Add(new ManualLine(LabelOf(duty.Strength, duty.Directive), DutyWords.Sentence(duty.Directive, policy) + limit, []));
        }

        if (rule.Note.Reading is { } reading)
        {
            lines.Add(new ManualLine("reading", reading, []));
        }

        return new ManualPart($"Rule {rule.Name}", lines);
    }

    private static ManualPart PromisePart(WordPromise promise, Policy policy)
    {
        List<ManualLine> lines = [new("holds", promise.Scope, promise.Note.Cite)];
        lines.AddRange(PromiseSentences.Of(promise, policy).Select(sentence => new ManualLine("promises", sentence, [])));
        if (promise.Note.Reading is { } reading)
        {
            lines.Add(new ManualLine("reading", reading, []));
        }

        return new ManualPart($"Promise {promise.Name}", lines);
    }

    private static ManualLine CoverageLine(SectionCoverage coverage)
    {
        var citedBy = coverage switch
        {
            { IsAccountedFor: false } => "NOT ACCOUNTED FOR",
            { CitedBy.Count: > 0 } => string.Join(", ", coverage.CitedBy),
            { Section.AsksNothing: true } => "asks nothing of an office",
            _ => "see its parts",
        };
        return new ManualLine($"{coverage.Section.Number}", $"{coverage.Section.Title}: {citedBy}", []);
    }

    private static ManualLine TransmitterLine(Transmitter transmitter) =>
        new($"{transmitter.Id}", $"{transmitter.Site}, in {Words.List(transmitter.Languages.Select(DutyWords.NameOf), "and then")}", []);

    private static ManualLine Reading(Rule rule) => new("reading", rule.Note.Reading!, rule.Note.Cite);

    private static string LabelOf(Strength strength, Directive directive) => directive is Directive.Notice ? "notice" : strength.Words();

    private static ManualLine Line(Ruling duty, Policy policy) => new(
        LabelOf(duty.Strength, duty.Directive),
        duty.Strength.Forbids() ? DutyWords.Prohibition(duty, policy) : DutyWords.Sentence(duty.Directive, policy),
        duty.Cite);

    private static string Source(Policy policy) => $"{policy.Source ?? policy.Title} ({policy.Version})";

    private static ManualLine Choice(LocalOption option, Office office, PlanRequest request)
    {
        var chosen = office.Options.FirstOrDefault(choice => choice.Option == option.Fact.Name);
        var tried = request.Given.Choices.GetValueOrDefault(option.Fact);
        var origin = chosen switch
        {
            _ when tried is not null => "set for this printout",
            null => "the region's default",
            _ => "this office's choice"
                + Words.IfGiven(chosen.AgreedWith, $", agreed with {chosen.AgreedWith}")
                + Words.IfGiven(chosen.AgreedOn, $" on {chosen.AgreedOn:yyyy-MM-dd}"),
        };
        Name? value = tried ?? chosen?.Value ?? option.Fact.Default;
        return new ManualLine($"{value}", $"{option.Fact}: {option.Fact.Meaning}. This is {origin}.", option.Note.Cite);
    }
}
