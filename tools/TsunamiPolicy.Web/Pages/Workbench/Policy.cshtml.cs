using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.History;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class PolicyPage : WorkbenchPage
{
    public VersionRecord Record { get; private set; } = null!;

    public Policy Policy { get; private set; } = null!;

    public ReviewHistory History => field ??= ReviewHistory.Of(Library, Record.Version);

    /// <summary>Those that have local choices to make.</summary>
    public IReadOnlyList<Office> Offices { get; private set; } = [];

    /// <summary>Why the offices' choices cannot be shown.</summary>
    public string? ProfileFault { get; private set; }

    public IReadOnlyDictionary<string, SourceText> Templates { get; private set; } = null!;

    /// <summary>The rules, each under the section that it cites first.</summary>
    public IReadOnlyList<(string Title, IReadOnlyList<Rule> Rules)> Chapters { get; private set; } = [];

    public void OnGet(string reference)
    {
        Record = VersionRecord.Of(Library, Library.Policies.Resolve(reference, Now), Now);
        Policy = Record.Policy ?? Load(reference);
        Templates = new TemplateSet(Policy, Library.TemplateFiles).Files;
        var rules = Policy.Rules.ToLookup(rule => Policy.Declares(rule.Note.Place));
        var cited = rules[true].ToLookup(rule => Policy.Sections
            .Where(section => rule.Note.Cite is [var first, ..] && first.IsWithin(section.Number))
            .MaxBy(section => section.Number.Paragraph.Length));
        IEnumerable<(string Title, IReadOnlyList<Rule> Rules)> chapters =
        [
            .. Policy.Sections.Select(section => ($"{section.Number} {section.Title}", (IReadOnlyList<Rule>)[.. cited[section]])),
            ("Rules", [.. cited[null]]),
            ($"Rules from {Words.List(Policy.Files.Skip(1).Select(file => file.Version), "and")}", [.. rules[false]]),
        ];
        Chapters = [.. chapters.Where(chapter => chapter.Rules.Count > 0)];
        try
        {
            Offices = Library.Offices.LoadKnown(Policy.Offices);
        }
        catch (InputException broken)
        {
            ProfileFault = broken.Message;
        }
    }
}
