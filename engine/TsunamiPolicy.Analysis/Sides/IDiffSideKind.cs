using TsunamiPolicy.Catalog;

namespace TsunamiPolicy.Analysis.Sides;

/// <summary>A kind of side that is not a version, a policy file or a folder, such as a git revision.</summary>
internal interface IDiffSideKind
{
    /// <summary>Null when the reference is not of this kind.</summary>
    /// <param name="shared">Supplies each file that the side lacks.</param>
    /// <exception cref="InputException">It is of this kind, and cannot be read.</exception>
    DiffSide? Open(string reference, Library shared);
}
