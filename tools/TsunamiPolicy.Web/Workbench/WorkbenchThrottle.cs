namespace TsunamiPolicy.Web.Workbench;

/// <summary>Lets only two requests work at once, so that editors cannot take the threads that a duty desk in this process needs.</summary>
internal sealed class WorkbenchThrottle : IDisposable
{
    private readonly SemaphoreSlim free = new(2);

    /// <summary>A request that is given up while it waits, as at each keystroke, costs nothing.</summary>
    public async Task<T> Take<T>(Func<Task<T>> work, CancellationToken givenUp)
    {
        await free.WaitAsync(givenUp);
        try
        {
            return await work();
        }
        finally
        {
            free.Release();
        }
    }

    public void Dispose() => free.Dispose();
}
