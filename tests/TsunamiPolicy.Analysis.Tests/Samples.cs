using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Examples;
using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Analysis.Tests;

internal static class Samples
{
    public const string Heading =
        "policy trial\n  format 1\n  title \"Trial\"\n  effective 2020-01-01\n  offices AAA, BBB\n  languages en, es\n";

    public static MemoryTree Shipped { get; } = MemoryTree.Shipped("policies");

    public static Compilation Read(string text) => Compilation.Of(new SourceText("trial.policy", text), Shipped);

    public static Policy Compile(string text) => Read(text).Require();

    public static string TextOf(string version) => Shipped[version.Replace('@', '/') + ".policy"];

    public static string Edit(this string text, string old, string replacement)
    {
        Assert.That(text, Does.Contain(old));
        return text.Replace(old, replacement);
    }

    public static IReadOnlyList<ProofFinding> Findings(string text) => Proof.Of(Compile(text)).Findings;

    public static PolicyDifference Diff(Policy before, Policy after) => PolicyDifference.Between(before, after, new MemoryTree(), []);

    public static PolicyDifference Diff(string before, string after) => Diff(Compile(before), Compile(after));

    /// <summary>Whether each finding's example passes once it is pasted into the policy.</summary>
    public static IReadOnlyList<bool> Paste(string text, IReadOnlyList<ProofFinding> findings) =>
    [
        .. ExampleRun.Of(Compile($"{text}\n{string.Join('\n', findings.Select(finding => finding.Example))}\n")).Results
            .TakeLast(findings.Count).Select(result => result.Passed),
    ];
}
