using TsunamiPolicy.Catalog;
using TsunamiPolicy.Catalog.Loading;
using TsunamiPolicy.Catalog.Offices;

namespace TsunamiPolicy.Desk.Bundles;

/// <summary>The office's own files as they are now, over the shipped ones.</summary>
/// <param name="Reference">The office's id, or the path of its profile.</param>
internal sealed record OfficeFiles(Library Library, string Reference)
{
    /// <exception cref="Model.Text.InputException">There is no such office, or too little of its profile can be read.</exception>
    public Office Office => field ??= Library.PeekAtOffice(Reference);
}
