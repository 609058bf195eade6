using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace TsunamiPolicy.Desk.Record;

/// <param name="Who">Null for the desk itself.</param>
internal sealed record JournalEntry(
    long Number, DateTimeOffset At, string? Who, ArrivalId? Event, JournalEvent What, byte[]? Attachment, string Hash);

/// <summary>An entry exactly as it is stored.</summary>
internal sealed record JournalRow(long Number, string At, string Who, string Event, string Kind, string Body, byte[]? Attachment, string Hash)
{
    public static JournalRow Of(
        long number, DateTimeOffset at, string? who, ArrivalId? incident, JournalEvent what, byte[]? attachment, string previousHash)
    {
        var time = at.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture);
        var row =
            new JournalRow(number, time, who ?? "", $"{incident}", JournalJson.KindOf(what.GetType()), JournalJson.Write(what), attachment, "");
        return row with { Hash = row.HashAfter(previousHash) };
    }

    /// <summary>Each field is preceded by its length, so that no text can move from one to the next.</summary>
    public string HashAfter(string previousHash) => Digest.Of(string.Concat(
        new[] { previousHash, $"{Number}", At, Who, Event, Kind, Body, Digest.Of(Attachment ?? []) }
            .Select(field => $"{Encoding.UTF8.GetByteCount(field)}:{field}\n")));

    /// <exception cref="InvalidDataException">It is no entry of this format.</exception>
    public JournalEntry Read() => DateTimeOffset.TryParse(At, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var at)
        ? new(Number, at, Who.Length > 0 ? Who : null, ArrivalId.TryParse(Event), JournalJson.Read(Kind, Body), Attachment, Hash)
        : throw new InvalidDataException("its time cannot be read");
}

internal static class Digest
{
    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    /// <summary>Enough to tell the texts of one page apart.</summary>
    public static string Short(string text) => Of(text)[..12];
}
