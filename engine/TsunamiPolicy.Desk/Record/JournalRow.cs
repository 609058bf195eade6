using System.Globalization;
using System.Text;

namespace TsunamiPolicy.Desk.Record;

/// <summary>An entry exactly as it is stored.</summary>
internal sealed record JournalRow(
    long Number, string At, string Who, string Event, string Kind, string Body, byte[]? Attachment, string Hash)
{
    public static JournalRow Of(
        long number, DateTimeOffset at, string? who, DeskEventId? eventId, JournalEvent what, byte[]? attachment, string previousHash)
    {
        var time = at.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture);
        var kind = JournalJson.KindOf(what.GetType());
        var row = new JournalRow(number, time, who ?? "", $"{eventId}", kind, JournalJson.Write(what), attachment, Hash: "");
        return row with { Hash = row.HashAfter(previousHash) };
    }

    /// <summary>Each field is preceded by its length, so that no text can move from one to the next.</summary>
    public string HashAfter(string previousHash)
    {
        string[] fields = [previousHash, $"{Number}", At, Who, Event, Kind, Body, Digest.Of(Attachment ?? [])];
        return Digest.Of(string.Concat(fields.Select(field => $"{Encoding.UTF8.GetByteCount(field)}:{field}\n")));
    }

    /// <exception cref="InvalidDataException">It is no entry of this format.</exception>
    public JournalEntry Read()
    {
        if (!DateTimeOffset.TryParse(At, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var at))
        {
            throw new InvalidDataException("its time cannot be read");
        }

        var who = Who.Length > 0 ? Who : null;
        return new JournalEntry(Number, at, who, DeskEventId.TryParse(Event), JournalJson.Read(Kind, Body), Attachment, Hash);
    }
}
