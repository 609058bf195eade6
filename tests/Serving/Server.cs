using Microsoft.Extensions.DependencyInjection;
using TsunamiPolicy.Catalog.Offices;
using TsunamiPolicy.Catalog.Speech;
using TsunamiPolicy.Cli;
using TsunamiPolicy.Cli.Display;
using TsunamiPolicy.Cli.Speech;
using TsunamiPolicy.Model.Text;

namespace TsunamiPolicy.Tests;

/// <summary><c>tsupol serve</c> in this process, on a free loopback port unless the arguments name one.</summary>
internal sealed class Server : IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly FirstLine output = new();
    private readonly StringWriter errors = new();
    private readonly Task<int> running;

    public Server(params string[] args)
        : this(_ => { }, args)
    {
    }

    public Server(Action<IServiceCollection> replace, params string[] args)
    {
        List<string> words = ["serve", .. args];
        if (!args.Contains("--urls"))
        {
            words.AddRange(["--urls", "http://127.0.0.1:0"]);
        }

        var terminal = new Terminal(output, errors, () => Stream.Null);
        running = Task.Factory.StartNew(
            () => CommandLine.Run([.. words], terminal, services => replace(services.AddSingleton(stop).AddSingleton<SpeechFor>(Speech))),
            TaskCreationOptions.LongRunning);
        if (Task.WaitAny(output.Line.Task, running) != 0)
        {
            throw new InvalidOperationException($"serve ended with status {running.Result}: {errors}");
        }

        Url = output.Line.Task.Result.Split(' ')[2];
    }

    /// <summary>With no slash at the end.</summary>
    public string Url { get; }

    /// <summary>What the server has logged. It logs only faults.</summary>
    public string Errors => errors.ToString();

    public void Dispose()
    {
        stop.Cancel();
        running.Wait();
        stop.Dispose();
        output.Dispose();
        errors.Dispose();
    }

    private sealed class FirstLine : StringWriter
    {
        public TaskCompletionSource<string> Line { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public override void WriteLine(string? value) => Line.TrySetResult(value ?? "");
    }

    private static OfficeSpeech Speech(Office office, ISourceTree policies) =>
        new(office.SpeechCommand ?? QuickVoice.Command, new SpeechCatalog(policies));
}
