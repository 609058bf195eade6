using Microsoft.Extensions.Logging;

namespace TsunamiPolicy.Web;

/// <summary>Passes on the framework's errors, and none of its chatter.</summary>
internal sealed class ErrorLog(Action<string> write) : ILoggerProvider, ILogger
{
    // A failure to start gets a message of our own, and a stale form token is no fault of the server.
    private static readonly string[] Silent = ["Microsoft.Extensions.Hosting", "Microsoft.AspNetCore.Antiforgery"];

    public ILogger CreateLogger(string categoryName) => Silent.Any(name => categoryName.StartsWith(name, StringComparison.Ordinal))
        ? Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance
        : this;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Error;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (IsEnabled(logLevel))
        {
            write($"{formatter(state, exception)} {exception}".TrimEnd());
        }
    }

    public void Dispose()
    {
    }
}
