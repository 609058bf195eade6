using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime;
using TsunamiPolicy.Runtime.Seals;

namespace TsunamiPolicy.Cli.Files;

/// <summary>The policies that an audit command is asked about.</summary>
internal static class ChosenPolicies
{
    public const string Help = "id, id@version or a path";

    /// <summary>Those that are named or, when none is, every version in the library.</summary>
    public static IReadOnlyList<(string Name, Compilation Compilation)> Choose(
        this Library library, string[] references, DateTimeOffset now) =>
    [
        .. (references.Length > 0 ? references.Distinct() : library.Policies.Versions.Select(version => $"{version}"))
            .Select(name =>
                (name, references.Length > 0 ? library.Compile(name, now) : library.Policies.Compile(library.Policies.Resolve(name, now)))),
    ];

    /// <summary>
    /// Where a policy's seal is looked for. One that is named by its path has it beside it, whatever the folder is called.
    /// </summary>
    public static ISourceTree SealsFor(this Library library, string? reference, PolicyVersion version) =>
        reference is not null && Libraries.IsPath(reference) && Path.ChangeExtension(reference, Seal.Extension) is var beside
            && File.Exists(beside)
            ? new NamedFile(Seal.PathOf(version), beside)
            : library.PolicyFiles;
}
