using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Deciding;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>One version of a policy, ready to plan with. Safe to use from several threads.</summary>
internal sealed record LoadedPolicy(Decider Decider, TemplateSet Templates, Provenance Provenance)
{
    public Policy Policy => Decider.Policy;

    /// <param name="seals">Where its seal is, when not in the library.</param>
    public static LoadedPolicy Load(Policy policy, Library library, ISourceTree? seals = null)
    {
        var decider = Task.Run(() => new Decider(policy));
        var templates = new TemplateSet(policy, library.TemplateFiles);
        var provenance = Provenance.Of(policy, templates, seals ?? library.PolicyFiles, []);
        return new LoadedPolicy(decider.GetAwaiter().GetResult(), templates, provenance);
    }
}
