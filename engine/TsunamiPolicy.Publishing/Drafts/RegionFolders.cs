using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Drafts;

/// <summary>Where a region's versions are published. With no policies folder nothing can be written.</summary>
internal sealed record RegionFolders(string? Policies, string? Templates)
{
    /// <summary>The key with which the workbench signs seals and the steps of a review. Null when it signs nothing.</summary>
    public string? KeyFile { get; init; }

    public Func<SigningKey>? OpenKey => KeyFile is { } path ? () => new SigningKey(FolderTree.ReadFile(path)) : null;

    /// <summary>Null when there is no key.</summary>
    /// <exception cref="InputException">The key cannot be read.</exception>
    public string? FindKeyId() => OpenKey?.Invoke().Sign("", "").KeyId;

    /// <exception cref="InputException">There is no such folder.</exception>
    public WritableFolder WritablePolicies() => new(Policies
        ?? throw new InputException("This workbench is read-only. To let it write, start it with --policies DIR --templates DIR."));

    /// <exception cref="InputException">There is no such folder.</exception>
    public WritableFolder WritableTemplates() => new(Templates
        ?? throw new InputException("This version has templates of its own. To publish it, start the workbench with --templates DIR."));
}
