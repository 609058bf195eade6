using System.Globalization;
using System.Text.Json.Nodes;
using TsunamiPolicy.Model.Policies;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Runtime.Planning;
using TsunamiPolicy.Runtime.Radio;

namespace TsunamiPolicy.Runtime.Output;

/// <summary>The plan document. Programs rely on it: fields are added, and never renamed or removed.</summary>
internal static class PlanJson
{
    public static JsonObject Document(IEnumerable<Plan> plans) => new() { ["schema"] = 1, ["plans"] = List(plans, Of) };

    public static JsonObject Of(Plan plan) => new()
    {
        ["office"] = $"{plan.Office.Id}",
        ["policy"] = $"{plan.Policy.Version}",
        ["fingerprint"] = plan.Provenance.Fingerprint.Value,
        ["seal"] = plan.Provenance.Status.Word(),
        ["mode"] = plan.Mode.Word(),
        ["held"] = plan.IsHeld,
        ["entered_by_hand"] = plan.IsByHand,
        ["at"] = Time(plan.At),
        ["bulletin"] = plan.Bulletin is { IsByHand: false } bulletin
            ? new JsonObject { ["product"] = $"{bulletin.Product}", ["issued"] = Time(bulletin.Issued) }
            : null,
        ["alerts"] = List(
            plan.Alerts,
            alert => new JsonObject { ["level"] = alert.Level.Word(), ["change"] = alert.Change.Word(), ["zones"] = Texts(alert.Zones) }),
        ["broadcasts"] = List(plan.Broadcasts, Of),
        ["radio_messages"] = List(plan.RadioMessages, message => Of(message, plan)),
        ["products"] = List(plan.Products, product => With(product.Justification, new()
        {
            ["id"] = $"{product.Code}",
            ["template"] = $"{product.Template}",
            ["language"] = $"{product.Language}",
            ["every_minutes"] = product.EveryMinutes,
            ["between_bulletins"] = product.BetweenBulletins,
            ["on_air"] = product.OnAir,
            ["text"] = product.Text,
        })),
        ["notifications"] = List(plan.Calls, call => With(call.Justification, new()
        {
            ["contact"] = $"{call.Contact.Id}",
            ["caller"] = $"{plan.Office.Id}",
            ["name"] = call.Contact.Title,
            ["phone"] = call.Contact.Phone,
            ["by"] = call.Means?.ToString(),
            ["backup"] = call.Backup?.ToString(),
            ["after_hours"] = Texts(call.Contact.AfterHours),
            ["remarks"] = Texts(call.Remarks),
            ["before_release"] = call.IsBeforeRelease,
            ["simulated"] = call.IsSimulated,
        })),
        ["posts"] = List(plan.Posts, post => With(post.Justification, new()
        {
            ["channel"] = $"{post.Channel.Id}",
            ["name"] = post.Channel.Title,
            ["language"] = $"{post.Language}",
            ["about"] = post.News,
            ["limit"] = post.Channel.MostCharacters,
            ["before_release"] = post.Justification.Timing.IsBeforeRelease,
            ["text"] = post.Text,
        })),
        ["own_warning"] = plan.OwnWarning is { } offer ? With(offer.Justification, new() { ["agreement"] = offer.Agreement }) : null,
        ["tasks"] = List(plan.Tasks, task => With(task.Justification, new()
        {
            ["text"] = task.Text,
            ["items"] = Texts(task.Checklist?.Items ?? []),
            ["header"] = new JsonObject(task.Header.Select(Of)),
            ["before_release"] = task.IsBeforeRelease,
        })),
        ["prohibitions"] = List(plan.Prohibitions, prohibition => With(prohibition.Justification, new() { ["text"] = prohibition.Text })),
        ["questions"] = List(plan.Questions, question =>
            new JsonObject
            {
                ["fact"] = $"{question.Fact}",
                ["if"] = question.If,
                ["then"] = question.Then,
                ["cite"] = Texts(question.Cite),
            }),
        ["notices"] = List(plan.Notices, notice => new JsonObject { ["code"] = $"{notice.Code}", ["message"] = notice.Message }),
    };

    public static JsonArray Texts<T>(IEnumerable<T> items) => List(items, item => JsonValue.Create($"{item}"));

    private static JsonObject Of(Broadcast broadcast) => With(broadcast.Justification, new()
    {
        ["transmitter"] = $"{broadcast.Transmitter.Id}",
        ["language"] = $"{broadcast.Language}",
        ["level"] = broadcast.Level.Word(),
        ["cancelled"] = broadcast.IsCancellation,
        ["eas"] = broadcast.Eas?.ToString(),
        ["tone"] = broadcast.Tone,
        ["locations"] = Texts(broadcast.Locations),
        ["headers"] = Texts(broadcast.Headers),
        ["expires"] = Time(broadcast.Expires),
        ["text"] = broadcast.Script.Text,
        ["audio"] = Texts(broadcast.Audio),
    });

    private static JsonObject Of(RadioMessage message, Plan plan) => new()
    {
        ["file"] = message.FileName,
        ["kind"] = message.Kind.Word(),
        ["id"] = RadioFormat.ProductId(message, plan.Office).TrimEnd(),
        ["language"] = $"{message.Language}",
        ["coded"] = message.IsCoded,
        ["tone"] = message.Tone,
        ["locations"] = Texts(message.Areas),
        ["transmitters"] = Texts(message.Transmitters),
        ["reference"] = message.Reference,
        ["replaces"] = List(message.Replaces, reference => JsonValue.Create(reference)),
        ["expires"] = Time(message.Expires),
        ["text"] = message.Text,
    };

    private static KeyValuePair<string, JsonNode?> Of(HeaderLine line) => new(line.Field.Word().Replace('-', '_'), line.Value);

    private static JsonObject With(Justification justification, JsonObject entry)
    {
        entry["strength"] = justification.Strength.Words();
        entry["within_minutes"] = justification.Timing.WithinMinutes;
        entry["again_minutes"] = justification.Timing.AgainMinutes;
        entry["rules"] = Texts(justification.Rules);
        entry["cite"] = Texts(justification.Cite);
        return entry;
    }

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    public static string Time(DateTimeOffset time) => time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
}
