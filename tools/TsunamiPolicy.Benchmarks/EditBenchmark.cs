using BenchmarkDotNet.Attributes;
using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Editing.Policies;
using TsunamiPolicy.Model.Policies;

namespace TsunamiPolicy.Benchmarks;

/// <summary>From an editor's text of the largest shipped policy to its answer, with nothing kept from the edit before.</summary>
public class EditBenchmark
{
    private const string File = "sr-sju/2011-11-14.policy";
    private const string Duty = "must activate TSW with tone";

    private string slip = "";
    private string change = "";

    [GlobalSetup]
    public void Prepare()
    {
        var shipped = Library.OfShippedFiles().PolicyFiles.Read(File)!.Text;
        slip = shipped.Replace(Duty, "must activate TSX with tone");
        change = shipped.Replace(Duty, "must activate CEM with tone");
        if (Errors() == 0 || ProofAndDifference() == 0)
        {
            throw new InvalidOperationException("The edits no longer touch the policy.");
        }
    }

    [Benchmark]
    public int Errors() => Open(Library.OfShippedFiles(), slip).Problems.Count;

    /// <summary>What an editor is sent once there is no slip: the proof, the templates and the examples.</summary>
    [Benchmark]
    public int Findings() => Open(Library.OfShippedFiles(), change).Problems.Count;

    [Benchmark]
    public int ProofAndDifference()
    {
        var library = Library.OfShippedFiles();
        var document = (PolicyDocument)Open(library, change);
        var published = library.Policies.Compile(new PolicyVersion(new("sr-sju"), "2011-11-14")).Require();
        var difference = PolicyDifference.Between(published, document.Compilation.Require(), library.TemplateFiles, []);
        return document.Check.Findings.Count + difference.Entries.Count;
    }

    private static EditorDocument Open(Library library, string text) =>
        new DocumentFactory(TimeProvider.System).Open(library, File, new EditorText(File, text).Source)!;
}
