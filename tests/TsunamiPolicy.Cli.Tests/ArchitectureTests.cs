using System.Reflection;
using System.Runtime.CompilerServices;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Assembly = System.Reflection.Assembly;

namespace TsunamiPolicy.Cli.Tests;

/// <summary>Holds the compiled code to the table of projects in docs/development.md.</summary>
internal sealed class ArchitectureTests
{
    private const string Prefix = "TsunamiPolicy.";

    // Each of these decides something, and the engine has one service in front of it.
    private static readonly string[] Deciders =
    [
        "Runtime.Deciding.Decider", "Runtime.Events.EventTracker", "Runtime.Planning.PlanBuilder", "Runtime.Planning.LoadedPolicy",
        "Analysis.Proving.ProofContext", "Publishing.Sealing.VersionSealer", "Publishing.Sealing.PublicationCheck",
        "Catalog.Seals.SealReader", "Catalog.Mending.PolicyStandIns",
    ];

    private static readonly Dictionary<string, string[]> Rows = ReadRows();

    private static readonly Lazy<IReadOnlyList<Use>> AllUses = new(FindUses);

    [Test]
    public void The_table_has_a_row_for_each_project()
    {
        string[] folders = [.. Directory.GetDirectories(Needs.RepositoryFile("engine")), Prefix + "Cli", Prefix + "Web"];

        Assert.That(Rows.Keys, Is.EquivalentTo(folders.Select(folder => ProjectOf(Path.GetFileName(folder)))));
    }

    [Test]
    public void Each_project_uses_exactly_the_projects_that_its_row_names()
    {
        var actual = AllUses.Value.Select(use => (From: ProjectOf(use.From), To: ProjectOf(use.To))).Where(use => use.From != use.To);
        var allowed = Rows.SelectMany(row => row.Value, (row, used) => (From: row.Key, To: used));

        Assert.That(actual.Distinct(), Is.EquivalentTo(allowed));
    }

    [Test]
    public void A_project_opens_its_internals_only_to_its_users_and_their_tests()
    {
        var strangers =
            from project in Rows.Keys
            from door in AssemblyOf(project).GetCustomAttributes<InternalsVisibleToAttribute>()
            let friend = OwnerOf(door.AssemblyName)
            where friend != project && !Rows[friend].Contains(project)
            select $"{project} is open to {door.AssemblyName}";

        Assert.That(strangers, Is.Empty);
    }

    [Test]
    public void No_namespace_depends_on_itself_through_others()
    {
        var next = AllUses.Value.Select(use => (From: NamespaceOf(use.From), To: NamespaceOf(use.To)))
            .Where(use => use.From != use.To)
            .Distinct()
            .ToLookup(use => use.From, use => use.To);

        Assert.That(next.Select(group => group.Key).Where(start => Reachable(start, next).Contains(start)), Is.Empty);
    }

    [Test]
    public void The_command_and_the_pages_decide_nothing()
    {
        var deciders = Deciders.Select(name => Prefix + name).ToList();
        var uses = AllUses.Value.Where(use => deciders.Contains(use.To)).ToList();

        Assert.That(uses.Select(use => use.To).Distinct(), Is.EquivalentTo(deciders), "Each name in the list must be a type in use.");
        Assert.That(uses.Where(use => ProjectOf(use.From) is "Cli" or "Web"), Is.Empty);
    }

    [TestCase("Runtime.Planning.PlanBuilder", "Runtime.Sessions.Planner", "Runtime.Manuals.ProcedureBuilder")]
    [TestCase("Runtime.Events.EventTracker", "Runtime.Sessions.PlanningSession", "Desk.State.DeskState")]
    [TestCase("Publishing.Sealing.VersionSealer", "Publishing.Publisher", "Publishing.PublishingServices")]
    public void There_is_one_way_to_a_plan_and_one_to_a_seal(string type, params string[] users)
    {
        var actual = AllUses.Value.Where(use => use.To == Prefix + type).Select(use => use.From[Prefix.Length..]);

        Assert.That(actual, Is.EquivalentTo(users));
    }

    // The native build, the benchmarks, and the tests of the desk and of the pages, start the whole command.
    private static string OwnerOf(string assembly) => assembly switch
    {
        "tsupol" or Prefix + "Native" or Prefix + "Benchmarks" or Prefix + "Desk.Tests" or Prefix + "Browser.Tests" => "Cli",
        _ => ProjectOf(assembly),
    };

    private static HashSet<string> Reachable(string start, ILookup<string, string> next)
    {
        HashSet<string> reached = [];
        Queue<string> waiting = new([start]);
        while (waiting.TryDequeue(out var current))
        {
            foreach (var found in next[current].Where(reached.Add))
            {
                waiting.Enqueue(found);
            }
        }

        return reached;
    }

    private static Dictionary<string, string[]> ReadRows()
    {
        var lines = File.ReadLines(Needs.RepositoryFile("docs/development.md")).SkipWhile(line => line != "| Project | Job | Uses |");
        return lines.Skip(2).TakeWhile(line => line.StartsWith('|'))
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
            .ToDictionary(cells => cells[1], cells => cells[3].Split(", ", StringSplitOptions.RemoveEmptyEntries));
    }

    private static List<Use> FindUses()
    {
        var architecture = new ArchLoader().LoadAssemblies([.. Rows.Keys.Select(AssemblyOf)]).Build();
        var uses = architecture.Types.SelectMany(type => type.Dependencies, (type, used) => new Use(NameOf(type), NameOf(used.Target)));
        return [.. uses.Where(use => use.From != use.To && IsOurs(use.From) && IsOurs(use.To)).Distinct()];
    }

    private static bool IsOurs(string type) => type.StartsWith(Prefix, StringComparison.Ordinal);

    // A nested type counts as the one that holds it.
    private static string NameOf(IType type) => type.FullName.Split('+', '`', '[', '&')[0];

    private static string ProjectOf(string name) => name.Split('.')[1];

    private static string NamespaceOf(string type) => type[..type.LastIndexOf('.')];

    private static Assembly AssemblyOf(string project) => Assembly.Load(project == "Cli" ? "tsupol" : Prefix + project);

    private sealed record Use(string From, string To);
}
