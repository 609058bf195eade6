using TsunamiPolicy.Runtime.Output;
using TsunamiPolicy.Storage;

namespace TsunamiPolicy.Desk.Storage;

/// <summary>A new folder that only this user can open. Disposing of it removes it.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("tsupol-");

    public void Write(OutputFile file) => DiskFile.Write(Path.Combine(folder.FullName, file.Name), file.Write);

    public byte[] Read(string name) => File.ReadAllBytes(Path.Combine(folder.FullName, name));

    public void Dispose() => folder.Delete(recursive: true);
}
