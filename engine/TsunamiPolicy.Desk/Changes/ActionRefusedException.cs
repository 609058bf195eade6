namespace TsunamiPolicy.Desk.Changes;

/// <summary>The desk will not do what was asked. The message tells the forecaster why, and what to do instead.</summary>
internal sealed class ActionRefusedException(string message) : Exception(message)
{
    public static void ThrowIfAny(string? reason)
    {
        if (reason is not null)
        {
            throw new ActionRefusedException(reason);
        }
    }
}
