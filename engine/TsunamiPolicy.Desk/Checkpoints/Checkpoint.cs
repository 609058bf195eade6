using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using TsunamiPolicy.Desk.Policies;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.State;
using TsunamiPolicy.Desk.Storage;

namespace TsunamiPolicy.Desk.Checkpoints;

/// <summary>
/// The desk's state as of one entry, which spares a restart the entries before it. It holds only for the build, the office's files and
/// the journal that it was made from, so it needs no migration.
/// </summary>
internal sealed record Checkpoint(DeskState State, JournalEntry Last)
{
    private const string FirstLine = "format 1\n";

    private static readonly string Build = DescribeBuild();

    /// <exception cref="NotSupportedException">The state holds something that is not plain data.</exception>
    public static byte[] Pack(DeskState state, long number, string hash)
    {
        using var bytes = new MemoryStream();
        using var output = new BinaryWriter(bytes);
        output.Write(Encoding.ASCII.GetBytes(FirstLine));
        output.Write(OriginOf(state.Active));
        output.Write(number);
        output.Write(hash);
        StateWriter.Write(state, output);
        output.Write(SHA256.HashData(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
        return bytes.ToArray();
    }

    /// <summary>Null when the bytes are damaged, or were made from anything else.</summary>
    public static Checkpoint? Unpack(byte[] bytes, ActivePolicy active, Journal journal)
    {
        if (!IsWhole(bytes))
        {
            return null;
        }

        using var input = new BinaryReader(new MemoryStream(bytes) { Position = FirstLine.Length });
        if (input.ReadString() != OriginOf(active))
        {
            return null;
        }

        var last = journal.Find(input.ReadInt64());
        return last?.Hash == input.ReadString() ? new Checkpoint(StateReader.Read(input, active), last) : null;
    }

    private static bool IsWhole(ReadOnlySpan<byte> bytes)
    {
        var length = bytes.Length - SHA256.HashSizeInBytes;
        return length > 0 && bytes.StartsWith(Encoding.ASCII.GetBytes(FirstLine)) && bytes.EndsWith(SHA256.HashData(bytes[..length]));
    }

    private static string OriginOf(ActivePolicy active) => $"{Build} {active.Policy.Version} {active.Files.Digest}";

    // Any change to the code gives its module another id, where the release's number could stay the same.
    private static string DescribeBuild()
    {
        var desk = typeof(Checkpoint).Assembly;
        var used = desk.GetReferencedAssemblies().Where(name => name.FullName.StartsWith(nameof(TsunamiPolicy), StringComparison.Ordinal));
        var modules = used.Select(Assembly.Load).Append(desk).Select(assembly => assembly.ManifestModule.ModuleVersionId);
        return $"{Environment.Version} {string.Join(' ', modules)}";
    }
}
