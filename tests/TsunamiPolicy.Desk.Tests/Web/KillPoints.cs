namespace TsunamiPolicy.Desk.Tests.Web;

/// <summary>Watches a desk's folder, and returns at the moment when the desk is to be killed.</summary>
internal sealed class KillPoints(string data)
{
    private const string Log = "journal.db-wal";

    private readonly Random random = new(1964);
    private int sendings;

    public string[] FilesIn(string folder)
    {
        try
        {
            return Directory.GetFiles(Path.Combine(data, folder), "*", SearchOption.AllDirectories);
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
    }

    public DateTime LastWritten(string file) => File.GetLastWriteTimeUtc(Path.Combine(data, file));

    /// <summary>A quarter fall at a seeded time, and the rest at the first, second or third write to the journal.</summary>
    public void InJournal(Action start)
    {
        var before = LastWritten(Log);
        start();
        var writes = random.Next(4);
        if (writes == 0)
        {
            Thread.Sleep(random.Next(400));
            return;
        }

        Spin(() => LastWritten(Log) != before);
        for (; writes > 1; writes--)
        {
            // The work may have no further entry to write.
            before = LastWritten(Log);
            SpinWait.SpinUntil(() => LastWritten(Log) != before, millisecondsTimeout: 1000);
        }

        Thread.SpinWait(random.Next(100_000));
    }

    /// <summary>They fall in turn while the files are staged, as the entry is committed, and while the files are delivered.</summary>
    public void InSending(Task request, int files)
    {
        var stage = sendings++ % 3;
        var staged = stage switch
        {
            0 => random.Next(1, files),
            1 => files,
            _ => int.MaxValue,
        };
        Spin(() => request.IsCompleted || FilesIn("outbox").Length > 0 || FilesIn("staging").Length >= staged);
        Thread.SpinWait(stage == 1 ? random.Next(200_000) : 0);
    }

    private static void Spin(Func<bool> isReached)
    {
        for (var deadline = Environment.TickCount64 + 120_000; !isReached(); Thread.Yield())
        {
            Assert.That(Environment.TickCount64, Is.LessThan(deadline));
        }
    }
}
