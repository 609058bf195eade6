using BenchmarkDotNet.Attributes;
using TsunamiPolicy.Analysis.Checking;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Benchmarks.Growth;

/// <summary>Checks San Juan's policy with more copies of each promise that it includes.</summary>
[MemoryDiagnoser]
public class PromiseBenchmark
{
    private readonly Library library = Library.OfShippedFiles();
    private string text = "";

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var blocks = library.PolicyFiles.Read("common/2.policy")!.Text.Split("\n\n");
        var promises = blocks.Where(block => $"\n{block}".Contains("\npromise ")).ToList();
        var copies = from copy in Enumerable.Range(1, Times - 1)
                     from promise in promises
                     select $"\n{promise}".Replace("\npromise ", $"\npromise copy{copy}-");
        text = string.Join('\n', copies.Prepend(library.PolicyFiles.Read("sr-sju/2011-11-14.policy")!.Text));
    }

    [Benchmark]
    public int Check()
    {
        var source = new SourceText("sr-sju/2011-11-14.policy", text);
        var check = PolicyCheck.Of(source.Name, Compilation.Of(source, library.PolicyFiles), library.TemplateFiles);
        return check.Passed ? check.Findings.Count : throw new InputException(check.Findings.Select(finding => finding.Diagnostic));
    }
}
