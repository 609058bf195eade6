using Microsoft.AspNetCore.Routing;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Desk;
using TsunamiPolicy.Desk.Maps;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Desk.View;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Web.Hosting;

namespace TsunamiPolicy.Web.Duty;

/// <summary>Serves each open event's map as a picture of its own, which a page loads only when the map has changed.</summary>
internal static class MapEndpoint
{
    /// <summary>Null when the event has no map.</summary>
    public static string? AddressOf(EventView eventView, DeskSnapshot snapshot) =>
        DeskMaps.VersionOf(eventView, snapshot) is { } version ? $"/desk/map/{eventView.DeskEvent.Id}/map.svg?v={version}" : null;

    public static void MapDeskMaps(this IEndpointRouteBuilder routes, DutyDesk desk, ServerOptions server)
    {
        var maps = routes.ServiceProvider.GetRequiredService<DeskMaps>();
        routes.MapGet("/desk/map/{eventId}/map.svg", (string eventId) => Picture(maps, desk.Snapshot, eventId, server));
    }

    /// <summary>The shipped files stand in for a folder that cannot be opened, since the desk goes on without it too.</summary>
    public static ISourceTree PoliciesOf(ServerOptions server)
    {
        try
        {
            return server.OpenLibrary().PolicyFiles;
        }
        catch (Exception failure) when (failure is InputException or IOException or UnauthorizedAccessException)
        {
            return Library.OfShippedFiles().PolicyFiles;
        }
    }

    private static IResult Picture(DeskMaps maps, DeskSnapshot snapshot, string eventId, ServerOptions server)
    {
        try
        {
            return maps.Draw(snapshot, DeskEventId.TryParse(eventId), PoliciesOf(server)) is { } drawing
                ? Results.Text(drawing, "image/svg+xml; charset=utf-8")
                : Results.Text("That event has no map on the desk.\n", statusCode: StatusCodes.Status404NotFound);
        }
        catch (InputException refusal)
        {
            return Results.Text(refusal.Message + "\n", statusCode: StatusCodes.Status409Conflict);
        }
    }
}
