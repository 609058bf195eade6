using TsunamiPolicy.Language.Formatting;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language.Tests;

internal sealed class FuzzTests
{
    // Only tells a hang from a slow machine.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private static readonly MemoryTree Policies = MemoryTree.Shipped("policies");

    [Test]
    public void A_damaged_policy_is_read_or_explained_and_formats_to_a_fixed_point()
    {
        var tried = 0;
        foreach (var seed in Fuzzer.Seeds(120))
        {
            Assert.That(() => Task.Run(() => Try(seed)).WaitAsync(Patience), Throws.Nothing, $"seed {seed}");
            tried++;
        }

        TestContext.Out.WriteLine($"{tried} damaged policies");
    }

    private static void Try(int seed)
    {
        var source = new SourceText("p.policy", PolicyMutator.Mutate(seed));
        var compilation = Compilation.Of(source, Policies);
        Assert.That(compilation.Policy is not null || compilation.Diagnostics.Any(each => each.IsError), $"seed {seed} failed in silence");
        Assert.That(compilation.Diagnostics.Select(each => $"{each}"), Has.All.Contains("help: "), $"seed {seed}");
        if (PolicySyntax.Parse(source).Diagnostics.Count == 0)
        {
            var formatted = PolicyFormatter.Format(source);
            Assert.That(PolicyFormatter.Format(new SourceText("p.policy", formatted)), Is.EqualTo(formatted), $"seed {seed}");
        }
    }
}
