using TsunamiPolicy.Catalog.Offices;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>Everything that one version does otherwise than another, as plain data.</summary>
internal sealed record PolicyDifference
{
    /// <summary>With the later version's names for the contacts and checklists that were only renamed.</summary>
    public required Policy Before { get; init; }

    public required Policy After { get; init; }

    /// <summary>Those that weaken come first.</summary>
    public required IReadOnlyList<DiffEntry> Entries { get; init; }

    public required IReadOnlyList<WordingChange> Wording { get; init; }

    /// <summary>The offices that meet any of the changes.</summary>
    public IReadOnlyList<OfficeId> Offices =>
        [.. AllOffices.Where(office => Wording.Count > 0 || Entries.Any(each => each.Offices.Contains(office)))];

    /// <summary>What the later version has against a profile, and the earlier did not.</summary>
    public required IReadOnlyList<(OfficeId Office, Diagnostic Diagnostic)> Profiles { get; init; }

    /// <summary>The answers that entries on criteria take for granted unless they name another.</summary>
    public required IReadOnlyList<Condition> Assumed { get; init; }

    /// <summary>The terms that the entries use.</summary>
    public required IReadOnlyList<NamedCondition> Terms { get; init; }

    /// <summary>Templates whose words are the same, though their comments or their layout are not.</summary>
    public required IReadOnlyList<WordingChange> Retouched { get; init; }

    public required Renames Renames { get; init; }

    /// <summary>The changes to duties again, as each office meets them. Finding them takes about as long as all the rest.</summary>
    public required Lazy<IReadOnlyList<LocalDutyChange>> LocalChanges { get; init; }

    /// <summary>The offices that the comparison is for, whether or not they meet a change.</summary>
    public required IReadOnlyList<OfficeId> AllOffices { get; init; }

    /// <summary>Null unless the criteria or the areas change.</summary>
    public required CriteriaChart? Chart { get; init; }

    public bool IsEmpty => Entries.Count + Wording.Count == 0;

    /// <summary>Two versions that share their templates and profiles.</summary>
    /// <exception cref="InputException">The policies are too large to analyse.</exception>
    public static PolicyDifference Between(Policy before, Policy after, ISourceTree templates, IReadOnlyList<Office> profiles) =>
        Between(new VersionFiles(before, templates, profiles), new VersionFiles(after, templates, profiles), only: null);

    /// <param name="only">Leaves out all that this office does not meet under its own choices. Null for every office.</param>
    /// <exception cref="InputException">The policies are too large to analyse.</exception>
    public static PolicyDifference Between(VersionFiles before, VersionFiles after, OfficeId? only)
    {
        var renames = Renames.Between(before, after);
        var pair = new VersionPair(before with { Policy = renames.AppliedTo(before.Policy) }, after, only);
        var criteria = new CriteriaChanges(pair);
        List<DiffEntry> entries =
        [
            .. DutyChanges.In(pair).Concat(PromiseChanges.In(pair)).Concat(criteria.Entries()).Concat(DeclarationChanges.In(pair))
                .Where(entry => only is null || entry.Offices.Count > 0)
                .OrderBy(entry => !entry.Weakens).ThenBy(entry => entry.Section),
        ];
        var templates = WordingChange.Between(renames.AppliedTo(before.UsedTemplates), after.UsedTemplates);
        var edited = templates.ToLookup(change => change.ChangesWords);
        var used = Condition.Within(entries.SelectMany(entry => entry.Conditions)).OfType<NamedCondition>();
        var needsChart = entries.Exists(each => each.Section is DiffSection.Criteria or DiffSection.Areas);
        return new PolicyDifference
        {
            Before = (renames with { Templates = new Dictionary<Name, Name>() }).AppliedTo(before.Policy),
            After = after.Policy,
            Entries = entries,
            Wording = [.. edited[true]],
            Retouched = [.. edited[false]],
            Renames = renames,
            LocalChanges = new(new LocalDutyChanges(pair, entries).Find),
            AllOffices = pair.Offices,
            Profiles = [.. after.Profiles.Where(office => office.Policy == after.Policy.Version.Id)
                .SelectMany(office => NewDiagnostics(office, before, after.Policy))],
            Assumed = entries.Exists(each => each.Section is DiffSection.Criteria or DiffSection.Answers) ? criteria.Assumed : [],
            Terms = [.. used.Where(term => term.Kind is NamedKind.Term or NamedKind.TableResult).DistinctBy(term => term.Name)
                .OrderBy(term => term.Name)],
            Chart = needsChart ? CriteriaChart.Of(pair, criteria) : null,
        };
    }

    private static IEnumerable<(OfficeId, Diagnostic)> NewDiagnostics(Office office, VersionFiles before, Policy after)
    {
        var earlier = before.Profiles.FirstOrDefault(profile => profile.Id == office.Id) ?? office;
        var known = LocalChoices.Check(earlier, before.Policy).Select(diagnostic => (diagnostic.Code, diagnostic.Place.LineText));
        return LocalChoices.Check(office, after)
            .ExceptBy(known, diagnostic => (diagnostic.Code, diagnostic.Place.LineText))
            .Select(diagnostic => (office.Id, diagnostic));
    }
}
