using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Runtime.Manuals;

/// <summary>One section of a policy's source, and what in the policy cites it.</summary>
/// <param name="CitedBy">Rules by their name; other declarations with their kind, as in "option tone-updates".</param>
/// <param name="HasParts">Its subsections are listed, and speak for it.</param>
internal sealed record SectionCoverage(Section Section, IReadOnlyList<string> CitedBy, bool HasParts)
{
    public bool IsAccountedFor => CitedBy.Count > 0 || HasParts || Section.AsksNothing;

    public static IReadOnlyList<SectionCoverage> Of(Policy policy)
    {
        (string Name, SourceNote Note)[] declarations =
        [
            .. policy.Rules.Select(rule => ($"{rule.Name}", rule.Note)),
            .. policy.Options.Select(option => ($"option {option.Fact}", option.Note)),
            .. policy.Tables.Select(table => ($"table {table.Name}", table.Note)),
            .. policy.Checklists.Select(checklist => ($"checklist {checklist.Id}", checklist.Note)),
            .. policy.Groups.Select(each => ($"group {each.Id}", each.Note)),
            .. policy.Channels.Select(channel => ($"channel {channel.Id}", channel.Note)),
            .. policy.Content.Select(content => ($"content of {string.Join(" and ", content.Templates)}", content.Note)),
            .. policy.Guarantees.Select(guarantee => ($"guarantee {guarantee.Name}", guarantee.Note)),
            .. policy.Promises.Select(promise => ($"promise {promise.Name}", promise.Note)),
        ];
        var citations =
            from declaration in declarations
            where policy.Declares(declaration.Note.Place)
            from citation in declaration.Note.Cite
            select (Section: NarrowestSection(policy, citation), declaration.Name);
        var citing = citations.ToLookup(pair => pair.Section, pair => pair.Name);
        return
        [
            .. policy.Sections.Select(section =>
                new SectionCoverage(
                    section,
                    [.. citing[section].Distinct()],
                    policy.Sections.Any(other => other != section && other.Number.IsWithin(section.Number)))),
        ];
    }

    private static Section? NarrowestSection(Policy policy, Citation citation) =>
        policy.Sections.Where(section => citation.IsWithin(section.Number)).MaxBy(section => section.Number.Paragraph.Length);
}
