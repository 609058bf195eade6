using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Model;

namespace TsunamiPolicy.Browser.Tests.Duty;

/// <summary>A running desk with real speech, open in the browser.</summary>
internal abstract class DeskTest : BrowserTest
{
    private string[] arguments = [];

    protected ScratchFolder Data { get; private set; } = null!;

    protected ShiftedClock Clock { get; private set; } = null!;

    protected Scenario Scenario { get; private set; } = null!;

    protected Server? Server { get; private set; }

    protected ILocator Headline => Page.Locator("#headline h1");

    protected ILocator NextStep => Page.GetByLabel("Next step");

    [SetUp]
    public void MakeFolder() =>
        (Data, Clock) = (new ScratchFolder(), new ShiftedClock(new DateTimeOffset(2030, 3, 4, 18, 0, 0, TimeSpan.Zero)));

    [TearDown]
    public void RemoveFolder()
    {
        Stop();
        Data.Dispose();
    }

    protected async Task Open(string office, params string[] more)
    {
        Needs.Program("espeak-ng");
        Scenario = new Scenario(office);
        arguments = ["--office", office, "--data", Data.Root, .. more];
        Start();
        arguments = [.. arguments, "--urls", Server!.Url];
        await Page.GotoAsync(Server.Url);
    }

    protected void Start() => Server = new Server(services => services.AddSingleton<TimeProvider>(Clock), arguments);

    protected void Stop()
    {
        Server?.Dispose();
        Server = null;
    }

    protected void Drop(string text) => Data.Write($"inbox/{Path.GetRandomFileName()}.txt", text);

    /// <summary>The scenario's next bulletin comes to the inbox. Null cancels.</summary>
    protected void Issue(Level? level) => Drop(Scenario.Next(level, Clock.GetUtcNow()));

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected Task Go(string link) => Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).First.ClickAsync();

    protected Task ExpectSound(bool isSounding) => Expect(Page.Locator("body[data-sounding]")).ToHaveCountAsync(isSounding ? 1 : 0);

    /// <summary>Presses Release, and gives the files that it added to an outbox.</summary>
    protected async Task<List<string>> Release(Func<Task>? press = null, string outbox = "outbox")
    {
        var before = Directory.GetFiles(Data.PathOf(outbox));
        await (press?.Invoke() ?? Page.Locator("#go").ClickAsync());
        await Expect(NextStep).ToContainTextAsync("Listen for it on the air");
        return [.. Directory.GetFiles(Data.PathOf(outbox)).Except(before).Order()];
    }
}
