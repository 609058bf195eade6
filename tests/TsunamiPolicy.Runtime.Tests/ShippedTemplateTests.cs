using TsunamiPolicy.Runtime.Rendering;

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

        Assert.That(string.Join('\n', sets.SelectMany(set => set.Diagnostics).Select(fault => $"{fault}").Distinct()), Is.Empty);
        Assert.That(templates.Keys.Except(sets.SelectMany(set => set.Files.Values).Select(file => file.Name)), Is.Empty);
    }
}
