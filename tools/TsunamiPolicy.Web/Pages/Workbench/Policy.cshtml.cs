using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Web.Workbench;

internal sealed class PolicyPage : WorkbenchPage
{
    public Edition Edition { get; private set; } = null!;

    public Policy Policy { get; private set; } = null!;

    /// <summary>Those that have local choices to make.</summary>
    public IReadOnlyList<Office> Offices { get; private set; } = [];

    /// <summary>Why the offices' choices cannot be shown.</summary>
    public string? ProfileFault { get; private set; }

    public IReadOnlyDictionary<string, SourceText> Templates { get; private set; } = null!;

    /// <summary>The rules, each under the section that it cites first.</summary>
    public IReadOnlyList<(string Title, IReadOnlyList<Rule> Rules)> Chapters { get; private set; } = [];

    public void OnGet(string reference)
    {
        Edition = Edition.Of(Library, Library.Policies.Resolve(reference, Now), Now);
        Policy = Edition.Policy ?? Load(reference);
        Templates = new TemplateSet(Policy, Library.TemplateFiles).Files;
        var rules = Policy.Rules.ToLookup(rule => Policy.Declares(rule.Basis.Place));
        var cited = rules[true].ToLookup(rule => Policy.Sections
            .Where(section => rule.Basis.Cite is [var first, ..] && first.IsWithin(section.Number))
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
