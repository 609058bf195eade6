using TsunamiPolicy.Editing.Documents;
using TsunamiPolicy.Editing.Tables;
using TsunamiPolicy.Model.Text;
using static TsunamiPolicy.Editing.Tests.Tables.TableEdits;

namespace TsunamiPolicy.Editing.Tests.Tables;

/// <summary>Makes each kind of edit in each cell of each shipped edition. CI compiles a share of them, and a full sweep all.</summary>
internal sealed class CellSweepTests
{
    private const int Share = 150;

    private static readonly bool IsFull = Environment.GetEnvironmentVariable("TSUPOL_FULL_SWEEP") is { Length: > 0 };

    [TestCase("wr@2020-04-08")]
    [TestCase("er@2011-10-31")]
    [TestCase("sr-conus@2019-03-26")]
    [TestCase("sr-sju@2007-09-18")]
    [TestCase("sr-sju@2011-11-14")]
    public void Each_edit_changes_only_its_own_lines_and_compiles_or_is_refused_clearly(string version)
    {
        var text = TextOf(version);
        var tables = TablesOf(text);
        var trials = tables.Editors.SelectMany(editor => TrialsOf(editor, tables), (editor, typed) => (editor, typed)).ToList();
        var (compiled, refused) = (0, 0);
        foreach (var (index, (editor, typed)) in trials.Index())
        {
            var what = $"{editor.Title} ({editor.Key}): {string.Join(", ", typed)}";
            var edits = new PolicyEdits(tables.Duties.Document.Syntax);
            editor.Write(edits, Answers(typed));
            CheckLines(edits.All, editor, typed, tables, what);
            if (!IsFull && index % Share != 0)
            {
                continue;
            }

            compiled++;
            try
            {
                var outcome = tables.Change(editor, Answers(typed));
                var mayReachFurther = editor is RowEditor || typed.Any(each => each.Name.StartsWith("default-", StringComparison.Ordinal));
                Assert.That(outcome is CellChange || mayReachFurther, $"{what}: {outcome}");
            }
            catch (InputException refusal)
            {
                // A name that is used elsewhere may stand in the way, or a duty that lacks its script, but never a slip of grammar.
                refused++;
                Assert.That(refusal.Message, Does.Match("this line: (expect|when|discourage|given) |which script to read"), what);
            }
        }

        TestContext.Out.WriteLine($"{trials.Count} edits, {compiled} compiled, {refused} refused");
        Assert.That(trials, Has.Count.GreaterThan(200));
        Assert.That(refused, Is.LessThanOrEqualTo(1 + (compiled / 10)));
    }

    private static void CheckLines(
        IReadOnlyList<SourceEdit> edits, CellEditor editor, (string Name, string Value)[] typed, PolicyTables tables, string what)
    {
        bool Has(string name) => typed.Any(each => each.Name.StartsWith(name, StringComparison.Ordinal));
        var own = tables.Duties.Document.Syntax.Blocks.LastOrDefault(block => block.Place.Start <= editor.Place?.Start);
        var mayTouchBlock = Has("remove") || editor is ContactEditor || typed.Contains(("scope", "here"));
        bool IsOwn(SourcePlace place) => place switch
        {
            _ when place.LineText.StartsWith("option ", StringComparison.Ordinal) => Has("code") || Has("allowed") || Has("default-"),
            _ when mayTouchBlock => place.End >= own!.Place.Start && place.End <= own.Lines.Last().Stop.StopIndex + 1,
            _ => place.Start >= editor.Place!.Start && place.End <= editor.Place.End,
        };

        var strays = edits.Where(edit => editor.Place is null ? edit.Place.Length > 0 : !IsOwn(edit.Place));
        Assert.That(edits, Is.Not.Empty, what);
        Assert.That(strays.Select(edit => edit.Place.LineText), Is.Empty, what);
    }

    private static IEnumerable<(string Name, string Value)[]> TrialsOf(CellEditor editor, PolicyTables tables)
    {
        var fields = editor.Fields.Where(field => field.Name != "scope").ToList();
        if (editor.Place is null)
        {
            var cite = editor is RowEditor ? editor.Citation.Paragraphs.Value : $"{tables.Duties.Policy.Sections[0].Number}";
            return [[.. fields.Select(field => (field.Name, OtherValue(field))), ("cite", cite)]];
        }

        var changed = fields.Select(field => (field.Name, Value: OtherValue(field)));
        var emptied = fields.Where(field => field is { Kind: FieldKind.Text, IsRequired: false, Value.Length: > 0, Name: not "script" });
        var changes = changed.Concat(emptied.Select(field => (field.Name, Value: ""))).ToList();
        if (editor.Removal is not null)
        {
            changes.Add(("remove", ""));
        }

        // With no code as the default, giving every office the same one needs a code.
        (string, string)[] Needs(string name) => name == "sender" ? [("code", "CEM")] : [];
        var scopes = editor.Fields.FirstOrDefault(field => field.Name == "scope")?.Choices.Select(choice => choice.Value) ?? [""];
        return from change in changes from scope in scopes select ((string, string)[])[change, ("scope", scope), .. Needs(change.Name)];
    }

    private static string OtherValue(CellField field) => field.Name switch
    {
        "code" => "LAE",
        "allowed" => $"{field.Value}, EQW",
        "cadence" or "air-time" or "within" or "again" => "45",
        "strength" => field.Value == "should" ? "must" : "should",
        "product" when field.Value != "FFS" => "FFS",
        "template" or "script" or "means" => "another",
        _ when field.Choices.Count > 0 => field.Choices.First(choice => choice.Value != field.Value && choice.Value != "").Value,
        _ => "Say \"now\" # at once",
    };
}
