using Microsoft.Data.Sqlite;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Desk.Storage;

/// <summary>The append-only, hash-chained record in journal.db. Not thread-safe: each reader opens its own.</summary>
internal sealed class Journal : IDisposable
{
    private const string Columns = "number, at, who, event, kind, body, attachment, hash";

    private readonly SqliteConnection connection;
    private readonly string path;

    // Null when the journal is open to write.
    private readonly JournalSource? source;

    private Journal(string folder, JournalSource? source)
    {
        path = PathIn(folder);
        this.source = source;
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = source?.DataSource ?? path,
            Mode = source is null ? SqliteOpenMode.ReadWriteCreate : SqliteOpenMode.ReadOnly,
            Pooling = false,
            DefaultTimeout = 5,
        };
        connection = new SqliteConnection(settings.ToString());
    }

    /// <summary>Each takes the journal from one format to the next. They may add, but never alter an entry.</summary>
    public static IReadOnlyList<string> Migrations { get; } =
    [
        """
        CREATE TABLE entries (
          number INTEGER PRIMARY KEY, at TEXT NOT NULL, who TEXT NOT NULL, event TEXT NOT NULL,
          kind TEXT NOT NULL, body TEXT NOT NULL, hash TEXT NOT NULL, attachment BLOB) STRICT;
        CREATE INDEX by_event ON entries (event);
        CREATE INDEX by_kind ON entries (kind);
        CREATE TRIGGER no_update BEFORE UPDATE ON entries BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;
        CREATE TRIGGER no_delete BEFORE DELETE ON entries BEGIN SELECT RAISE(ABORT, 'the journal is append-only'); END;
        """,
    ];

    /// <summary>The last entry's number and hash. Whoever keeps a copy of them can tell if the end is later cut off.</summary>
    public (long Number, string Hash) Head { get; private set; } = (0, "");

    public static string PathIn(string folder) => Path.Combine(folder, "journal.db");

    /// <summary>Creates the journal, or brings an older one up to this format.</summary>
    /// <exception cref="InputException">It cannot be opened, or is of a later format.</exception>
    public static Journal OpenToWrite(string folder, IReadOnlyList<string>? migrations = null) =>
        new Journal(folder, source: null).Open(migrations ?? Migrations, isWriting: true);

    /// <summary>Needs no right to write, and leaves the folder as it is.</summary>
    /// <exception cref="InputException">There is none, it cannot be opened, or it is of a later format.</exception>
    public static Journal OpenToRead(string folder)
    {
        if (!File.Exists(PathIn(folder)))
        {
            throw new InputException($"{PathIn(folder)}: there is no such file. --data names the folder that serve was given.");
        }

        return new Journal(folder, JournalSource.In(folder)).Open(Migrations, isWriting: false);
    }

    /// <summary>The entry is on the disk when this returns.</summary>
    /// <exception cref="IOException">It could not be written, and the journal is as it was.</exception>
    public JournalEntry Append(DateTimeOffset at, string? who, DeskEventId? eventId, JournalEvent what, byte[]? attachment)
    {
        var row = JournalRow.Of(Head.Number + 1, at, who, eventId, what, attachment, Head.Hash);

        // Read back before it is stored: what the desk acts on now is exactly what a replay will see.
        var entry = row.Read();
        try
        {
            using var insert = Command(
                $"INSERT INTO entries ({Columns}) VALUES ($1, $2, $3, $4, $5, $6, $7, $8)",
                [row.Number, row.At, row.Who, row.Event, row.Kind, row.Body, row.Attachment, row.Hash]);
            insert.ExecuteNonQuery();
        }
        catch (SqliteException failure)
        {
            throw new IOException(failure.SqliteErrorCode == SQLitePCL.raw.SQLITE_FULL ? "The disk is full." : failure.Message, failure);
        }

        Head = (row.Number, row.Hash);
        return entry;
    }

    public IEnumerable<JournalRow> Rows() => Rows("ORDER BY number");

    public IEnumerable<JournalRow> RowsAfter(long number) => Rows("WHERE number > $1 ORDER BY number", number);

    public JournalEntry? Find(long number) => Entries("WHERE number = $1", number).FirstOrDefault();

    public JournalEntry? Last<T>(long before = long.MaxValue)
        where T : JournalEvent =>
        Entries("WHERE kind = $1 AND number < $2 ORDER BY number DESC LIMIT 1", JournalJson.KindOf(typeof(T)), before).FirstOrDefault();

    /// <summary>Both ends included.</summary>
    public IEnumerable<JournalEntry> Between(long first, long last) =>
        Entries("WHERE number BETWEEN $1 AND $2 ORDER BY number", first, last);

    /// <summary>The oldest first.</summary>
    public IReadOnlyList<JournalEntry> All<T>()
        where T : JournalEvent => [.. Entries("WHERE kind = $1 ORDER BY number", JournalJson.KindOf(typeof(T)))];

    /// <param name="message">The entry that queued it.</param>
    public JournalEvent.MessageTried? LastTryOf(long message) =>
        Entries("WHERE kind = $1 AND number > $2 ORDER BY number DESC", JournalJson.KindOf(typeof(JournalEvent.MessageTried)), message)
            .Select(entry => entry.What)
            .OfType<JournalEvent.MessageTried>()
            .FirstOrDefault(tried => tried.Message == message);

    /// <summary>The newest first.</summary>
    public IReadOnlyList<JournalEntry> Before(long number, int count) =>
        [.. Entries("WHERE number < $1 ORDER BY number DESC LIMIT $2", number, count)];

    /// <summary>An event's entries, with those that brought its bulletins.</summary>
    public IReadOnlyList<JournalEntry> Of(DeskEventId eventId) =>
    [
        .. Entries(
            "WHERE event = $1 OR number IN "
            + "(SELECT CAST(body ->> 'arrival' AS INTEGER) FROM entries WHERE event = $1 AND kind = 'decided') ORDER BY number",
            $"{eventId}"),
    ];

    /// <summary>The first entry of each event, the newest first.</summary>
    public IReadOnlyList<JournalEntry> Events(long before, int count) =>
    [
        .. Entries(
            "WHERE number IN (SELECT min(number) FROM entries WHERE event <> '' GROUP BY event) "
            + "AND number < $1 ORDER BY number DESC LIMIT $2", before, count),
    ];

    public void Dispose()
    {
        connection.Dispose();
        source?.Dispose();
    }

    private Journal Open(IReadOnlyList<string> migrations, bool isWriting)
    {
        try
        {
            connection.Open();
            var format = (int)(long)Run("PRAGMA user_version")!;
            if (format > migrations.Count || format < 0)
            {
                throw new InputException(
                    $"{path}: the journal is of format {format}, and this release reads up to {migrations.Count}. Use a later tsupol.");
            }

            if (isWriting)
            {
                Run("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");
                foreach (var (index, migration) in migrations.Index().Skip(format))
                {
                    Run($"BEGIN; {migration}; PRAGMA user_version = {index + 1}; COMMIT");
                }
            }

            if (Rows("ORDER BY number DESC LIMIT 1").FirstOrDefault() is { } last)
            {
                Head = (last.Number, last.Hash);
            }

            return this;
        }
        catch (Exception failure) when (failure is SqliteException or InputException)
        {
            Dispose();
            throw failure as InputException ?? Unusable(failure);
        }
    }

    private InputException Unusable(Exception failure) => new($"{path}: the journal cannot be read. {failure.Message}");

    private object? Run(string sql)
    {
        using var command = Command(sql, []);
        using var reader = command.ExecuteReader();
        var first = reader.Read() ? reader.GetValue(0) : null;
        while (reader.NextResult())
        {
        }

        return first;
    }

    private IEnumerable<JournalEntry> Entries(string clause, params object?[] values) => Rows(clause, values).Select(row =>
    {
        try
        {
            return row.Read();
        }
        catch (InvalidDataException damage)
        {
            throw new InputException($"{path}: entry {row.Number} is damaged: {damage.Message}.");
        }
    });

    private IEnumerable<JournalRow> Rows(string clause, params object?[] values)
    {
        using var command = Command($"SELECT {Columns} FROM entries {clause}", values);
        using var reader = Guarded(command.ExecuteReader);
        while (Guarded(reader.Read))
        {
            yield return new JournalRow(
                reader.GetInt64(0), reader.GetString(1), reader.GetString(2), reader.GetString(3), reader.GetString(4), reader.GetString(5),
                reader.IsDBNull(6) ? null : reader.GetFieldValue<byte[]>(6), reader.GetString(7));
        }
    }

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (SqliteException failure)
        {
            throw Unusable(failure);
        }
    }

    private SqliteCommand Command(string sql, object?[] values)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        command.Parameters.AddRange(values.Select((value, index) => new SqliteParameter($"${index + 1}", value ?? DBNull.Value)));
        return command;
    }
}
