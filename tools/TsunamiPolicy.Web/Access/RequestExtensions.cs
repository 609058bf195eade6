namespace TsunamiPolicy.Web.Access;

internal static class RequestExtensions
{
    /// <summary>CONNECT is how HTTP/2 opens a WebSocket.</summary>
    public static bool IsReading(this HttpRequest request) =>
        HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method) || HttpMethods.IsConnect(request.Method);

    /// <summary>Whether it is judged by the intake token alone. A person may read such an endpoint with their sign-in.</summary>
    public static bool IsFromProgram(this HttpContext context) =>
        context.EndpointHas<TakesTokenAttribute>() && (!context.Request.IsReading() || context.Request.Headers.Authorization.Count > 0);

    public static bool EndpointHas<T>(this HttpContext context)
        where T : class => context.GetEndpoint()?.Metadata.GetMetadata<T>() is not null;

    public static Task Refuse(this HttpContext context, int status, string reason) =>
        Results.Text(reason + "\n", statusCode: status).ExecuteAsync(context);
}
