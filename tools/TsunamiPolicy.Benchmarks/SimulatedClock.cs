using System.IO.Pipes;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using TsunamiPolicy.Cli;
using TsunamiPolicy.Cli.Display;

namespace TsunamiPolicy.Benchmarks;

/// <summary>
/// The clock of a real server in another process. It stands still, with its timers, until the benchmark moves it on.
/// The server gets it from a startup hook, so the tool itself has no switch for a false time.
/// </summary>
internal sealed class SimulatedClock : IDisposable
{
    private const string PipeVariable = "TSUPOL_CLOCK_PIPE";

    private static readonly DateTimeOffset Start = new(2030, 3, 4, 0, 0, 0, TimeSpan.Zero);

    private readonly string pipeName = $"tsupol-clock-{Guid.NewGuid():N}";
    private readonly NamedPipeServerStream pipe;

    public SimulatedClock() => pipe = new NamedPipeServerStream(pipeName);

    /// <summary>Well within the time that a feed waits for an answer.</summary>
    public static TimeSpan Step { get; } = TimeSpan.FromSeconds(5);

    public DateTimeOffset Now { get; private set; } = Start;

    /// <summary>The program and arguments under which to start the server.</summary>
    public string[] Wrapper => ["env", $"DOTNET_STARTUP_HOOKS={typeof(SimulatedClock).Assembly.Location}", $"{PipeVariable}={pipeName}"];

    /// <summary>In the server's process.</summary>
    public static int RunTool()
    {
        var clock = new FakeTimeProvider(Start);
        new Thread(() => FollowSteps(clock)) { IsBackground = true }.Start();
        var args = Environment.GetCommandLineArgs()[1..];
        WarmUp.StartFor(args);
        return Cli.CommandLine.Run(args, Terminal.OfProcess(), services => services.AddSingleton<TimeProvider>(clock));
    }

    /// <summary>Returns once the server's clock has moved.</summary>
    public void Advance()
    {
        if (!pipe.IsConnected)
        {
            pipe.WaitForConnection();
        }

        pipe.WriteByte(0);
        pipe.ReadByte();
        Now += Step;
    }

    public void Dispose() => pipe.Dispose();

    private static void FollowSteps(FakeTimeProvider clock)
    {
        using var pipe = new NamedPipeClientStream(Environment.GetEnvironmentVariable(PipeVariable)!);
        pipe.Connect();
        while (pipe.ReadByte() >= 0)
        {
            clock.Advance(Step);
            pipe.WriteByte(0);
        }
    }
}
