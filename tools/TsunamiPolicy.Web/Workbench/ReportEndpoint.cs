using Microsoft.AspNetCore.Routing;
using TsunamiPolicy.Catalog.Reports;
using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Offices;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>Where each office's desk posts its report.</summary>
internal static class ReportEndpoint
{
    public static void MapReports(this IEndpointRouteBuilder routes) =>
        routes.MapPost($"/{OfficeReport.Route}", [TakesToken, FromOffice] (HttpContext context) => Take(context));

    private static async Task Take(HttpContext context)
    {
        var json = new byte[OfficeReport.MostBytes + 1];
        var length = await context.Request.Body.ReadAtLeastAsync(json, json.Length, throwOnEndOfStream: false, context.RequestAborted);
        if (length > OfficeReport.MostBytes)
        {
            await context.Refuse(StatusCodes.Status413PayloadTooLarge, $"A report's limit is {OfficeReport.MostBytes / 1024} KiB.");
            return;
        }

        try
        {
            var sender = OfficeId.TryParse(context.User.Account()!) ?? throw new InputException("The token is no office's.");
            context.RequestServices.GetRequiredService<ReportStore>().Keep(sender, json[..length]);
            context.Response.StatusCode = StatusCodes.Status204NoContent;
        }
        catch (InputException refusal)
        {
            await context.Refuse(StatusCodes.Status422UnprocessableEntity, refusal.Message);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            await context.Refuse(StatusCodes.Status507InsufficientStorage, "The region's server cannot write to its disk.");
        }
    }
}
