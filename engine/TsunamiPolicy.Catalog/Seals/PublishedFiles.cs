using TsunamiPolicy.Catalog.Shipped;
using TsunamiPolicy.Catalog.Templates;
using TsunamiPolicy.Language;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Catalog.Seals;

/// <summary>
/// Gives a sealed version its own text of each file that a release has reworded or that is missing. A file in the user's folder is
/// always used as it is, so that an edit there takes effect and shows as an alteration.
/// </summary>
internal sealed class PublishedFiles(Seal seal) : IPublishedFiles
{
    public Seal Seal => seal;

    /// <summary>It was shipped after the first release, whose files a user may have copied and left unedited.</summary>
    private bool PassesOverOldCopies { get; init; }

    /// <summary>Null when the version has no seal that can be read. Its provenance then says why.</summary>
    public static PublishedFiles? Find(PolicyVersion version, ISourceTree policies, ISourceTree templates)
    {
        try
        {
            if (policies.Read(Seal.PathOf(version)) is not { } source)
            {
                return null;
            }

            var seal = SealReader.Read(source);
            var mayHaveCopiedFirstRelease = source.Origin == SourceOrigin.Shipped
                && OwnDigests(seal, version, policies, templates).Any(own => own.Value != seal.Fingerprint.Files[own.Key]);
            if (mayHaveCopiedFirstRelease && FirstSealThatHolds(version, policies, templates) is { } first)
            {
                return new PublishedFiles(first);
            }

            return new PublishedFiles(seal) { PassesOverOldCopies = mayHaveCopiedFirstRelease && FirstRelease.SealOf(version) is null };
        }
        catch (InputException)
        {
            return null;
        }
    }

    public SourceText? PolicyFile(string path, SourceText? present) => Choose(Fingerprint.PolicyPrefix + path, present);

    public SourceText? Template(string key, SourceText? present) => Choose(Fingerprint.TemplatePrefix + key, present);

    // A user who copied shipped files of the first release into a folder, and not their seal, still has the version that it sealed.
    private static Seal? FirstSealThatHolds(PolicyVersion version, ISourceTree policies, ISourceTree templates)
    {
        if (FirstRelease.SealOf(version) is not { } first)
        {
            return null;
        }

        var own = OwnDigests(first, version, policies, templates);
        return own.Count > 0 && own.All(file => file.Value == first.Fingerprint.Files[file.Key]) ? first : null;
    }

    /// <summary>Those of the seal's files that the user's folders supply.</summary>
    private static Dictionary<string, string> OwnDigests(Seal seal, PolicyVersion version, ISourceTree policies, ISourceTree templates)
    {
        Dictionary<string, string> digests = [];
        if (policies is ShippedTree && templates is ShippedTree)
        {
            return digests;
        }

        var included = seal.Fingerprint.Files.Keys.Select(name => PolicyCatalog.VersionAt(name[(name.IndexOf('/') + 1)..]));
        var versions = included.OfType<PolicyVersion>().Prepend(version).Distinct().ToList();
        foreach (var name in seal.Fingerprint.Files.Keys)
        {
            var path = name[(name.IndexOf('/') + 1)..];
            var isTemplate = name.StartsWith(Fingerprint.TemplatePrefix, StringComparison.Ordinal);
            var present = isTemplate ? TemplateSet.Locate(versions, templates, path) : policies.Read(path);
            if (present is { Origin: SourceOrigin.Own })
            {
                digests[name] = Fingerprint.Digest(present.Text);
            }
        }

        return digests;
    }

    private static bool IsOldCopy(SourceText? file) =>
        file is { Origin: SourceOrigin.Own } && FirstRelease.Find(Fingerprint.Digest(file.Text)) is not null;

    private SourceText? Choose(string name, SourceText? present)
    {
        if (PassesOverOldCopies && IsOldCopy(present) && seal.Copies.GetValueOrDefault(name) is { } current)
        {
            return new SourceText(current.Name, current.Text) { Origin = SourceOrigin.Shipped };
        }

        if (present is { Origin: SourceOrigin.Own } || !seal.Fingerprint.Files.TryGetValue(name, out var digest))
        {
            return present;
        }

        if (present is not null && Fingerprint.Digest(present.Text) == digest)
        {
            return present;
        }

        return seal.Copies.GetValueOrDefault(name) ?? FirstRelease.Find(digest) ?? present;
    }
}
