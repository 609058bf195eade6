using TsunamiPolicy.Catalog.Geography;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog;

/// <summary>The policies, offices, geography and templates in use. It remembers what it has read: make a new one to see an edit.</summary>
internal sealed class Library(ISourceTree policies, ISourceTree templates)
{
    public ISourceTree PolicyFiles => policies;

    public ISourceTree TemplateFiles => templates;

    public PolicyCatalog Policies { get; } = new(policies, version => PublishedFiles.Find(version, policies, templates));

    public OfficeCatalog Offices { get; } = new(policies);

    public Atlas Atlas { get; } = new(policies);

    /// <summary>Where a policy or a profile that is named by its path is read. Null where no path may be named.</summary>
    public ISourceFiles? NamedFiles { get; init; }

    public static Library OfShippedFiles() => new(new ShippedTree("policies"), new ShippedTree("templates"));
}
