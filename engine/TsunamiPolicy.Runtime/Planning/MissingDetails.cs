using TsunamiPolicy.Model;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Rendering;

namespace TsunamiPolicy.Runtime.Planning;

/// <summary>Asks for what a product must say and only the forecaster knows, and tells of what was typed and has no place in it.</summary>
internal static class MissingDetails
{
    public static IEnumerable<Notice> Of(Policy policy, ProductCode product, Name template, TextContent content)
    {
        var local = content.Local;
        var required = policy.Content.Where(each => each.Templates.Contains(template)).SelectMany(each => each.Says).ToList();
        Detail[] details =
        [
            new(new("local.name"), "your name (--name)", IsMissing: string.IsNullOrWhiteSpace(local.Name)),
            new(new("local.email"), "your email address (--email)", IsMissing: string.IsNullOrWhiteSpace(local.Email)),
            new(new("local.phone"), "your phone number (--phone)", IsMissing: string.IsNullOrWhiteSpace(local.Phone)),
            new(new("local.felt_in"), "where the quake was felt (--felt-in)", content.WasFelt && string.IsNullOrWhiteSpace(local.FeltIn)),
        ];
        var missing = details.Where(detail => detail.IsMissing && required.Contains(detail.Name)).Select(detail => detail.Words).ToList();
        if (missing.Count > 0)
        {
            yield return Notices.DetailsMissing(product, missing);
        }

        foreach (var impact in local.Impacts.Where(impact => impact.Scope is not null && !content.Segments.Any(impact.IsFor)))
        {
            yield return Notices.ImpactHasNoSegment(impact.Scope!.Written, Words.OneLine(impact.Text));
        }
    }

    private sealed record Detail(Name Name, string Words, bool IsMissing);
}
