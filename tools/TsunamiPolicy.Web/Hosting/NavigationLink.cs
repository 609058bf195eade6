namespace TsunamiPolicy.Web.Hosting;

/// <summary>A link in the bar at the top. Register one as a service; they appear in the order of registration.</summary>
internal sealed record NavigationLink(string Title, string Path);
