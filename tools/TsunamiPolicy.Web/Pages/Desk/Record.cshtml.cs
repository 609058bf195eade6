using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Web.Duty;

namespace TsunamiPolicy.Web.Pages.Desk;

/// <summary>The journal's events and latest entries, one event's timeline, or one entry.</summary>
[NeedsDesk]
internal sealed class RecordPage(DutyDesk desk) : PageModel
{
    public const int PageLength = 25;

    public ArrivalId? Event { get; private set; }

    public bool IsOneEntry { get; private set; }

    public IReadOnlyList<JournalEntry> Events { get; private set; } = [];

    public IReadOnlyList<JournalEntry> Entries { get; private set; } = [];

    public (long Number, string Hash) Head { get; private set; }

    public IActionResult OnGet(string? incident, long? entry, long before = long.MaxValue)
    {
        using var journal = Journal.OpenToRead(desk.Folder);
        (Event, IsOneEntry, Head) = (ArrivalId.TryParse(incident), entry is not null, journal.Head);
        Entries = incident is not null ? (Event is null ? [] : journal.Of(Event))
            : entry is { } number ? [.. new[] { journal.Find(number) }.OfType<JournalEntry>()]
            : journal.Before(before, PageLength);
        Events = incident is null && entry is null ? journal.Events(before, PageLength) : [];
        return Entries.Count > 0
            ? Page()
            : new ContentResult { StatusCode = StatusCodes.Status404NotFound, Content = "The record holds no such thing.\n" };
    }
}
