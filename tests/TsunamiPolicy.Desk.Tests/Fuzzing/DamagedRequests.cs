using System.Net;
using System.Web;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace TsunamiPolicy.Desk.Tests.Fuzzing;

/// <summary>What a browser would send for a link or a button, with up to two of its values damaged.</summary>
internal static class DamagedRequests
{
    private static readonly string[] Typing = ["AB", "7.5", "30", "12:30", "2030-03-04", "CAZ006", "The harbor, by the bell.", ""];

    public static IHtmlFormElement? FormOf(IElement control) =>
        (control.GetAttribute("form") is { } id ? control.Owner!.GetElementById(id) : control.Closest("form")) as IHtmlFormElement;

    public static HttpRequestMessage Follow(Uri address, Mutator mutator) => new(HttpMethod.Get, Damaged(address, mutator));

    public static HttpRequestMessage Press(IHtmlButtonElement button, Mutator mutator)
    {
        var form = FormOf(button)!;
        var address = new Uri(new Uri(form.Owner!.Url), button.GetAttribute("formaction") ?? form.GetAttribute("action") ?? "");
        var controls = form.Owner.QuerySelectorAll("input[name], select[name], textarea[name]").Where(each => FormOf(each) == form);
        var fields = controls.Append(button).SelectMany(control => FieldOf(control, mutator)).ToList();
        Damage(fields, mutator);
        if (form.GetAttribute("method") != "post")
        {
            return new HttpRequestMessage(HttpMethod.Get, WithQuery(address, fields));
        }

        var target = mutator.Next(4) == 0 ? Damaged(address, mutator) : address;
        return new HttpRequestMessage(HttpMethod.Post, target) { Content = new FormUrlEncodedContent(fields) };
    }

    private static IEnumerable<KeyValuePair<string, string>> FieldOf(IElement control, Mutator mutator)
    {
        var value = control switch
        {
            IHtmlInputElement { Type: "checkbox" or "radio" } box => mutator.Next(3) > 0 ? box.Value : null,
            IHtmlInputElement { Value: "", Type: not "hidden" } or IHtmlTextAreaElement { Value: "" } => mutator.OneOf(Typing),
            IHtmlSelectElement { Options.Length: > 0 } list => mutator.OneOf([.. list.Options]).Value,
            IHtmlTextAreaElement area => area.Value,
            _ => control.GetAttribute("value"),
        };
        return control.GetAttribute("name") is { } name && value is not null ? [new(name, value)] : [];
    }

    private static void Damage(List<KeyValuePair<string, string>> fields, Mutator mutator)
    {
        for (var count = mutator.Next(3); count > 0 && fields.Count > 0; count--)
        {
            var index = mutator.Next(fields.Count);
            var (name, value) = fields[index];
            fields[index] = mutator.Next(8) switch
            {
                0 => new(mutator.Edit(name), value),
                1 => new(name, mutator.OneOf(fields).Value),
                2 => mutator.OneOf(fields),
                _ => new(name, mutator.Edit(value)),
            };
        }
    }

    // The host is never touched, so each request goes to this server.
    private static Uri Damaged(Uri address, Mutator mutator)
    {
        var query = HttpUtility.ParseQueryString(address.Query);
        var fields = query.AllKeys.OfType<string>().Select(name => KeyValuePair.Create(name, query[name] ?? "")).ToList();
        Damage(fields, mutator);
        var steps = address.AbsolutePath.Split('/');
        if (fields.Count == 0 && steps.Length > 2)
        {
            steps[^1] = Uri.EscapeDataString(Shortened(mutator.Edit(Uri.UnescapeDataString(steps[^1]))));
        }

        return WithQuery(new UriBuilder(address) { Path = string.Join('/', steps) }.Uri, fields);
    }

    private static Uri WithQuery(Uri address, List<KeyValuePair<string, string>> fields)
    {
        static string Encoded(string text) => WebUtility.UrlEncode(Shortened(text));
        var pairs = fields.Select(field => $"{Encoded(field.Key)}={Encoded(field.Value)}");
        return new UriBuilder(address) { Query = string.Join('&', pairs) }.Uri;
    }

    private static string Shortened(string text) => text[..Math.Min(text.Length, 300)];
}
