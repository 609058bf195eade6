using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Runtime.Offices;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Cli.Files;

/// <summary>One office's planner for each version of its policy that a command comes to need.</summary>
internal sealed class Planners
{
    private readonly string reference;
    private readonly Task<OfficeArea> area;
    private readonly Dictionary<string, Planner> loaded = [];
    private readonly List<Diagnostic> templateFaults = [];

    /// <param name="policy">Null for the office's own.</param>
    public Planners(Library library, string office, string? policy)
    {
        Library = library;
        Office = library.FindOffice(office);
        reference = policy ?? $"{Office.Policy}";

        // Nothing else reads the geography until this is done, and the policy can load meanwhile.
        area = Task.Run(() => new OfficeArea(Office, library.Atlas));
    }

    public Library Library { get; }

    public Office Office { get; }

    public OfficeArea Area => area.GetAwaiter().GetResult();

    /// <summary>They are bad input, but they never stop a plan.</summary>
    public IReadOnlyList<Diagnostic> TemplateFaults => templateFaults;

    public Planner At(DateTimeOffset time)
    {
        var version = Libraries.IsPath(reference) ? reference : $"{Library.Policies.Resolve(reference, time)}";
        if (!loaded.TryGetValue(version, out var planner))
        {
            var policy = Library.Compile(version, time).Require();
            var rulebook = Rulebook.Load(policy, Library, seals: Library.SealsFor(version, policy.Version));
            templateFaults.AddRange(rulebook.Templates.Diagnostics);
            loaded[version] = planner = new Planner(Area, rulebook);
        }

        return planner;
    }
}
