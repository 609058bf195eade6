using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace TsunamiPolicy.Web.Hosting;

/// <summary>Passes on the desk's faults and the framework's errors, and nothing less grave.</summary>
internal sealed class ErrorLog(Action<string> write) : ILoggerProvider, ILogger
{
    // A failure to start gets a message of our own, a stale form token is no fault of the server, and a failing health check
    // would repeat a fault that is logged already.
    private static readonly string[] Silent =
        ["Microsoft.Extensions.Hosting", "Microsoft.AspNetCore.Antiforgery", "Microsoft.Extensions.Diagnostics.HealthChecks"];

    public ILogger CreateLogger(string categoryName) =>
        Silent.Any(name => categoryName.StartsWith(name, StringComparison.Ordinal)) ? NullLogger.Instance : this;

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
