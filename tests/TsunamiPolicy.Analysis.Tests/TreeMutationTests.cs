using System.Text;
using System.Text.RegularExpressions;
using TsunamiPolicy.Analysis.Reports;
using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Bulletins;
using TsunamiPolicy.Bulletins.Reading;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Drills;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Sessions;

namespace TsunamiPolicy.Analysis.Tests;

/// <summary>
/// The shipped trees with one small edit to a template, an include, a profile, the geography or a guarantee. The diff must report each
/// edit that changes a plan of the runtime, and none that is only a comment.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class TreeMutationTests
{
    private const string Version = "wr@2020-04-08";
    private const string Profile = "policies/offices/MTR.yaml";
    private const string Zones = "policies/geography/CA.yaml";
    private const string Scripts = "templates/common/en/(action|alert|lead|meaning|opening|quake|sites|cancellation|next-update).sbn";
    private const string Includes = "policies/common/.*policy";

    private static readonly Mutation[] Mutations =
    [
        new("word of a template", Scripts, @"(?<=^[^{\n]* )(the|to|of) ", "", Expected.Change),
        new("condition of a template", Scripts, @"^\{\{ if ", "{{ if false && ", Expected.Change),
        new("comment in a template", Scripts, @"^(?=\{\{ (if|include) )", "{{ # a remark }}\n", Expected.Nothing),
        new("term of an include", Includes, @"(?<=means change is one of )new, ", "", Expected.Loss),
        new("comment in an include", Includes, "^rule ", "# a remark\nrule ", Expected.Nothing),
        new("county of a transmitter", Profile, @"(?<=counties: \[.*)006\d{3}, ", "", Expected.Loss),
        new("name in a profile", Profile, "^spoken-name: ", "spoken-name: Old ", Expected.Change),
        new("comment in a profile", Profile, "^(?=[a-z])", "# a remark\n", Expected.Nothing),
        new("county of a zone", Zones, @"(?<=office: MTR, counties: \[)006\d{3}", "006003", Expected.Loss),
        new("office of a zone", Zones, "office: MTR", "office: EKA", Expected.Loss),
        new("comment in the geography", Zones, "^(?=  CAZ5)", "  # a remark\n", Expected.Nothing),
        new("dropped guarantee", Includes, @"^guarantee .*\n(  .*\n)+", "", Expected.Loss),
        new("narrowed guarantee", Includes, @"(?<=^  (always|never) .*when )", "after-hours and ", Expected.Loss),
        new("renamed guarantee", Includes, "^guarantee ", "guarantee renamed-", Expected.Nothing),
    ];

    private static readonly MemoryTree Policies = MemoryTree.Shipped("policies");
    private static readonly MemoryTree Templates = MemoryTree.Shipped("templates");
    private static readonly Lazy<List<Bulletin>> Event = new(WriteEvent);
    private static readonly Lazy<string> OriginalPlans = new(() => PlansOf(SideOf("", "")));

    internal enum Expected
    {
        Nothing,
        Change,
        Loss,
    }

    private static IEnumerable<string> Kinds => Mutations.Select(mutation => mutation.Kind);

    [TestCaseSource(nameof(Kinds))]
    public void Diff_reports_each_mutant_that_changes_a_plan_or_a_promise_and_no_comment(string kind)
    {
        var perKind = int.TryParse(Environment.GetEnvironmentVariable("TSUPOL_MUTANTS"), out var wanted) ? wanted : 1;
        var mutation = Mutations.Single(each => each.Kind == kind);
        var original = SideOf("", "");
        var mutants = MutantsOf(mutation, original.Policy!).ToArray();
        new Random(1).Shuffle(mutants);
        var plansThatDiffer = 0;

        Assert.That(mutants, Is.Not.Empty);
        foreach (var (path, text, place) in mutants.Take(perKind))
        {
            var mutant = SideOf(path, text);
            var outline = new DiffOutline(DiffReport.Of(original, mutant));
            var changesAPlan = PlansOf(mutant) != OriginalPlans.Value;
            plansThatDiffer += changesAPlan ? 1 : 0;

            Assert.That(changesAPlan && outline.Difference.IsEmpty, Is.False, $"a plan differs: {place}");
            Assert.That(outline.Sentences.Count > 0, Is.EqualTo(mutation.Expected != Expected.Nothing), place);
            Assert.That(outline.Sentences.Any(sentence => sentence.Weakens), Is.EqualTo(mutation.Expected == Expected.Loss), place);
            if (changesAPlan && mutation.Files == Scripts)
            {
                Assert.That(outline.Difference.Scripts, Is.Not.Empty, $"no script shows it: {place}");
            }
        }

        TestContext.Out.WriteLine($"{kind}: {Math.Min(perKind, mutants.Length)} mutants, of which {plansThatDiffer} change a plan");
    }

    private static IEnumerable<(string Path, string Text, string Place)> MutantsOf(Mutation mutation, Policy policy)
    {
        var loaded = Fingerprint.SourcesOf(policy, new TemplateSet(policy, Templates)).Values.Select(source => source.Name).ToList();
        var files = Policies.Select(file => (Path: $"policies/{file.Key}", file.Key, Text: file.Value))
            .Concat(Templates.Select(file => (Path: $"templates/{file.Key}", file.Key, Text: file.Value)))
            .Where(file => Regex.IsMatch(file.Path, $"^{mutation.Files}$"))
            .Where(file => file.Path is Profile or Zones || loaded.Contains(file.Key))
            .OrderBy(file => file.Path, StringComparer.Ordinal);
        return
            from file in files
            from match in Regex.Matches(file.Text, mutation.Pattern, RegexOptions.Multiline)
            let text = file.Text[..match.Index] + mutation.Replacement + file.Text[(match.Index + match.Length)..]
            select (file.Path, text, $"{file.Path}:{file.Text.AsSpan(0, match.Index).Count('\n') + 1}");
    }

    private static DiffSide SideOf(string path, string text)
    {
        OverlayTree Edited(string root, MemoryTree tree) =>
            new(path.StartsWith(root, StringComparison.Ordinal) ? new MemoryTree { [path[root.Length..]] = text } : [], tree);

        var library = new Library(Edited("policies/", Policies), Edited("templates/", Templates));
        return DiffSide.Of(library.Policies.Compile(library.Policies.Resolve(Version, default)).Require(), library);
    }

    private static List<Bulletin> WriteEvent()
    {
        var shipped = new Library(Policies, Templates);
        var story = new DrillScript(new DateTimeOffset(2031, 5, 1, 9, 0, 0, TimeSpan.Zero), DrillScript.UsualStory);
        var written = DrillComposer.Write(new OfficeArea(shipped.Offices.Load("MTR"), shipped.Atlas), story);
        return [.. written.Select(each => BulletinReader.Read(each.FileName, Encoding.UTF8.GetBytes(each.Text), each.Issued)[0].Bulletin!)];
    }

    // A whole event through the runtime, written out by code that the diff does not use.
    private static string PlansOf(DiffSide side)
    {
        var area = new OfficeArea(side.Library.Offices.Load("MTR"), side.Library.Atlas);
        var planner = new Planner(side.Library, area, new FixedPolicy(LoadedPolicy.Load(side.Policy!, side.Library)));
        var session = new PlanningSession(planner, isDrill: true);
        var plans = Event.Value.Select(bulletin => session.Take(bulletin, new PlanRequest())).ToList();
        return string.Join('\n', plans.SelectMany(IEnumerable<string> (plan) =>
        [
            .. plan.Broadcasts.Select(each => $"{each.Transmitter.Id} {each.Eas} {string.Join(' ', each.Locations)} {each.Script.Text}"),
            .. plan.Products.Select(each => each.Text),
            .. DutyWords.BesidesRadio(plan).Select(each => each.Text),
        ]));
    }

    private sealed record Mutation(string Kind, string Files, string Pattern, string Replacement, Expected Expected);
}
