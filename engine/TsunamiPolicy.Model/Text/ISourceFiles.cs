namespace TsunamiPolicy.Model.Text;

/// <summary>The folders and files that a person names by path.</summary>
internal interface ISourceFiles
{
    /// <exception cref="InputException">There is no such folder, or it passes a limit.</exception>
    ISourceTree OpenFolder(string path);

    /// <exception cref="InputException">The file is missing, unreadable or too large.</exception>
    SourceText ReadFile(string path);

    bool HasFile(string path);

    bool HasFolder(string path);
}
