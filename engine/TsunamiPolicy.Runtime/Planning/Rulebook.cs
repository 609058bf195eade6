using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Runtime.Deciding;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>One version of a policy, ready to plan with. Safe to use from several threads.</summary>
internal sealed record Rulebook(Decider Decider, TemplateSet Templates)
{
    public Policy Policy => Decider.Policy;

    public static Rulebook Load(Policy policy, Library library, Lifetime lifetime = Lifetime.Brief)
    {
        var decider = Task.Run(() => new Decider(policy, lifetime));
        var templates = new TemplateSet(policy, library.TemplateFiles);
        return new Rulebook(decider.GetAwaiter().GetResult(), templates);
    }
}
