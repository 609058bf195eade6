using System.Text;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Overviews;
using TsunamiPolicy.Runtime.Planning;

namespace TsunamiPolicy.Runtime.Maps;

/// <summary>A map for a page that carries it whole, with its text alternative.</summary>
/// <param name="Drawing">Null when it could not be drawn.</param>
internal sealed record MapPicture(string Description, string? Drawing)
{
    /// <summary>For the src attribute of an image.</summary>
    public string Source => $"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(Drawing ?? ""))}";

    /// <summary>Null when the overview has no map.</summary>
    public static MapPicture? Of(Overview? overview, OfficeArea area, ISourceTree policies) =>
        overview is { HasMap: true } ? new MapPicture(overview.Description, MapDrawing.TryDraw(overview, area, policies)) : null;
}
