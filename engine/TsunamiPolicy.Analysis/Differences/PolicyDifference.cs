using TsunamiPolicy.Analysis.DecisionDiagrams;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>Everything that one version does otherwise than another, as plain data.</summary>
internal sealed record PolicyDifference
{
    public required Policy Before { get; init; }

    public required Policy After { get; init; }

    /// <summary>Those that weaken come first.</summary>
    public required IReadOnlyList<DiffEntry> Entries { get; init; }

    public required IReadOnlyList<WordingChange> Wording { get; init; }

    /// <summary>The offices that meet any of the changes.</summary>
    public required IReadOnlyList<OfficeId> Offices { get; init; }

    /// <summary>What the later version has against a profile, and the earlier did not.</summary>
    public required IReadOnlyList<(OfficeId Office, Diagnostic Diagnostic)> Profiles { get; init; }

    /// <summary>The answers that entries on criteria take for granted unless they name another.</summary>
    public required IReadOnlyList<Condition> Assumed { get; init; }

    /// <summary>The terms that the entries use.</summary>
    public required IReadOnlyList<NamedCondition> Terms { get; init; }

    /// <summary>Changes to what the policy promises, which change no plan.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>Null unless the criteria or the areas change.</summary>
    public required CriteriaChart? Chart { get; init; }

    public bool IsEmpty => Entries.Count + Wording.Count == 0;

    /// <param name="profiles">Those of the offices that either version lists. An office without one is taken to choose nothing.</param>
    /// <exception cref="InputException">The policies are too large to analyse.</exception>
    public static PolicyDifference Between(Policy before, Policy after, ISourceTree templates, IReadOnlyList<Office> profiles)
    {
        var pair = new VersionPair(before, after, profiles);
        var criteria = new CriteriaChanges(pair);
        List<DiffEntry> entries =
        [
            .. DutyChanges.In(pair).Concat(criteria.Entries()).Concat(DeclarationChanges.In(pair))
                .OrderBy(entry => !entry.Weakens).ThenBy(entry => entry.Section),
        ];
        var wording = WordingChange.Between(new TemplateSet(before, templates).Files, new TemplateSet(after, templates).Files);
        var used = Condition.Within(entries.SelectMany(entry => entry.Conditions)).OfType<NamedCondition>();
        var needsChart = entries.Exists(each => each.Section is DiffSection.Criteria or DiffSection.Areas);
        return new PolicyDifference
        {
            Before = before,
            After = after,
            Entries = entries,
            Wording = wording,
            Offices = [.. pair.Offices.Where(office => wording.Count > 0 || entries.Exists(each => each.Offices.Contains(office)))],
            Profiles = [.. profiles.Where(office => office.Policy == after.Version.Id)
                .SelectMany(office => NewDiagnostics(office, before, after))],
            Assumed = entries.Exists(each => each.Section is DiffSection.Criteria or DiffSection.Answers) ? criteria.Assumed : [],
            Terms = [.. used.Where(term => term.Kind is NamedKind.Term or NamedKind.TableResult).DistinctBy(term => term.Name)
                .OrderBy(term => term.Name)],
            Notes =
            [
                .. Unmatched(pair.Space, before, after, "No longer promised"),
                .. Unmatched(pair.Space, after, before, "Now promised"),
            ],
            Chart = needsChart ? CriteriaChart.Of(pair, criteria) : null,
        };
    }

    private static IEnumerable<(OfficeId, Diagnostic)> NewDiagnostics(Office office, Policy before, Policy after)
    {
        var known = LocalChoices.Check(office, before).Select(diagnostic => (diagnostic.Code, diagnostic.Place));
        return LocalChoices.Check(office, after)
            .ExceptBy(known, diagnostic => (diagnostic.Code, diagnostic.Place))
            .Select(diagnostic => (office.Id, diagnostic));
    }

    private static IEnumerable<string> Unmatched(SituationSpace space, Policy policy, Policy other, string lead)
    {
        (bool, Strength?, Directive, SituationSet) Meaning(Guarantee each) =>
            (each.IsNever, each.Strength, each.Pattern, space.Of(each.When) & space.Possible);
        static IEnumerable<(Name Template, string Said)> Content(Policy policy) =>
            policy.Content.SelectMany(content => content.Templates.SelectMany(name => content.Says.Select(said => (name, $"{said}"))));

        return policy.Guarantees.ExceptBy(other.Guarantees.Select(Meaning), Meaning).Select(each => $"{each}")
            .Concat(Content(policy).Except(Content(other)).GroupBy(each => each.Template, each => each.Said)
                .Select(said => $"template {said.Key} says {Words.List(said, "and")}"))
            .Select(promise => $"{lead}: {promise}");
    }
}
