using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Analysis.Differences;

/// <summary>The contacts, checklists and templates that the later version has under another name, by their earlier names.</summary>
internal sealed record Renames(
    IReadOnlyDictionary<Name, Name> Contacts, IReadOnlyDictionary<Name, Name> Checklists, IReadOnlyDictionary<Name, Name> Templates)
{
    public IEnumerable<string> Sentences =>
    [
        .. Contacts.Select(each =>
            $"The contact {each.Key} is renamed {each.Value}. A desk whose contacts.yaml has an address for it must use the new id."),
        .. Checklists.Select(each => $"The checklist {each.Key} is renamed {each.Value}."),
        .. Templates.Select(each => $"The template {each.Key} is renamed {each.Value}."),
    ];

    public static Renames Between(VersionFiles before, VersionFiles after) => new(
        Match(before, after, version => version.Policy.Contacts.Select(contact => (contact.Id, new Lazy<string>(contact.Title)))),
        Match(before, after, version => version.Policy.Checklists.Select(list => (list.Id, new Lazy<string>(list.Title)))),
        Match(before, after, TemplatesOf));

    /// <summary>The earlier version, with the later one's names.</summary>
    public Policy AppliedTo(Policy policy)
    {
        if (Contacts.Count + Checklists.Count + Templates.Count == 0)
        {
            return policy;
        }

        return policy with
        {
            Contacts = [.. policy.Contacts.Select(contact => contact with { Id = NewName(Contacts, contact.Id) })],
            Checklists = [.. policy.Checklists.Select(list => list with { Id = NewName(Checklists, list.Id) })],
            Channels = [.. policy.Channels.Select(channel => channel with { Template = NewName(Templates, channel.Template) })],
            Content = [.. policy.Content.Select(AppliedTo)],
            Rules = [.. policy.Rules.Select(AppliedTo)],
            Guarantees = [.. policy.Guarantees.Select(guarantee => guarantee with { Pattern = AppliedTo(guarantee.Pattern) })],
        };
    }

    /// <summary>The earlier version's files, under the later one's names.</summary>
    public Dictionary<string, SourceText> AppliedTo(IReadOnlyDictionary<string, SourceText> files)
    {
        Dictionary<string, SourceText> renamed = [];
        foreach (var (key, source) in files)
        {
            var name = NewName(Templates, TemplateOf(key));
            renamed[$"{key.Split('/')[0]}/{name}{Path.GetExtension(key)}".ToLowerInvariant()] = source;
        }

        return renamed;
    }

    private static Name TemplateOf(string key) => new(Path.GetFileNameWithoutExtension(key));

    private static Name NewName(IReadOnlyDictionary<Name, Name> renames, Name name) => renames.GetValueOrDefault(name, name);

    private static IEnumerable<(Name, Lazy<string>)> TemplatesOf(VersionFiles version) =>
        from file in version.UsedTemplates
        group file by TemplateOf(file.Key) into languages
        let meanings = languages.Select(file => TemplateMeaning.Of(file.Key, file.Value))
        select (languages.Key, new Lazy<string>(() => string.Join('\n', meanings)));

    private static Dictionary<Name, Name> Match(
        VersionFiles before, VersionFiles after, Func<VersionFiles, IEnumerable<(Name Name, Lazy<string> Identity)>> declared)
    {
        var earlier = declared(before).ToList();
        var later = declared(after).ToList();
        var added = later.ExceptBy(earlier.Select(each => each.Name), each => each.Name).ToList();
        Dictionary<Name, Name> renames = [];
        foreach (var gone in earlier.ExceptBy(later.Select(each => each.Name), each => each.Name))
        {
            var index = added.FindIndex(each => each.Identity.Value == gone.Identity.Value);
            if (index >= 0)
            {
                renames[gone.Name] = added[index].Name;
                added.RemoveAt(index);
            }
        }

        return renames;
    }

    private RequiredContent AppliedTo(RequiredContent content) =>
        content with { Templates = [.. content.Templates.Select(name => NewName(Templates, name))] };

    private Rule AppliedTo(Rule rule) => new()
    {
        Name = rule.Name,
        Note = rule.Note,
        When = rule.When,
        Applies = rule.Applies,
        Duties = [.. rule.Duties.Select(duty => duty with { Directive = AppliedTo(duty.Directive) })],
        Overrides = rule.Overrides,
        IsFallback = rule.IsFallback,
    };

    private Directive AppliedTo(Directive directive) => directive switch
    {
        Directive.Notify call => call with { Contact = NewName(Contacts, call.Contact) },
        Directive.Post { Template: { } template } post => post with { Template = NewName(Templates, template) },
        Directive.Follow follow => follow with { Checklist = NewName(Checklists, follow.Checklist) },
        Directive.Broadcast { Script: { } script } broadcast => broadcast with { Script = NewName(Templates, script) },
        Directive.Issue { Template: { } template } issue => issue with { Template = NewName(Templates, template) },
        _ => directive,
    };
}
