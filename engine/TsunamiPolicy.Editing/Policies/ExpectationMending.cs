using TsunamiPolicy.Analysis.Examples;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Language.Syntax;
using static TsunamiPolicy.Language.Generated.PolicyParser;

namespace TsunamiPolicy.Editing.Policies;

/// <summary>Offers to make a failing example expect what the policy now gives, for a change that was meant.</summary>
internal static class ExpectationMending
{
    public static IEnumerable<QuickFix> For(Diagnostic diagnostic, PolicyDocument document)
    {
        if (document.Compilation.Policy is not { } policy || !policy.Declares(diagnostic.Place))
        {
            return [];
        }

        var line = document.Syntax.Blocks.SelectMany(block => block.All<ExpectClauseContext>())
            .LastOrDefault(clause => clause.Start.StartIndex <= diagnostic.Place.Start);
        return
            from example in policy.Examples
            from failed in example.Expectations
            where failed.Place == diagnostic.Place
            from candidate in Candidates(failed, line!, policy, policy.Complete(example.Given))
            where ExampleRun.Of(policy with { Examples = [example with { Expectations = [candidate.Expectation] }] }).Passed
            select new QuickFix($"Expect instead: {candidate.Text}", new SourceEdit(line!.Place(), $"expect {candidate.Text}"));
    }

    private static IEnumerable<Candidate> Candidates(Expectation failed, ExpectClauseContext line, Policy policy, Situation situation)
    {
        if (failed is Expectation.OfDuty duty)
        {
            return OfDuty(duty, line, policy, situation);
        }

        var condition = (Expectation.OfCondition)failed;
        var results = policy.Tables.Select(table => table.Results.Values).Where(all => all.Contains(condition.Condition));
        return results.SelectMany(all => all).Select(result => new Candidate(condition with { Condition = result }, $"that {result}"));
    }

    private static IEnumerable<Candidate> OfDuty(Expectation.OfDuty failed, ExpectClauseContext line, Policy policy, Situation situation)
    {
        var applied =
            from rule in policy.Rules
            from duty in rule.Duties
            where duty.Directive.CompetesWith(failed.Pattern)
            where Condition.All(rule.Applies, duty.Guard).Given(situation) == Condition.Always
            select new AppliedDuty(rule, duty);
        var rulings = Ruling.From(applied);
        if (rulings.Count == 0 && !failed.IsAbsent)
        {
            var written = line.Place().Text[line.Start.Text.Length..].Trim();
            return [new Candidate(failed with { IsAbsent = true }, $"no {written}")];
        }

        // Remarks and tasks can hold quotation marks, which a directive does not write back safely.
        return
            from ruling in rulings
            let directive = ruling.Directive is Directive.Notify call ? call with { Remarks = [] } : ruling.Directive
            where !$"{directive}".Contains('"')
            let instead = failed with { IsAbsent = false, Strength = ruling.Strength, Pattern = directive }
            select new Candidate(instead, $"{ruling.Strength.Words()} {directive}");
    }

    private sealed record Candidate(Expectation Expectation, string Text);
}
