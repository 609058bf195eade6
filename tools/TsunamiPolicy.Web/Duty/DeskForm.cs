using System.Globalization;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Desk.Actions;
using TsunamiPolicy.Desk.Changes;
using TsunamiPolicy.Desk.Drafting;
using TsunamiPolicy.Desk.Record;
using TsunamiPolicy.Model.Situations;
using TsunamiPolicy.Model.Text;
using TsunamiPolicy.Web.Access;

namespace TsunamiPolicy.Web.Duty;

/// <summary>A form as typed values. A button names its own in the query, so that many buttons can share one form.</summary>
internal sealed class DeskForm(HttpContext context, IFormCollection form)
{
    public const string InitialsCookie = "tsupol-initials";
    public const int LongestInitials = 12;

    public string Initials =>
        string.Concat(Words.OneLine(Text("initials") ?? context.Request.Cookies[InitialsCookie] ?? "").Take(LongestInitials));

    /// <summary>Nothing urgent waits for a name.</summary>
    public string Who => (context.User.Account(), Initials) switch
    {
        (null, "") => "duty desk",
        (null, var initials) => initials,
        (var account, "") => account,
        var (account, initials) => $"{initials} ({account})",
    };

    public DeskEventId Event => Required("event", DeskEventId.TryParse);

    public PlanRevision Revision => new(Event, Required("arrival", ArrivalId.TryParse), Number("revision"));

    public CallSign? Transmitter => CallSign.TryParse(Text("transmitter") ?? "");

    public DraftOrder Draft
    {
        get
        {
            var typedOver = Fields("was:");
            var changed = Fields("text:").Where(text => Has("typing") || DigestOf(text.Value) != typedOver.GetValueOrDefault(text.Key));
            return new DraftOrder(Revision)
            {
                Page = PageId.TryParse(Text("page")),
                Edits = changed.ToDictionary(text => text.Key, text => (string?)text.Value),
                TypedOver = typedOver,
                ShownWarnings = All("warning"),
                HasSecondCheck = Has("despite"),
            };
        }
    }

    public static string DigestOf(string text) => TextParts.DigestOf(text);

    /// <summary>Null when it is missing or blank.</summary>
    public string? Text(string name) => All(name).FirstOrDefault(value => !string.IsNullOrWhiteSpace(value))?.Trim();

    public IReadOnlyList<string> All(string name) => [.. context.Request.Query[name].Concat(form[name]).OfType<string>().Distinct()];

    public bool Has(string name) => Text(name) is not null;

    public string TextOrEmpty(string name) => Text(name) ?? "";

    public string Required(string name) => Text(name) ?? throw Missing(name);

    public T Required<T>(string name, Func<string, T?> parse) => parse(Text(name) ?? "") ?? throw Missing(name);

    public int Number(string name)
    {
        if (!int.TryParse(Text(name), NumberStyles.None, null, out var number))
        {
            throw Missing(name);
        }

        return number;
    }

    public DateOnly Day(string name)
    {
        if (!DateOnly.TryParseExact(Text(name), "yyyy-MM-dd", out var day))
        {
            throw Missing(name);
        }

        return day;
    }

    /// <summary>Null when it is missing or blank.</summary>
    public decimal? Amount(string name, NumberFact fact)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        var isNumber = decimal.TryParse(text, NumberStyles.AllowDecimalPoint, null, out var amount);
        if (!isNumber || amount < fact.LowestStep * fact.Step || amount > fact.HighestStep * fact.Step)
        {
            throw new ActionRefusedException(
                $"For {fact.Meaning}, give a number from {fact.Format(fact.LowestStep)} to {fact.Format(fact.HighestStep)}.");
        }

        return amount;
    }

    public IReadOnlyList<(string Name, byte[] Bytes)> Files() =>
        [.. form.Files.Where(file => file.FileName.Length > 0).Select(file => (file.FileName, BytesOf(file)))];

    public static ActionRefusedException Missing(string name) => new($"'{name}' is missing or cannot be read.");

    private Dictionary<string, string> Fields(string prefix) => form.Keys
        .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
        .ToDictionary(name => name[prefix.Length..], name => $"{form[name]}");

    private static byte[] BytesOf(IFormFile file)
    {
        var bytes = new byte[file.Length];
        using var stream = file.OpenReadStream();
        stream.ReadExactly(bytes);
        return bytes;
    }
}
