using TsunamiPolicy.Analysis.Proving;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Output;

internal static class CheckReport
{
    public static Report Of(CheckResult result)
    {
        var report = new Report();
        foreach (var finding in result.Findings.ExceptBy(result.Refusals.Select(each => $"{each}"), finding => $"{finding.Diagnostic}"))
        {
            Add(report, finding.InFull);
        }

        foreach (var check in result.Policies)
        {
            if (check.Proof is not { Policy: var policy } proof)
            {
                report.Line($"{check.Name}: not checked, and nothing is proved", Emphasis.Danger);
                continue;
            }

            var size = $"{Words.Count(policy.Rules.Count, "rule")}, {Words.Count(policy.Tables.Count, "table")}, "
                + Words.Count(policy.Guarantees.Count, "guarantee")
                + Words.If(policy.Promises.Count > 0, $", {Words.Count(policy.Promises.Count, "promise")}");
            report.Item("", $"{check.Name}: {Tally(check.Findings)}", EmphasisOf(check.Findings), $"({size})");
            foreach (var gap in proof.AcceptedGaps)
            {
                report.Item("  accepted gap: ", $"when {gap.When}. {gap.Reason}", aside: $"(line {gap.Place.Line})");
            }
        }

        if (result.Profiles.Count > 0)
        {
            var findings = result.Profiles.SelectMany(check => check.Findings).ToList();
            report.Line($"{Words.Count(result.Profiles.Count, "office profile")}: {Tally(findings)}", EmphasisOf(findings));
        }

        foreach (var line in result.Speech.Voices)
        {
            report.Line(line);
        }

        return report;
    }

    public static void Add(Report report, Diagnostic diagnostic)
    {
        var lines = $"{diagnostic}".Split('\n', 2);
        report.Gap().Line(lines[0], diagnostic.IsError ? Emphasis.Danger : Emphasis.Caution).Verbatim(lines[1]).Gap();
    }

    private static string Tally(IReadOnlyList<ProofFinding> findings)
    {
        var counts = findings.CountBy(finding => finding.Diagnostic.Severity).Select(count => Words.Count(count.Value, count.Key.Word()));
        return findings.Count == 0 ? "no findings" : Words.List(counts, "and");
    }

    private static Emphasis EmphasisOf(IReadOnlyList<ProofFinding> findings) => findings switch
    {
        [] => Emphasis.Good,
        _ when findings.Any(finding => finding.Diagnostic.IsError) => Emphasis.Danger,
        _ => Emphasis.Caution,
    };
}
