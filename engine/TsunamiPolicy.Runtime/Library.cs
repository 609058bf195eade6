using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Geography;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Seals;

namespace TsunamiPolicy.Runtime;

/// <summary>The policies, offices, geography and templates in use. It remembers what it has read: make a new one to see an edit.</summary>
internal sealed class Library(ISourceTree policies, ISourceTree templates)
{
    public ISourceTree PolicyFiles => policies;

    public ISourceTree TemplateFiles => templates;

    public PolicyCatalog Policies { get; } = new(policies, version => PublishedFiles.Find(version, policies, templates));

    public OfficeCatalog Offices { get; } = new(policies);

    public Atlas Atlas { get; } = new(policies);
}
