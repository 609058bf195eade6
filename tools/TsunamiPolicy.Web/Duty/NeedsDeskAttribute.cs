using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using TsunamiPolicy.Desk;

namespace TsunamiPolicy.Web.Duty;

/// <summary>Marks a page that exists only where a desk runs.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsDeskAttribute : Attribute, IResourceFilter
{
    public void OnResourceExecuting(ResourceExecutingContext context)
    {
        if (context.HttpContext.RequestServices.GetService<DutyDesk>() is null)
        {
            context.Result = new RedirectResult("/");
        }
    }

    public void OnResourceExecuted(ResourceExecutedContext context)
    {
    }
}
