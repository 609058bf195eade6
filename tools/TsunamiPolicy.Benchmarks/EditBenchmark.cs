using BenchmarkDotNet.Attributes;
using TsunamiPolicy.Analysis.Differences;
using TsunamiPolicy.Cli.Files;
using TsunamiPolicy.Editing;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Runtime;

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
        var shipped = Libraries.Open(null, null).PolicyFiles.Read(File)!.Text;
        slip = shipped.Replace(Duty, "must activate TSX with tone");
        change = shipped.Replace(Duty, "must activate CEM with tone");
        if (Errors() == 0 || ProofAndDifference() == 0)
        {
            throw new InvalidOperationException("The edits no longer touch the policy.");
        }
    }

    [Benchmark]
    public int Errors() => Open(Libraries.Open(null, null), slip).Problems.Count;

    /// <summary>What an editor is sent once there is no slip: the proof, the templates and the examples.</summary>
    [Benchmark]
    public int Findings() => Open(Libraries.Open(null, null), change).Problems.Count;

    [Benchmark]
    public int ProofAndDifference()
    {
        var library = Libraries.Open(null, null);
        var draft = (Editing.Policies.PolicyDraft)Open(library, change);
        var published = library.Policies.Compile(new PolicyVersion(new("sr-sju"), "2011-11-14")).Require();
        var difference = Difference.Between(published, draft.Compilation.Require(), library.TemplateFiles, []);
        return draft.Check.Flaws.Count + difference.Statements.Count;
    }

    private static Draft Open(Library library, string text) =>
        DocumentFactory.Open(library, File, new EditorText(File, text).Source, DateTimeOffset.UnixEpoch)!;
}
