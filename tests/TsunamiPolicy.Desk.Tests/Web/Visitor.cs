using System.Net;
using System.Text.RegularExpressions;

namespace TsunamiPolicy.Desk.Tests.Web;

/// <summary>A browser with no script: it keeps cookies, reads a page, and posts that page's hidden fields and ticks.</summary>
internal sealed partial class Visitor(string url, HttpClientHandler? handler = null) : IDisposable
{
    public HttpClient Http { get; } = new(handler ?? new HttpClientHandler { AllowAutoRedirect = false });

    /// <summary>It changes when the server is started again.</summary>
    public string Url { get; set; } = url;

    public Task<string> Read(string path = "/") => Http.GetStringAsync(Url + path);

    public Task<HttpResponseMessage> Get(string path) => Http.GetAsync(Url + path);

    public Task<HttpResponseMessage> PostBulletin(string text) => Http.PostAsync($"{Url}/api/bulletins", new StringContent(text));

    public Task<HttpResponseMessage> Submit(string page, string path, params (string Name, string Value)[] more) => Http.PostAsync(
        Url + path,
        new FormUrlEncodedContent(Field().Matches(page).Select(field => (Name: field.Groups[1].Value, field.Groups[2].Value))
            .DistinctBy(field => field.Name == "send" ? field.Value : field.Name).Concat(more)
            .Select(field => KeyValuePair.Create(field.Name, WebUtility.HtmlDecode(field.Value)))));

    public async Task<HttpStatusCode> SignIn(string name, string password) =>
        (await Submit(await Read("/sign-in"), "/sign-in", ("name", name), ("password", password))).StatusCode;

    public void Dispose() => Http.Dispose();

    [GeneratedRegex("name=\"(__RequestVerificationToken|event|arrival|revision|send)\"(?: type=\"hidden\")? value=\"([^\"]*)\"")]
    private static partial Regex Field();
}
