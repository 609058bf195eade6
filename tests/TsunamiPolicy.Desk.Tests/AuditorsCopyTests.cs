using System.Diagnostics;
using System.Runtime.Versioning;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests;

/// <summary><c>verify --data</c> on a copy of a desk's folder, as an auditor would get it.</summary>
internal sealed class AuditorsCopyTests
{
    // Marks that mean something in a URI.
    private const string CopyName = "desk #1 of 100%?";

    internal enum Ending
    {
        Stopped,
        Killed,
        KilledAndCopiedWithoutItsIndex,
    }

    [Test]
    public void Every_entry_is_checked_and_nothing_changes([Values] Ending ending)
    {
        using var scratch = new ScratchFolder();
        var copy = CopyOfDesk(scratch, ending);
        var before = Describe(copy);

        var run = Tsupol.Run("verify", "--data", copy, "--json");

        Assert.That((run.Status, (int)run.Json["journal"]!["releases"]!), Is.EqualTo((0, 1)));
        Assert.That(Describe(copy), Is.EqualTo(before));
    }

    [Test]
    [Platform("Linux")]
    [SupportedOSPlatform("linux")]
    public void A_copy_that_cannot_be_written_is_checked([Values(Ending.Stopped, Ending.KilledAndCopiedWithoutItsIndex)] Ending ending)
    {
        using var scratch = new ScratchFolder();
        var copy = CopyOfDesk(scratch, ending);
        foreach (var path in Directory.GetFiles(copy))
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead);
        }

        File.SetUnixFileMode(copy, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        try
        {
            Assert.That(RunUnprivileged("touch", Path.Combine(copy, "new")).Status, Is.Not.Zero, "The copy must really be read-only.");

            var run = RunUnprivileged("dotnet", Path.Combine(AppContext.BaseDirectory, "tsupol.dll"), "verify", "--data", copy, "--json");

            Assert.That(run.Status, Is.Zero, run.Error);
            Assert.That((int)JsonNode.Parse(run.Out)!["journal"]!["releases"]!, Is.EqualTo(1));
        }
        finally
        {
            File.SetUnixFileMode(copy, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    // The files of a desk that is running are those that it would leave if it were killed.
    private static string CopyOfDesk(ScratchFolder scratch, Ending ending)
    {
        var copy = Directory.CreateDirectory(scratch.PathOf(CopyName)).FullName;
        using var at = new TestDesk();
        at.Issue(Level.Warning);
        at.Release();

        void CopyJournal()
        {
            var files = Directory.GetFiles(at.Folder.Root, "journal.db*");
            foreach (var path in files)
            {
                File.Copy(path, Path.Combine(copy, Path.GetFileName(path)));
            }

            File.WriteAllText(Path.Combine(copy, "desk.lock"), "");
        }

        if (ending == Ending.Stopped)
        {
            at.Restart(CopyJournal);
            return copy;
        }

        CopyJournal();
        Assert.That(new FileInfo(Path.Combine(copy, "journal.db-wal")).Length, Is.Positive);
        if (ending == Ending.KilledAndCopiedWithoutItsIndex)
        {
            File.Delete(Path.Combine(copy, "journal.db-shm"));
        }

        return copy;
    }

    private static List<string> Describe(string folder) =>
    [
        $"{Directory.GetLastWriteTimeUtc(folder):O}",
        .. Directory.GetFiles(folder).Order()
            .Select(path => $"{path} {File.GetLastWriteTimeUtc(path):O} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))}"),
    ];

    // Root may write anywhere, unless it gives up that capability.
    private static Tsupol RunUnprivileged(params string[] command)
    {
        string[] words = Environment.IsPrivilegedProcess
            ? [Needs.Program("setpriv"), "--bounding-set=-dac_override", "--inh-caps=-dac_override", .. command]
            : command;
        using var process = Process.Start(
            new ProcessStartInfo(words[0], words[1..]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Tsupol(process.ExitCode, output, error.Result);
    }
}
