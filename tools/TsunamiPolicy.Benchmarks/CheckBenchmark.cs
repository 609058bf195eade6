using BenchmarkDotNet.Attributes;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Benchmarks;

/// <summary>From the text of the largest shipped policy to its findings, templates included.</summary>
public class CheckBenchmark
{
    private readonly Library library = Library.OfShippedFiles();
    private SourceText source = new("", "");

    [Params(1, 10)]
    public int TimesTheRules { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var shipped = library.PolicyFiles.Read("sr-sju/2011-11-14.policy")!;
        source = TimesTheRules == 1 ? shipped : new SourceText(shipped.Name, ScaledPolicy.Of(shipped.Text, TimesTheRules));
    }

    [Benchmark]
    public int Check()
    {
        var check = PolicyCheck.Of(source.Name, Compilation.Of(source, library.PolicyFiles), library.TemplateFiles);
        if (!check.Passed)
        {
            throw new InputException(check.Findings.Select(finding => finding.Diagnostic));
        }

        return check.Proof!.Policy.Rules.Count;
    }
}
