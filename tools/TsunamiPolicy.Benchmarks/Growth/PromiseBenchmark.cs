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
    private const string Included = "common/2.policy";

    private readonly Library library = Library.OfShippedFiles();
    private string text = "";

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var blocks = library.PolicyFiles.Read(Included)!.Text.Split("\n\n");
        var promises = blocks.Where(block => $"\n{block}".Contains("\npromise ")).ToList();
        var copies = from copy in Enumerable.Range(1, Times - 1)
                     from promise in promises
                     select $"\n{promise}".Replace("\npromise ", $"\npromise copy{copy}-");
        text = string.Join('\n', copies.Prepend(library.PolicyFiles.Read(Included)!.Text));
    }

    [Benchmark]
    public int Check()
    {
        var included = new HeldFiles(new() { [Included] = new SourceText(Included, text) });
        var source = new SourceText("sr-sju/2011-11-14.policy", library.PolicyFiles.Read("sr-sju/2011-11-14.policy")!.Text);
        var compilation = Compilation.Of(source, new OverlayTree(included, library.PolicyFiles));
        var check = PolicyCheck.Of(source.Name, compilation, library.TemplateFiles);
        return check.Passed ? check.Findings.Count : throw new InputException(check.Findings.Select(finding => finding.Diagnostic));
    }
}
