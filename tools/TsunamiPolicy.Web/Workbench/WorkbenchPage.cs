using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using TsunamiPolicy.Catalog;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Publishing.Drafts;
using TsunamiPolicy.Web.Access;
using TsunamiPolicy.Web.Hosting;

namespace TsunamiPolicy.Web.Workbench;

/// <summary>A page that sees the files as they are now. Its handler does all that can be refused, and a refusal becomes a page.</summary>
internal abstract class WorkbenchPage : PageModel
{
    public ServerOptions Server => Service<ServerOptions>();

    public Library Library => field ??= Server.OpenLibrary();

    public DateTimeOffset Now => Server.Clock.GetUtcNow();

    public DateOnly Today => DateOnly.FromDateTime(Now.UtcDateTime);

    public bool MayWrite => User.Is(AccountRole.FocalPoint);

    protected DraftStore Drafts => Service<DraftStore>();

    public static bool IsRefusal(Exception? error) => error is InputException or IOException or UnauthorizedAccessException;

    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        if (context.HandlerMethod is null)
        {
            context.Result = StatusCode(StatusCodes.Status405MethodNotAllowed);
            return;
        }

        var done = await Service<WorkbenchThrottle>().Take(next.Invoke, HttpContext.RequestAborted);
        if (IsRefusal(done.Exception))
        {
            done.ExceptionHandled = true;
            done.Result = new ViewResult
            {
                ViewName = "/Pages/Workbench/Refusal.cshtml",
                ViewData = new ViewDataDictionary<string>(MetadataProvider, ModelState) { Model = done.Exception!.Message },
                StatusCode = StatusCodes.Status400BadRequest,
            };
        }
    }

    /// <param name="reference">An id for the version in force, or id@version. Never a path.</param>
    protected Policy Load(string reference) => Library.Policies.Compile(Library.Policies.Resolve(reference, Now)).Require();

    private T Service<T>()
        where T : notnull => HttpContext.RequestServices.GetRequiredService<T>();
}
