using BenchmarkDotNet.Attributes;
using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Benchmarks;

/// <summary>From the texts of the two San Juan editions to every statement and wording change.</summary>
public class DiffBenchmark
{
    private const int WarmUpReports = 40;

    private readonly Library library = Library.OfShippedFiles();
    private SourceText[] editions = [];

    [Params(1, 10)]
    public int TimesTheRules { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        editions = [Edition("2007-09-18"), Edition("2011-11-14")];

        // .NET optimises a method after 30 calls, and the harness alone would begin to measure just then.
        for (var count = 0; count < WarmUpReports / TimesTheRules; count++)
        {
            WholeReport();
        }
    }

    [Benchmark]
    public int Diff() => PolicyDifference.Between(Compile(editions[0]), Compile(editions[1]), library.TemplateFiles, []).Entries.Count;

    /// <summary>With the profiles, the geography, the plain sentences, and the scripts before and after.</summary>
    [Benchmark]
    public int WholeReport()
    {
        var report = DiffReport.Of(DiffSide.Of(Compile(editions[0]), library), DiffSide.Of(Compile(editions[1]), library));
        return DiffHtml.Of(new DiffOutline(report)).Length;
    }

    // A new SourceText, as though the file were read again, so that no compilation is kept from the last time.
    private Policy Compile(SourceText source) => Compilation.Of(new SourceText(source.Name, source.Text), library.PolicyFiles).Require();

    private SourceText Edition(string date)
    {
        var shipped = library.PolicyFiles.Read($"sr-sju/{date}.policy")!;
        return TimesTheRules == 1 ? shipped : new SourceText(shipped.Name, ScaledPolicy.Of(shipped.Text, TimesTheRules));
    }
}
