using System.Globalization;
using TsunamiPolicy.Language.Binding;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Language;

/// <summary>The versions in a policies folder: one folder a policy, one file an edition.</summary>
/// <param name="findPublished">Gives the files that a version was sealed with, where it has a seal.</param>
internal sealed class PolicyCatalog(ISourceTree tree, Func<PolicyVersion, IPublishedFiles?>? findPublished = null)
{
    /// <summary>A file with this extension beside a version says that it was withdrawn, and why.</summary>
    public const string WithdrawalExtension = ".withdrawn";

    private const string Extension = ".policy";

    /// <summary>By id, and the oldest edition first.</summary>
    public IReadOnlyList<PolicyVersion> Versions => field ??=
    [
        .. tree.List("").Select(VersionAt).OfType<PolicyVersion>()
            .OrderBy(version => version.Id).ThenBy(version => version.Edition.Length)
            .ThenBy(version => version.Edition, StringComparer.Ordinal),
    ];

    public static string PathOf(PolicyVersion version) => PolicyHeader.PathOf(version.Id, version.Edition);

    public static string WithdrawalPathOf(PolicyVersion version) => Path.ChangeExtension(PathOf(version), WithdrawalExtension);

    /// <summary>Null when the path is not that of an edition.</summary>
    public static PolicyVersion? VersionAt(string path)
    {
        if (!path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        if (path[..^Extension.Length].Split('/') is not [var id, var edition])
        {
            return null;
        }

        var isNumber = edition.Length > 0 && edition.All(char.IsAsciiDigit);
        return isNumber || DateOf(edition) is not null ? new PolicyVersion(new Name(id), edition) : null;
    }

    public static DateOnly? DateOf(string edition) =>
        DateOnly.TryParseExact(edition, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;

    public bool IsWithdrawn(PolicyVersion version) => tree.Read(WithdrawalPathOf(version)) is not null;

    /// <summary>
    /// Reads id@edition, or an id alone as the edition in force at the time. Before its first edition, that is the first.
    /// A withdrawn edition is never in force.
    /// </summary>
    /// <exception cref="InputException">There is no such policy or edition.</exception>
    public PolicyVersion Resolve(string reference, DateTimeOffset time)
    {
        var parts = reference.Split('@', 2);
        var editions = Versions.Where(version => version.Id == new Name(parts[0])).ToList();
        if (editions.Count == 0)
        {
            var help = Spelling.Help(parts[0], Versions.Select(version => $"{version.Id}"));
            throw new InputException($"There is no policy '{parts[0]}'{(help is null ? "." : $": {help}")}");
        }

        if (parts is [_, var pinned])
        {
            return editions.Find(version => version.Edition == pinned)
                ?? throw new InputException($"There is no policy '{reference}'. Its versions are {Words.List(editions, "and")}.");
        }

        var day = DateOnly.FromDateTime(time.UtcDateTime);
        return editions.FindLast(version => !(DateOf(version.Edition) > day) && !IsWithdrawn(version)) ?? editions[0];
    }

    public Compilation Compile(PolicyVersion version)
    {
        var present = tree.Read(PathOf(version)) ?? throw new InputException($"There is no policy '{version}'.");
        var published = findPublished?.Invoke(version);
        var source = published?.PolicyFile(PathOf(version), present) ?? present;
        return Compilation.Of(source, tree, published).FiledAs(version);
    }
}
