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
    private int edits;

    [Params(1, 10)]
    public int TimesTheRules { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var shipped = library.PolicyFiles.Read("sr-sju/2011-11-14.policy")!;
        source = TimesTheRules == 1 ? shipped : new SourceText(shipped.Name, ScaledPolicy.Of(shipped.Text, TimesTheRules));
    }

    /// <summary>A comment changes in each language, so that no sample script can be kept from the last check.</summary>
    [Benchmark]
    public int WithNewTemplates()
    {
        edits++;
        string[] paths = ["common/en/words.yaml", "common/es/words.yaml"];
        var edited = paths.ToDictionary(path => path, path => new SourceText(path, $"{library.TemplateFiles.Read(path)!.Text}# {edits}\n"));
        return Check(new OverlayTree(new HeldFiles(edited), library.TemplateFiles));
    }

    [Benchmark]
    public int WithSameTemplates() => Check(library.TemplateFiles);

    private int Check(ISourceTree templates)
    {
        // As though the file were read again, so that no compilation is kept from the last check.
        var reread = new SourceText(source.Name, source.Text);
        var check = PolicyCheck.Of(source.Name, Compilation.Of(reread, library.PolicyFiles), templates);
        if (!check.Passed)
        {
            throw new InputException(check.Findings.Select(finding => finding.Diagnostic));
        }

        return check.Proof!.Policy.Rules.Count;
    }
}
