using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Audit;
using TsunamiPolicy.Desk.Maps;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.Storage;
using TsunamiPolicy.Web.Duty;
using TsunamiPolicy.Web.Hosting;

namespace TsunamiPolicy.Web.Pages.Desk;

/// <summary>The journal's events and latest entries, one event's timeline, or one entry.</summary>
[NeedsDesk]
internal sealed class RecordPage(DutyDesk desk, ServerOptions server) : PageModel
{
    public const int PageLength = 25;

    public DeskEventId? Event { get; private set; }

    public bool IsOneEntry { get; private set; }

    public IReadOnlyList<JournalEntry> Events { get; private set; } = [];

    public IReadOnlyList<JournalEntry> Entries { get; private set; } = [];

    public IReadOnlyList<TimelineMap> Maps { get; private set; } = [];

    public (long Number, string Hash) Head { get; private set; }

    public bool IsOverview => Event is null && !IsOneEntry;

    public string Title => this switch
    {
        { Event: not null } => $"Timeline of event {Event}",
        { IsOneEntry: true } => $"Entry {Entries[0].Number}",
        _ => "The record",
    };

    public IActionResult OnGet(string? eventId, long? entry, long before = long.MaxValue)
    {
        using var journal = Journal.OpenToRead(desk.Folder);
        Event = DeskEventId.TryParse(eventId);
        IsOneEntry = entry is not null;
        Head = journal.Head;
        if (eventId is not null)
        {
            Entries = Event is null ? [] : [.. Timeline.WithoutInterimEdits(journal.Of(Event))];
            Maps = MapsOf(journal);
        }
        else if (entry is { } number)
        {
            Entries = journal.Find(number) is { } found ? [found] : [];
        }
        else
        {
            Entries = journal.Before(before, PageLength);
            Events = journal.Events(before, PageLength);
        }

        if (Entries.Count == 0)
        {
            return new ContentResult { StatusCode = StatusCodes.Status404NotFound, Content = "The record holds no such thing.\n" };
        }

        return Page();
    }

    private IReadOnlyList<TimelineMap> MapsOf(Journal journal)
    {
        try
        {
            return TimelineMap.AllOf(journal, Entries, MapEndpoint.PoliciesOf(server));
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // The entries are the record, and must be shown even when they cannot be played again.
            server.Log($"The maps of event {Event} could not be made. {failure.Message}");
            return [];
        }
    }
}
