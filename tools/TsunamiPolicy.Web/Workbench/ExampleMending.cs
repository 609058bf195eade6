using TsunamiPolicy.Analysis.Examples;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Language.Syntax;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Offices;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>An example that fails only because an option has a new default is still true of an office that keeps the old one.</summary>
internal static class ExampleMending
{
    public static DiagnosticCode Fails { get; } = new(4101);

    public static IEnumerable<Fix> For(Diagnostic fault, PolicyDraft draft, Policy earlier) =>
        fault.Code != Fails || draft.Compilation.Policy is not { } policy || !policy.Declares(fault.Place) ? [] :
        from example in policy.Examples
        where example.Expectations.Any(expectation => expectation.Place == fault.Place)
        let given = draft.Syntax.Blocks.LastOrDefault(block => block.Lines.Any(line => line.Start.StartIndex <= fault.Place.Start))
            ?.Clauses.FirstOrDefault(line => line.Start.Is("given"))
        where given is not null
        from option in policy.Options.Select(each => each.Fact).Except(example.Given.Choices.Keys)
        let old = LocalChoices.Find(earlier, option.Name)?.Fact.Default
        where old is not null && old != option.Default && option.Values.Contains(old)
        where ExampleRun.Of(policy with { Examples = [example with { Given = example.Given.With(option, old) }] }).Passed
        select new Fix(
            $"Keep it for offices where {option} is {old}", new Edit(draft.Source.At(given.Place().End, 0), $", {option.Is(old)}"));
}
