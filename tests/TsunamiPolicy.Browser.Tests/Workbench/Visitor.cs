using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace TsunamiPolicy.Browser.Tests.Workbench;

/// <param name="Text">With HTML's escapes undone.</param>
/// <param name="Path">Where any redirects led.</param>
internal sealed record Reply(int Status, string Text, string Path)
{
    public JsonNode Json => JsonNode.Parse(Text)!;

    public string Field(string name) => Regex.Match(Text, $"name=\"{name}\"[^>]* value=\"([^\"]*)\"").Groups[1].Value;
}

/// <summary>Makes the requests that the workbench's pages make, without a browser.</summary>
internal sealed class Visitor(Server server) : IDisposable
{
    private const string Token = "RequestVerificationToken";

    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = new Uri(server.Url) };

    public Task<Reply> Get(string path) => Send(new(HttpMethod.Get, path));

    public Task<Reply> Post(string path, params (string Name, string Value)[] fields) =>
        Post(path, new FormUrlEncodedContent(fields.Select(field => KeyValuePair.Create(field.Name, field.Value))));

    public async Task<Reply> Post(string path, HttpContent content) =>
        await Send(new(HttpMethod.Post, path) { Content = content, Headers = { { Token, (await Get("/sign-in")).Field($"__{Token}") } } });

    /// <summary>Gives the draft's path.</summary>
    public async Task<string> Start(string from, string effective)
    {
        var reply = await Post("/workbench", ("from", from), ("effective", effective));
        Assert.That(reply.Path, Does.Contain("/drafts/"), reply.Text);
        return reply.Path;
    }

    public async Task<Reply> Edit(string draft, string file, Func<string, string> change)
    {
        var stored = (await Get($"{draft}/file?file={file}")).Json;
        var (text, stamp) = (change($"{stored["text"]}"), $"{stored["stamp"]}");
        return await Post($"{draft}/save", JsonContent.Create(new { file, text, stamp }));
    }

    public Task<Reply> Review(string draft) => Get($"{draft}?handler=review");

    public async Task<Reply> Publish(string draft, string? reviewed = null, bool accept = false) => await Post(
        $"{draft}?handler=publish", ("reviewed", reviewed ?? (await Review(draft)).Field("reviewed")), ("accept", $"{accept}"));

    public void Dispose() => client.Dispose();

    private async Task<Reply> Send(HttpRequestMessage request)
    {
        using var response = await client.SendAsync(request);
        var text = WebUtility.HtmlDecode(await response.Content.ReadAsStringAsync());
        return new Reply((int)response.StatusCode, text, response.RequestMessage!.RequestUri!.AbsolutePath);
    }
}
