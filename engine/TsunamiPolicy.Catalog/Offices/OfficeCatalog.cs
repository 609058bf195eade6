using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Offices;

/// <summary>The profiles in the offices folder, each read when it is asked for.</summary>
internal sealed class OfficeCatalog(ISourceTree tree)
{
    private const string Folder = "offices";

    public IReadOnlyList<OfficeId> Ids => [.. tree.List(Folder).Select(IdOf).OfType<OfficeId>().Distinct()];

    /// <exception cref="InputException">The profile is broken.</exception>
    public static Office Parse(SourceText source) => ProfileReader.Read(source, null);

    /// <exception cref="InputException">There is no such office, or its profile is broken.</exception>
    public Office Load(string id)
    {
        if (OfficeId.TryParse(id.Trim()) is { } office && PathOf(office) is { } path && tree.Read(path) is { } source)
        {
            return ProfileReader.Read(source, office);
        }

        var known = Ids.Select(other => other.ToString()).ToList();
        var near = known.Where(other => Spelling.Closest(id, [other]) is not null).Select(other => $"'{other}'").ToList();
        var help = (near.Count, known.Count) switch
        {
            ( > 0, _) => $"did you mean {Words.List(near, "or")}?",
            (_, > 0) => $"the offices are {Words.List(known, "and")}",
            _ => "that folder holds no profile",
        };
        throw new InputException($"there is no office '{Words.OneLine(id)}' in the {Folder} folder of the policies\n  help: {help}");
    }

    /// <summary>Those of the offices that have a profile.</summary>
    /// <exception cref="InputException">A profile is broken.</exception>
    public IReadOnlyList<Office> LoadKnown(IEnumerable<OfficeId> offices) =>
        [.. offices.Where(office => PathOf(office) is not null).Select(office => Load($"{office}"))];

    /// <summary>Where the office's profile is. A name spelled another way is the office's own, and wins over the shipped one.</summary>
    public string? PathOf(OfficeId office) =>
        tree.List(Folder).Where(path => IdOf(path) == office).MinBy(path => path == $"{Folder}/{office}.yaml");

    private static OfficeId? IdOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" && path.Count(c => c == '/') == 1
        ? OfficeId.TryParse(Path.GetFileNameWithoutExtension(path))
        : null;
}
