using TsunamiPolicy.Catalog.Seals;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Cli.Files;

internal static class KeyFile
{
    /// <summary>Writes a new private key that only its owner may read, and gives its path.</summary>
    public static string Create(string path)
    {
        if (Path.Exists(path))
        {
            throw new InputException($"{path}: this file exists, and a key is never overwritten. To sign with it, use --key.");
        }

        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new StreamWriter(path, options);
        file.Write(SigningKey.Generate());
        return path;
    }
}
