using TsunamiPolicy.Analysis.Examples;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Publishing.Review;

/// <summary>An example that fails only because an option has a new default is still true of an office that keeps the old one.</summary>
internal static class ExampleMending
{
    public static DiagnosticCode Fails { get; } = new(4101);

    public static IEnumerable<QuickFix> For(Diagnostic diagnostic, PolicyDocument document, Policy earlier) =>
        diagnostic.Code != Fails || document.Compilation.Policy is not { } policy || !policy.Declares(diagnostic.Place) ? [] :
        from example in policy.Examples
        where example.Expectations.Any(expectation => expectation.Place == diagnostic.Place)
        let given = document.Syntax.Blocks.LastOrDefault(block => block.Lines.Any(line => line.Start.StartIndex <= diagnostic.Place.Start))
            ?.Clauses.FirstOrDefault(line => line.Start.Is("given"))
        where given is not null
        from option in policy.Options.Select(each => each.Fact).Except(example.Given.Choices.Keys)
        let old = LocalChoices.Find(earlier, option.Name)?.Fact.Default
        where old is not null && old != option.Default && option.Values.Contains(old)
        where ExampleRun.Of(policy with { Examples = [example with { Given = example.Given.With(option, old) }] }).Passed
        select new QuickFix(
            $"Keep it for offices where {option} is {old}",
            new SourceEdit(document.Source.At(given.Place().End, 0), $", {option.Is(old)}"));
}
