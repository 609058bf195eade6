using TsunamiPolicy.Catalog;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Tests.KindCompleteness;

/// <summary>The policy that each kind is tried in, and the checks that directives and facts share.</summary>
internal static class Completeness
{
    public const string PolicyPath = "wr/2020-04-08.policy";

    public const string Baseline = """
        policy wr
          title     "Every kind"
          effective 2020-04-08
          offices   MTR

        include common@1

        contact region "Regional Operations Center"

        channel social "Social media"
          template post

        option agreed: no | yes, default no
          agreement "a memorandum"

        checklist steps "Steps"
          item "Check the broadcast"

        rule alerts
          cite "1"
          when occasion is alert
          must broadcast script warning

        """;

    public static readonly Library Shipped = Library.OfShippedFiles();

    public static void Require(bool isSo, string lack) => Assert.That(isSo, Is.True, lack);

    public static Policy Compile(string text) => Compilation.Of(new SourceText(PolicyPath, text), Shipped.PolicyFiles).Require();

    public static IEnumerable<string> Suggestions(string typed) =>
        new PolicyDocument(Shipped, PolicyPath, new SourceText(PolicyPath, typed)).Complete(typed.Length)!.Suggestions
            .Select(suggestion => suggestion.Text);

    /// <summary>What stands in backquotes in the first column of the page's tables.</summary>
    public static IEnumerable<string> DocumentedNames() => File.ReadLines(Needs.RepositoryFile("docs/language.md"))
        .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
        .SelectMany(line => line.Split('|')[1].Split('`').Where((_, index) => index % 2 == 1));
}
