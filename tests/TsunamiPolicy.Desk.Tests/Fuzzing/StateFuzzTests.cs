using System.Security.Cryptography;
using System.Text.Json.Nodes;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Checkpoints;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests.Fuzzing;

/// <summary>The files that a desk reads as it starts, and can do without.</summary>
internal sealed class StateFuzzTests
{
    private TestDesk at = null!;
    private byte[] packed = [];
    private string clockText = "";

    [SetUp]
    public void OpenDesk()
    {
        at = new TestDesk();
        at.Issue(Level.Warning);
        at.Release();
        packed = at.PackState();
        clockText = File.ReadAllText(at.Folder.PathOf("clock.json"));
    }

    [TearDown]
    public void CloseDesk() => at.Dispose();

    [Test]
    public void Damage_to_a_checkpoint_or_the_clocks_file_never_stops_a_start() => Fuzzer.Run(300, Garbled, SummedAgain, ClockText);

    [Test]
    public void A_clocks_file_with_an_impossible_time_does_not_stop_the_desk([Values(long.MinValue, long.MaxValue)] long origin)
    {
        var damaged = JsonNode.Parse(clockText)!;
        damaged["origin"] = origin;
        at.Restart(() => at.Folder.Write("clock.json", damaged.ToJsonString()));
        at.Desk.KeepTime();

        Assert.That(at.Journalled<JournalEvent.ClockSet>(), Is.Empty);
    }

    [Test]
    public void A_count_past_the_end_of_a_checkpoint_allocates_nothing()
    {
        using var input = new BinaryReader(new MemoryStream([(byte)ValueTag.Text, 0xFF, 0xFF, 0xFF, 0x7F]));
        Assert.That(() => StateReader.Read(input, at.Desk.Store.State.Active), Throws.TypeOf<InvalidDataException>());
    }

    private bool Garbled(Mutator mutator)
    {
        var bytes = mutator.Next(10) == 0 ? packed : mutator.Garble(packed);
        var isRead = IsRead(bytes);
        Fuzzer.Require(isRead == bytes.SequenceEqual(packed), "the checksum misses the damage");
        return isRead;
    }

    // Only a sound checksum lets the values themselves be read.
    private bool SummedAgain(Mutator mutator)
    {
        var body = mutator.Garble(packed[..^SHA256.HashSizeInBytes]);
        return IsRead([.. body, .. SHA256.HashData(body)]);
    }

    private bool IsRead(byte[] checkpoint)
    {
        at.Folder.Write(CheckpointFile.FileName, checkpoint);
        var store = at.Desk.Store;
        return at.CheckpointFile.Read(store.State.Active, store.Journal) is not null;
    }

    private bool ClockText(Mutator mutator)
    {
        at.Folder.Write("clock.json", mutator.Damage(clockText));
        var file = new ClockFile(at.Folder.Root);
        var isRead = file.Read() is not null;
        var step = new ClockWatch(at.Clock, file, TimeSpan.Zero, at.Now).StepBeyond(TimeSpan.Zero) ?? TimeSpan.Zero;
        Fuzzer.Require(step.Duration() < TimeSpan.FromDays(365 * 200), "a step would take the desk's times off the calendar");
        return isRead;
    }
}
