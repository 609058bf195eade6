using TsunamiPolicy.Analysis.Sides;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Git;

/// <summary>Opens git:REVISION, which is this folder as it was then, and git:REVISION:PATH, which is a folder or a policy file.</summary>
internal sealed class GitSides(TimeProvider clock) : IDiffSideKind, IDisposable
{
    private const string Prefix = "git:";

    private readonly List<GitRevision> opened = [];

    public DiffSide? Open(string reference, Library shared)
    {
        if (!reference.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return null;
        }

        var parts = reference[Prefix.Length..].Split(':', 2);
        var path = parts is [_, { Length: > 0 } given] ? given : ".";
        var revision = new GitRevision(parts[0], path);
        opened.Add(revision);
        var checkouts = new Checkouts(revision, shared);
        if (revision.HasFolder(path))
        {
            return new DiffSide(reference, checkouts.OfFolder(path));
        }

        if (!revision.HasFile(path))
        {
            throw new InputException($"{reference}: this revision has no such file or folder.");
        }

        var library = checkouts.Around(path) ?? new Library(shared.PolicyFiles, shared.TemplateFiles) { NamedFiles = revision };
        return new DiffSide(reference, library, library.Compile(path, clock.GetUtcNow()).Require());
    }

    public void Dispose() => opened.ForEach(revision => revision.Dispose());
}
