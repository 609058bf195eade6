using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Publishing.Drafts;

/// <summary>Where a region's versions are published. With no policies folder nothing can be written.</summary>
internal sealed record RegionFolders(string? Policies, string? Templates)
{
    /// <exception cref="InputException">There is no such folder.</exception>
    public WritableFolder WritablePolicies() => new(Policies
        ?? throw new InputException("This workbench is read-only. To let it write, start it with --policies DIR --templates DIR."));

    /// <exception cref="InputException">There is no such folder.</exception>
    public WritableFolder WritableTemplates() => new(Templates
        ?? throw new InputException("This version has templates of its own. To publish it, start the workbench with --templates DIR."));
}
