using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Templates;

namespace TsunamiPolicy.Runtime.Tests;

internal sealed class ShippedTemplateTests
{
    [Test]
    public void Every_policy_finds_sound_templates_and_every_template_is_used()
    {
        var templates = MemoryTree.Shipped("templates");
        var library = new Library(MemoryTree.Shipped("policies"), templates);
        var sets = library.Policies.Versions.Select(
            version => new TemplateSet(library.Policies.Compile(version).Require(), templates)).ToList();

        Assert.That(string.Join('\n', sets.SelectMany(set => set.Diagnostics).Select(diagnostic => $"{diagnostic}").Distinct()), Is.Empty);

        // A common part that every shipped policy replaces is still there for a new region.
        var used = sets.SelectMany(set => set.Files).SelectMany(file => new[] { file.Value.Name, $"common/{file.Key}" });
        string[] unnamed = [DeskWording.Retraction + TemplateSet.Extension, EditPhrases.FileName, "post.sbn"];
        Assert.That(templates.Keys.Except(used).Select(Path.GetFileName), Is.EquivalentTo(unnamed.Concat(unnamed)));
    }
}
