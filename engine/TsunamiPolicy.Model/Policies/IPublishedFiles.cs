using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Model.Policies;

/// <summary>Keeps a published version on the files that it was sealed with, whatever a later release ships.</summary>
internal interface IPublishedFiles
{
    /// <param name="path">Within the policies folder.</param>
    /// <param name="present">The file that is there today, if any.</param>
    SourceText? PolicyFile(string path, SourceText? present);

    /// <param name="key">Such as en/warning.sbn.</param>
    /// <param name="present">The file that would be used today, if any.</param>
    SourceText? Template(string key, SourceText? present);
}
