using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Templates;

/// <summary>This release's own common templates, which no user's file can touch.</summary>
internal static class ShippedTemplates
{
    private static readonly PolicyVersion Common = new(new Name("common"), "1");
    private static readonly ShippedTree Templates = new("templates");

    /// <param name="key">Such as en/words.yaml.</param>
    public static SourceText? Read(string key) => TemplateSet.Locate([Common], Templates, key);

    public static TemplateSet InPlaceOf(Policy policy)
    {
        var bare = policy with { Files = [(Common, policy.Files[0].Text)], Rules = [], Content = [], Published = null };
        return new TemplateSet(bare, Templates);
    }
}
