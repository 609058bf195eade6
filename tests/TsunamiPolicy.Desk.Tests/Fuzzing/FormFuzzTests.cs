using System.Net;
using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using TsunamiPolicy.Cli.Tests;
using TsunamiPolicy.Desk.Tests.Web;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Desk.Tests.Fuzzing;

/// <summary>Wanders over a real server's pages, and follows their links and presses their buttons with some values damaged.</summary>
internal sealed class FormFuzzTests
{
    // Then all begins again, so that a long run does not end in one corner with full folders.
    private const int VisitsToAServer = 400;

    private static readonly string[] Typing = ["AB", "7.5", "30", "12:30", "2030-03-04", "CAZ006", "The harbor, by the bell.", ""];

    private Site? site;

    [TearDown]
    public void CloseSite() => site?.Dispose();

    [Test]
    public void A_damaged_form_or_link_is_done_or_refused_with_a_cause() => Fuzzer.Run(20, mutator =>
    {
        if (site is not { Visits: < VisitsToAServer })
        {
            site?.Dispose();
            site = new Site();
        }

        return site.VisitAsync(mutator).GetAwaiter().GetResult();
    });

    private sealed class Site : IDisposable
    {
        private static readonly Level?[] Levels = [Level.Warning, Level.Advisory, Level.Watch, null];

        private readonly ScratchFolder folder = new();
        private readonly Scenario scenario = new("MTR");
        private readonly IBrowsingContext parser = BrowsingContext.New();
        private readonly List<string> pages = ["/", "/", "/", "/workbench"];
        private readonly Server server;
        private readonly Visitor visitor;
        private int bulletins;

        public Site()
        {
            string[] folders = ["--policies", Made("policies"), "--templates", Made("templates")];
            server = new Server(HummingSpeech.Install, ["--office", "MTR", "--data", folder.PathOf("desk"), .. folders]);

            // The fuzzer tells a hang.
            visitor = new Visitor(server.Url) { Http = { Timeout = Timeout.InfiniteTimeSpan } };
        }

        public int Visits { get; private set; }

        public async Task<bool> VisitAsync(Mutator mutator)
        {
            if (Visits++ % 50 == 0)
            {
                await visitor.PostBulletin(scenario.Next(Levels[bulletins++ % Levels.Length], DateTimeOffset.UtcNow));
            }

            var path = mutator.OneOf(pages);
            using var shown = await visitor.Get(path);
            var html = await shown.Content.ReadAsStringAsync();
            using var page = await parser.OpenAsync(response => response.Content(html).Address(server.Url + path));
            Remember(page.Links.OfType<IHtmlAnchorElement>().Select(link => link.Href));
            var buttons = page.QuerySelectorAll<IHtmlButtonElement>("button").Where(button => FormOf(button) is not null).ToList();
            using var request = buttons.Count > 0 ? Press(mutator.OneOf(buttons), mutator) : Follow(new Uri(page.Url), mutator);
            return await IsDoneAsync(request);
        }

        public void Dispose()
        {
            visitor.Dispose();
            server.Dispose();
            parser.Dispose();
            folder.Dispose();
        }

        private static IHtmlFormElement? FormOf(IElement control) =>
            (control.GetAttribute("form") is { } id ? control.Owner!.GetElementById(id) : control.Closest("form")) as IHtmlFormElement;

        private static HttpRequestMessage Follow(Uri address, Mutator mutator) => new(HttpMethod.Get, Damaged(address, mutator));

        private static HttpRequestMessage Press(IHtmlButtonElement button, Mutator mutator)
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
            var query = System.Web.HttpUtility.ParseQueryString(address.Query);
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
            var pairs = fields.Select(field => $"{WebUtility.UrlEncode(Shortened(field.Key))}={WebUtility.UrlEncode(Shortened(field.Value))}");
            return new UriBuilder(address) { Query = string.Join('&', pairs) }.Uri;
        }

        private static string Shortened(string text) => text[..Math.Min(text.Length, 300)];

        private string Made(string name) => Directory.CreateDirectory(folder.PathOf(name)).FullName;

        private void Remember(IEnumerable<string> addresses) => pages.AddRange(addresses
            .Where(address => address.StartsWith($"{server.Url}/", StringComparison.Ordinal))
            .Select(address => new Uri(address).PathAndQuery)
            .Except(pages)
            .Where(path => pages.Count(known => KindOf(known) == KindOf(path)) < 2));

        // Pages of one kind, such as each office's, are many, and would crowd out the rest.
        private static string KindOf(string path) => string.Join('/', path.Split('?')[0].Split('/').Where((_, index) => index != 3));

        private async Task<bool> IsDoneAsync(HttpRequestMessage request)
        {
            var logged = server.Errors.Length;
            using var response = await visitor.Http.SendAsync(request);
            var answer = await response.Content.ReadAsStringAsync();
            var status = (int)response.StatusCode;
            Fuzzer.Require(status < 500, $"{request.Method} {request.RequestUri} gave {status}: {server.Errors[logged..]}");
            Remember(response.Headers.Location is { } next ? [$"{new Uri(request.RequestUri!, next)}"] : []);
            Fuzzer.Require(status != 409 || answer.Contains(' '), $"{request.RequestUri} is refused with no cause");
            return status < 400;
        }
    }
}
